#include "support/output.h"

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
static const char *volatile temporaries[OUTPUT_MAX_OPEN];

static void remove_temporaries(void)
{
    for (size_t i = 0; i < OUTPUT_MAX_OPEN; i++)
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
    for (size_t i = 0; i < OUTPUT_MAX_OPEN; i++) {
        if (temporaries[i] == old) {
            temporaries[i] = replacement;
            return;
        }
    }
}

static bool fail(const struct output *output, int error)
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

static FILE *open_temporary(struct output *output, const struct stat *old)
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

static FILE *open_stream(struct output *output)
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

bool output_open(struct output *output, const char *path)
{
    /* Past a file size limit, a write then fails like one to a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    *output = (struct output){.name = path_is_standard(path) ? "standard output" : path};
    output->target = path_follow_links(path_is_standard(path) ? "/dev/stdout" : path);
    output->sink.stream = output->target ? open_stream(output) : NULL;
    if (!output->sink.stream)
        return fail(output, errno);
    if (isatty(fileno(output->sink.stream)))
        progress_stop();
    return true;
}

bool output_close(struct output *output)
{
    struct sink *const sink = &output->sink;
    sink_finish(sink);
    if ((sink->stream == stdout ? fflush(stdout) : fclose(sink->stream)) != 0 && sink->error == 0)
        sink->error = errno;
    return sink->error == 0 || fail(output, sink->error);
}

static void forget_temporary(struct output *output)
{
    replace_tracked(output->temporary, NULL);
    free(output->temporary);
    output->temporary = NULL;
}

bool output_commit(struct output *output)
{
    if (!output->temporary)
        return true;
    if (rename(output->temporary, output->target) != 0)
        return fail(output, errno);
    forget_temporary(output);
    return true;
}

void output_release(struct output *output)
{
    if (output->temporary) {
        unlink(output->temporary);
        forget_temporary(output);
    }
    free(output->target);
    output->target = NULL;
}

bool output_flush_stdout(void)
{
    const struct output output = {.name = "standard output"};
    return (fflush(stdout) == 0 && !ferror(stdout)) || fail(&output, errno);
}
