#include "cli/check.h"

#include <errno.h>

static void add_shell_word(struct buffer *command, struct span word)
{
    bool is_plain = word.len > 0;
    for (size_t i = 0; i < word.len; i++)
        is_plain &= is_identifier_char(word.data[i]) || strchr("+,-./:=@", word.data[i]);
    buffer_add_text(command, is_plain ? " " : " '");
    for (size_t i = 0; i < word.len; i++) {
        if (word.data[i] == '\'')
            buffer_add_text(command, "'\\'");
        buffer_add_char(command, word.data[i]);
    }
    buffer_add_text(command, is_plain ? "" : "'");
}

static void say_how_to_regenerate(char *const *arguments)
{
    struct buffer command = {0};
    for (; *arguments; arguments++)
        if (!span_starts(span_of(*arguments), "--ch") ||
            !span_starts(span_of("--check"), *arguments))
            add_shell_word(&command, span_of(*arguments));
    diag_program_note("to regenerate, run:%s", buffer_text(&command));
    buffer_free(&command);
}

static enum exit_status check_file(const struct product *product, const struct request *request,
                                   const struct fks_table *table)
{
    struct writer writer = {.stream = fopen(product->path, "rb"), .comparing = true};
    if (writer.stream) {
        product->write(&writer, request, table);
        writer_finish(&writer);
        fclose(writer.stream);
    } else {
        writer.error = errno;
    }

    if (writer.error != 0 && writer.error != ENOENT) {
        diag_program_error("cannot read %s: %s", product->path, strerror(writer.error));
        return STATUS_FAILED;
    }
    if (writer.error == 0 && !writer.differs)
        return STATUS_DONE;
    diag_program_error("%s is %s", product->path, writer.differs ? "out of date" : "missing");
    return STATUS_STALE;
}

enum exit_status check_files(const struct product *products, size_t count, const struct job *job,
                             const struct fks_table *table)
{
    bool stale = false;
    for (size_t i = 0; i < count; i++) {
        const enum exit_status status = check_file(&products[i], &job->request, table);
        if (status == STATUS_FAILED)
            return status;
        stale |= status == STATUS_STALE;
    }
    if (stale)
        say_how_to_regenerate(job->arguments);
    return stale ? STATUS_STALE : STATUS_DONE;
}
