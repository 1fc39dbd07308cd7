#include "cli/check.h"

#include <errno.h>

#include "support/system.h"

/* The stamp must be within the first chunk. The banner comes before the stamp, and in the worst
   case each byte of the banner becomes a line of six bytes. */
enum { CHECK_CHUNK = 8 * MAX_BANNER_LEN };

static void say_how_to_regenerate(char *const *arguments)
{
    struct buffer command = {0};
    for (; *arguments; arguments++) {
        if (span_starts(span_of(*arguments), "--ch") && span_starts(span_of("--check"), *arguments))
            continue;
        buffer_add_char(&command, ' ');
        system_add_shell_word(&command, span_of(*arguments));
    }
    diag_program_note("to regenerate, run:%s", buffer_text(&command));
    buffer_free(&command);
}

struct finding {
    bool has_stamp;
    struct stamp stamp;
    uint64_t text; /* the digest that the file has now */
    bool has_avoided_name;
};

/* Whether the file defines one of these names as a macro or an enumerator. The stamp cannot tell,
   because its digest has never covered the names that the input declares. */
static bool defines_any(FILE *stream, const struct symbols *names)
{
    char piece[CHECK_CHUNK / 8];
    rewind(stream);
    for (bool starts_line = true; fgets(piece, sizeof piece, stream);) {
        const struct span line = span_of(piece);
        const char *const lead = span_starts(line, "#define ") ? "#define " : "    ";
        const struct span name = span_take_word(span_drop(line, strlen(lead)));
        const bool is_definition =
            lead[0] == '#' || span_starts(span_drop(line, strlen(lead) + name.len), ",");
        if (starts_line && span_starts(line, lead) && is_definition && symbols_find(names, name))
            return true;
        starts_line = span_ends(line, "\n");
    }
    return false;
}

static struct finding examine(FILE *stream, const struct symbols *avoided_names)
{
    char chunk[CHECK_CHUNK];
    struct finding found = {0};
    struct digest digest = {0};
    size_t len = fread(chunk, 1, sizeof chunk, stream);
    found.has_stamp = stamp_read_and_zero(&found.stamp, chunk, len);
    for (; found.has_stamp && len > 0; len = fread(chunk, 1, sizeof chunk, stream))
        digest_add_text(&digest, (struct span){chunk, len});
    found.text = digest_finish(&digest);
    found.has_avoided_name =
        avoided_names->count > 0 && !ferror(stream) && defines_any(stream, avoided_names);
    return found;
}

/* Returns why the file is out of date, or NULL if it is up to date. A file in a later format than
   ours is accepted. */
static const char *what_is_stale(const struct finding *found, const struct stamp *wanted)
{
    if (!found->has_stamp)
        return "it has no stamp, so it was edited, or fksgen did not write it";
    if (found->stamp.format < STAMP_OLDEST_SOUND_FORMAT)
        return "it has the format of an earlier release; regenerate it once";
    const bool changed = found->stamp.input != wanted->input;
    if (found->stamp.text != found->text)
        return changed ? "the file was edited, and the input changed" : "the file was edited";
    if (changed)
        return "the input changed (keys, values or options)";
    if (found->has_avoided_name)
        return "it defines a name that the input declares too";
    if (found->stamp.is_header != wanted->is_header)
        return wanted->is_header ? "it holds the table, not its header"
                                 : "it holds the header, not the table";
    return NULL;
}

static enum exit_status cannot_read(const char *path, int error)
{
    if (error == ENOENT) {
        diag_program_error("%s is missing", path);
        return STATUS_STALE;
    }
    diag_program_error("cannot read %s: %s", path, strerror(error));
    return STATUS_FAILED;
}

static enum exit_status check_file(const struct product *product, const struct job *job)
{
    FILE *const stream = system_open(product->path, "rb");
    if (!stream)
        return cannot_read(product->path, errno);
    const struct finding found = examine(stream, &job->avoided_names);
    const int error = ferror(stream) ? errno : 0;
    fclose(stream);
    if (error != 0)
        return cannot_read(product->path, error);

    const char *const reason = what_is_stale(&found, &product->stamp);
    if (reason)
        diag_program_error("%s is out of date: %s", product->path, reason);
    return reason ? STATUS_STALE : STATUS_DONE;
}

enum exit_status check_files(const struct product *products, size_t count, const struct job *job)
{
    bool stale = false;
    for (size_t i = 0; i < count; i++) {
        const enum exit_status status = check_file(&products[i], job);
        if (status == STATUS_FAILED)
            return status;
        stale |= status == STATUS_STALE;
    }
    if (stale)
        say_how_to_regenerate(job->arguments);
    return stale ? STATUS_STALE : STATUS_DONE;
}
