#include "support/atomic_file.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/diag.h"
#include "support/memory.h"
#include "support/path.h"
#include "support/progress.h"
#include "support/system.h"

/* Shared with the signal handler. */
static const char *volatile temporaries[ATOMIC_FILE_MAX_OPEN];

static void remove_temporaries(void)
{
    for (size_t i = 0; i < ATOMIC_FILE_MAX_OPEN; i++)
        if (temporaries[i])
            unlink(temporaries[i]);
}

static void guard_against_exits(void)
{
    static bool guarded;
    if (guarded)
        return;
    guarded = true;
    atexit(remove_temporaries);
    system_catch_signals(remove_temporaries);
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

/* Signals are blocked here, so that the file cannot be left behind between creating it and
   recording its name. */
static int create_tracked(char *pattern, const char *target)
{
    system_hold_signals(true);
    const int descriptor = system_create_temporary(pattern, target);
    const int error = errno;
    if (descriptor >= 0)
        replace_tracked(NULL, pattern);
    system_hold_signals(false);
    errno = error;
    return descriptor;
}

static FILE *open_temporary(struct atomic_file *output)
{
    const int directory_len = (int)(path_base(output->target) - output->target);
    char *const pattern = memory_format("%.*s.fksgen-XXXXXX", directory_len, output->target);
    const int descriptor = create_tracked(pattern, output->target);
    if (descriptor < 0) {
        free(pattern);
        return NULL;
    }
    output->temporary = pattern;
    return fdopen(descriptor, "wb");
}

static FILE *open_stream(struct atomic_file *output)
{
    struct file_identity old;
    if (strcmp(output->target, "/dev/stdout") == 0)
        return stdout;
    /* Append, because whoever opened the descriptor has already chosen whether to truncate the
       file. */
    if (path_is_descriptor(output->target))
        return fopen(output->target, "ab");
    if (!system_identify(output->target, &old))
        return errno == ENOENT ? open_temporary(output) : NULL;
    return old.kind == FILE_KIND_REGULAR ? open_temporary(output) : fopen(output->target, "wb");
}

bool atomic_file_open(struct atomic_file *output, const char *path)
{
    guard_against_exits();
    *output = (struct atomic_file){.name = path_is_standard(path) ? "standard output" : path};
    output->target = path_follow_links(path_is_standard(path) ? "/dev/stdout" : path);
    output->writer.stream = output->target ? open_stream(output) : NULL;
    if (!output->writer.stream)
        return fail(output, errno);
    output->writer.rewinds = system_can_rewind(output->writer.stream);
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
    if (!system_replace(output->temporary, output->target))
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
