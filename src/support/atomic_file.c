#include "support/atomic_file.h"

#include <errno.h>
#include <stdlib.h>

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
            system_remove(temporaries[i]);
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

static bool fail_to_write(const struct atomic_file *output, int error)
{
    diag_program_error("cannot write %s: %s", output->name, strerror(error));
    return false;
}

/* Signals are blocked here, so that the file cannot be left behind between creating it and
   recording its name. */
static FILE *create_tracked(char *pattern, const char *target)
{
    system_hold_signals(true);
    FILE *const stream = system_create_temporary(pattern, target);
    const int error = errno;
    if (stream)
        replace_tracked(NULL, pattern);
    system_hold_signals(false);
    errno = error;
    return stream;
}

static FILE *open_temporary(struct atomic_file *output)
{
    const int directory_len = (int)(path_base(output->target) - output->target);
    char *const pattern = memory_format("%.*s.fksgen-XXXXXX", directory_len, output->target);
    FILE *const stream = create_tracked(pattern, output->target);
    if (stream)
        output->temporary = pattern;
    else
        free(pattern);
    return stream;
}

static FILE *open_stream(struct atomic_file *output)
{
    struct file_identity old;
    if (strcmp(output->target, "/dev/stdout") == 0)
        return stdout;
    /* Append, because whoever opened the descriptor has already chosen whether to truncate the
       file. */
    if (path_is_descriptor(output->target))
        return system_open(output->target, "ab");
    if (!system_identify(output->target, &old))
        return errno == ENOENT ? open_temporary(output) : NULL;
    return old.kind == FILE_KIND_REGULAR ? open_temporary(output)
                                         : system_open(output->target, "wb");
}

bool atomic_file_open(struct atomic_file *output, const char *path)
{
    guard_against_exits();
    *output = (struct atomic_file){.name = path_is_standard(path) ? "standard output" : path};
    output->target = path_follow_links(path_is_standard(path) ? "/dev/stdout" : path);
    output->writer.stream = output->target ? open_stream(output) : NULL;
    if (!output->writer.stream)
        return fail_to_write(output, errno);
    output->writer.rewinds = system_can_rewind(output->writer.stream);
    if (system_is_terminal(output->writer.stream))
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
    return writer->error == 0 || fail_to_write(output, writer->error);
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
        return fail_to_write(output, errno);
    forget_temporary(output);
    return true;
}

void atomic_file_release(struct atomic_file *output)
{
    if (output->temporary) {
        system_remove(output->temporary);
        forget_temporary(output);
    }
    free(output->target);
    output->target = NULL;
}

bool atomic_file_flush_stdout(void)
{
    const struct atomic_file output = {.name = "standard output"};
    return (fflush(stdout) == 0 && !ferror(stdout)) || fail_to_write(&output, errno);
}
