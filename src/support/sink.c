#include "support/sink.h"

#include <errno.h>

#include "support/memory.h"
#include "support/progress.h"

enum { CHUNK = 1 << 16, USUAL_FORMAT_LEN = 256 };

static void compare(struct sink *sink, struct span rest)
{
    while (rest.len > 0 && !sink->differs) {
        char existing[CHUNK];
        const size_t len = span_take(rest, sizeof existing).len;
        sink->differs =
            fread(existing, 1, len, sink->stream) != len || memcmp(existing, rest.data, len) != 0;
        rest = span_drop(rest, len);
    }
}

static void drain(struct sink *sink)
{
    const struct span text = buffer_span(&sink->pending);
    if (sink->comparing)
        compare(sink, text);
    else if (sink->error == 0)
        fwrite(text.data, 1, text.len, sink->stream);
    if (sink->error == 0 && ferror(sink->stream))
        sink->error = errno ? errno : EIO;
    sink->total += text.len;
    sink->pending.len = 0;
    progress_report(sink->comparing ? "comparing" : "writing", sink->total, 0);
}

void sink_span(struct sink *sink, struct span text)
{
    buffer_add_span(&sink->pending, text);
    if (sink->pending.len >= CHUNK)
        drain(sink);
}

void sink_text(struct sink *sink, const char *text)
{
    sink_span(sink, span_of(text));
}

void sink_vformat(struct sink *sink, const char *format, va_list arguments)
{
    for (size_t room = USUAL_FORMAT_LEN;;) {
        va_list copy;
        va_copy(copy, arguments);
        const int len = vsnprintf(buffer_reserve(&sink->pending, room), room, format, copy);
        va_end(copy);
        if (len < 0)
            memory_exhausted();
        if ((size_t)len < room) {
            sink->pending.len += (size_t)len;
            break;
        }
        room = (size_t)len + 1;
    }
    if (sink->pending.len >= CHUNK)
        drain(sink);
}

void sink_format(struct sink *sink, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    sink_vformat(sink, format, arguments);
    va_end(arguments);
}

void sink_finish(struct sink *sink)
{
    drain(sink);
    if (sink->comparing && fgetc(sink->stream) != EOF)
        sink->differs = true;
    buffer_free(&sink->pending);
}
