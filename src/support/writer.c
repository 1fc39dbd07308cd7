#include "support/writer.h"

#include <errno.h>

#include "support/progress.h"

enum { WRITE_CHUNK = 1 << 16 };

static void note_failure(struct writer *writer)
{
    if (writer->error == 0)
        writer->error = errno ? errno : EIO;
}

static void put(struct writer *writer, struct span text)
{
    if (writer->stream && writer->error == 0 &&
        (fwrite(text.data, 1, text.len, writer->stream) != text.len || ferror(writer->stream)))
        note_failure(writer);
}

static void drain(struct writer *writer)
{
    const struct span text = buffer_span(&writer->pending);
    digest_add_text(&writer->digest, text);
    put(writer, text);
    writer->pending.len = 0;
    progress_report("writing", writer->digest.len, 0);
}

void writer_span(struct writer *writer, struct span text)
{
    buffer_add_span(&writer->pending, text);
    if (writer->pending.len >= WRITE_CHUNK)
        drain(writer);
}

void writer_text(struct writer *writer, const char *text)
{
    writer_span(writer, span_of(text));
}

void writer_vformat(struct writer *writer, const char *format, va_list arguments)
{
    buffer_vformat(&writer->pending, format, arguments);
    if (writer->pending.len >= WRITE_CHUNK)
        drain(writer);
}

void writer_format(struct writer *writer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    writer_vformat(writer, format, arguments);
    va_end(arguments);
}

void writer_stamp(struct writer *writer)
{
    drain(writer);
    if (writer->rewinds && fgetpos(writer->stream, &writer->stamp_position) != 0)
        note_failure(writer);
    writer_text(writer, stamp_line(&writer->stamp).text);
}

/* Overwrites the stamp, and then seeks to the end again, because other programs may write to the
   stream after us. */
static void complete_stamp(struct writer *writer, uint64_t digest)
{
    fpos_t end;
    if (fgetpos(writer->stream, &end) != 0 || fsetpos(writer->stream, &writer->stamp_position) != 0)
        note_failure(writer);
    writer->stamp.text = digest;
    put(writer, span_of(stamp_line(&writer->stamp).text));
    if (writer->error == 0 && fsetpos(writer->stream, &end) != 0)
        note_failure(writer);
}

uint64_t writer_finish(struct writer *writer)
{
    drain(writer);
    buffer_free(&writer->pending);
    const uint64_t digest = digest_finish(&writer->digest);
    if (writer->rewinds && writer->error == 0)
        complete_stamp(writer, digest);
    return digest;
}
