#include "reading.h"

#include "input/input.h"
#include "suites.h"

bool reading_read(struct request *request, struct span text)
{
    FILE *const stream = tmpfile();
    fwrite(text.data, 1, text.len, stream);
    rewind(stream);
    const bool is_read = input_read(request, stream);
    fclose(stream);
    return is_read;
}

void reading_check(const struct request *request, struct span entries)
{
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    struct buffer read = {0};
    for (uint32_t i = 0; i < keys.count; i++) {
        if (keys.type == FKS_STRING)
            buffer_add_span(&read, string_list_at(&request->entries.keys, i));
        else
            buffer_add_text(&read, integer_format(keys.numbers[i], keys.type).text);
        if (request->entries.value_lines.len > 0) {
            buffer_add_char(&read, '=');
            buffer_add_span(&read, string_list_at(&request->entries.values, i));
        }
        buffer_add_char(&read, '|');
    }
    /* Check cannot show long strings. */
    if (entries.len < 1000)
        ck_assert_str_eq(buffer_text(&read), entries.data);
    ck_assert_uint_eq(read.len, entries.len);
    ck_assert(memcmp(buffer_text(&read), entries.data, read.len) == 0);
    buffer_free(&read);
}
