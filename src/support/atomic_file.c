#include "support/atomic_file.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/diag.h"
#include "support/memory.h"
#include "support/path.h"
#include "support/progress.h"

static const int fatal_signals[] = {SIGALRM, SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGXCPU};

/* Shared with the signal handler. */
static const char *volatile temporaries[ATOMIC_FILE_MAX_OPEN];

static void remove_temporaries(void)
{
    for (size_t i = 0; i < ATOMIC_FILE_MAX_OPEN; i++)
        if (temporaries[i])
            unlink(temporaries[i]);
}

static void die_cleanly(int number)
{
    remove_temporaries();
    signal(number, SIG_DFL);
    raise(number);
}

static void guard_against_exits(void)
{
    static bool guarded;
    if (guarded)
        return;
    guarded = true;
    atexit(remove_temporaries);
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++) {
        /* A signal that our parent ignores, as nohup does, stays ignored. */
        struct sigaction action;
        if (sigaction(fatal_signals[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action.sa_handler = die_cleanly;
            sigaction(fatal_signals[i], &action, NULL);
        }
    }
}

static void replace_tracked(const char *old, const char *replacement)
{
    for (size_t i = 0; i < ATOMIC_FILE_MAX_OPEN; i++) {
        if (temporaries[i] == old) {
            temporaries[i] = replacement;
            return;
        }
    }
}

static bool fail(const struct atomic_file *output, int error)
{
    diag_program_error("cannot write %s: %s", output->name, strerror(error));
    return false;
}

/* No signal may come between creating the file and noting its name. */
static int create_tracked(char *pattern)
{
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &previous);
    guard_against_exits();
    const int descriptor = mkstemp(pattern);
    const int error = errno;
    if (descriptor >= 0)
        replace_tracked(NULL, pattern);
    sigprocmask(SIG_SETMASK, &previous, NULL);
    errno = error;
    return descriptor;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(struct atomic_file *output, const struct stat *old)
{
    const int directory_len = (int)(path_base(output->target) - output->target);
    char *const pattern = memory_format("%.*s.fksgen-XXXXXX", directory_len, output->target);
    const int descriptor = create_tracked(pattern);
    if (descriptor < 0) {
        free(pattern);
        return NULL;
    }
    output->temporary = pattern;
    /* Only root can keep an owner, and some file systems have no modes: neither is an error. */
    if (old && fchown(descriptor, old->st_uid, old->st_gid) != 0)
        errno = 0;
    fchmod(descriptor, old ? old->st_mode & 0777 : new_file_mode());
    return fdopen(descriptor, "wb");
}

static FILE *open_stream(struct atomic_file *output)
{
    struct stat old;
    if (strcmp(output->target, "/dev/stdout") == 0)
        return stdout;
    /* Whoever opened the descriptor has already chosen whether to truncate it. */
    if (path_is_descriptor(output->target))
        return fopen(output->target, "ab");
    if (stat(output->target, &old) != 0)
        return errno == ENOENT ? open_temporary(output, NULL) : NULL;
    return S_ISREG(old.st_mode) ? open_temporary(output, &old) : fopen(output->target, "wb");
}

bool atomic_file_open(struct atomic_file *output, const char *path)
{
    /* Past a file size limit, a write then fails like one to a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    *output = (struct atomic_file){.name = path_is_standard(path) ? "standard output" : path};
    output->target = path_follow_links(path_is_standard(path) ? "/dev/stdout" : path);
    output->writer.stream = output->target ? open_stream(output) : NULL;
    if (!output->writer.stream)
        return fail(output, errno);
    if (isatty(fileno(output->writer.stream)))
        progress_stop();
    return true;
}

bool atomic_file_close(struct atomic_file *output)
{
    struct writer *const writer = &output->writer;
    writer_finish(writer);
    if ((writer->stream == stdout ? fflush(stdout) : fclose(writer->stream)) != 0 &&
        writer->error == 0)
        writer->error = errno;
    return writer->error == 0 || fail(output, writer->error);
}

static void forget_temporary(struct atomic_file *output)
{
    replace_tracked(output->temporary, NULL);
    free(output->temporary);
    output->temporary = NULL;
}

bool atomic_file_commit(struct atomic_file *output)
{
    if (!output->temporary)
        return true;
    if (rename(output->temporary, output->target) != 0)
        return fail(output, errno);
    forget_temporary(output);
    return true;
}

void atomic_file_release(struct atomic_file *output)
{
    if (output->temporary) {
        unlink(output->temporary);
        forget_temporary(output);
    }
    free(output->target);
    output->target = NULL;
}

bool atomic_file_flush_stdout(void)
{
    const struct atomic_file output = {.name = "standard output"};
    return (fflush(stdout) == 0 && !ferror(stdout)) || fail(&output, errno);
}
