#include "support/writer.h"

#include <errno.h>

#include "support/memory.h"
#include "support/progress.h"

enum { CHUNK = 1 << 16, USUAL_FORMAT_LEN = 256 };

static void compare(struct writer *writer, struct span rest)
{
    while (rest.len > 0 && !writer->differs) {
        char existing[CHUNK];
        const size_t len = span_take(rest, sizeof existing).len;
        writer->differs =
            fread(existing, 1, len, writer->stream) != len || memcmp(existing, rest.data, len) != 0;
        rest = span_drop(rest, len);
    }
}

uint64_t writer_line(struct writer *writer)
{
    struct span rest = span_drop(buffer_span(&writer->pending), writer->counted);
    for (size_t at; (at = span_find(rest, '\n')) < rest.len; rest = span_drop(rest, at + 1))
        writer->newlines++;
    writer->counted = writer->pending.len;
    return writer->newlines + 1;
}

static void drain(struct writer *writer)
{
    const struct span text = buffer_span(&writer->pending);
    if (writer->comparing)
        compare(writer, text);
    else if (writer->error == 0)
        fwrite(text.data, 1, text.len, writer->stream);
    if (writer->error == 0 && ferror(writer->stream))
        writer->error = errno ? errno : EIO;
    writer->total += text.len;
    writer_line(writer);
    writer->pending.len = writer->counted = 0;
    progress_report(writer->comparing ? "comparing" : "writing", writer->total, 0);
}

void writer_span(struct writer *writer, struct span text)
{
    buffer_add_span(&writer->pending, text);
    if (writer->pending.len >= CHUNK)
        drain(writer);
}

void writer_text(struct writer *writer, const char *text)
{
    writer_span(writer, span_of(text));
}

void writer_vformat(struct writer *writer, const char *format, va_list arguments)
{
    for (size_t room = USUAL_FORMAT_LEN;;) {
        va_list copy;
        va_copy(copy, arguments);
        const int len = vsnprintf(buffer_reserve(&writer->pending, room), room, format, copy);
        va_end(copy);
        if (len < 0)
            memory_exhausted();
        if ((size_t)len < room) {
            writer->pending.len += (size_t)len;
            break;
        }
        room = (size_t)len + 1;
    }
    if (writer->pending.len >= CHUNK)
        drain(writer);
}

void writer_format(struct writer *writer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    writer_vformat(writer, format, arguments);
    va_end(arguments);
}

void writer_finish(struct writer *writer)
{
    drain(writer);
    if (writer->comparing && fgetc(writer->stream) != EOF)
        writer->differs = true;
    buffer_free(&writer->pending);
}
