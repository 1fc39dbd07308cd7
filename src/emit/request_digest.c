#include "emit/request_digest.h"

#include <stdlib.h>

#include "emit/head.h"
#include "emit/spelling/identifiers.h"
#include "support/digest.h"
#include "support/endian.h"

enum { DIGEST_BATCH = 512 };

/* Each part of the request is preceded by its size, so that two different requests never give the
   same bytes. Numbers are little-endian. */

static void mix_in_number(struct digest *digest, uint64_t number)
{
    char bytes[8];
    endian_store(bytes, number, sizeof bytes);
    digest_add(digest, (struct span){bytes, sizeof bytes});
}

static void mix_in_text(struct digest *digest, struct span text)
{
    mix_in_number(digest, text.len);
    digest_add(digest, text);
}

/* Adds all the strings, each with its NUL, and then all their lengths. That is several times as
   fast as adding each string with its length. */
static void add_strings(struct digest *digest, const struct string_list *list, uint32_t count)
{
    const uint32_t *const starts = string_list_starts(list);
    mix_in_text(digest, buffer_span(&list->text));
    for (uint32_t i = 0; starts && i < count;) {
        char lens[4 * DIGEST_BATCH];
        size_t used = 0;
        for (; i < count && used < sizeof lens; i++, used += 4)
            endian_store(lens + used, starts[i + 1] - starts[i] - 1, 4);
        digest_add(digest, (struct span){lens, used});
    }
}

static void mix_in_entries(struct digest *digest, const struct entries *entries,
                           const struct settings *settings)
{
    const struct fks_keys keys = entries_keys(entries, settings);
    mix_in_number(digest, keys.count);
    for (uint32_t i = 0; keys.numbers && i < keys.count; i++)
        mix_in_number(digest, keys.numbers[i]);
    add_strings(digest, &entries->keys, keys.count);
    add_strings(digest, &entries->values, keys.count);
}

static void add_runs(struct digest *digest, const struct array_layout *layout, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        const struct run run = array_layout_run(layout, i);
        mix_in_number(digest, run.branch);
        mix_in_number(digest, run.length);
        mix_in_text(digest, run.start);
    }
}

/* In the first run of an array, or after a designator, an element's subscript is known, and the
   digest takes that subscript. In any other run the subscript depends on earlier #if branches, so
   the digest takes the number of the run and the element's offset in the run. */
static void mix_in_alternative(struct digest *digest, const struct array_layout *layout,
                               struct alternative alternative)
{
    const struct element_place element = alternative.element;
    const bool is_relative =
        layout->run_count > 0 && array_layout_run(layout, element.run).start.len == 0;
    const struct decimal offset = integer_format(element.offset, FKS_UINT32);
    mix_in_number(digest, alternative.branch);
    mix_in_text(digest, is_relative ? span_of(offset.text) : alternative.value);
    if (layout->run_count > 1)
        mix_in_number(digest, is_relative ? element.run : 0);
}

static void add_conditions(struct digest *digest, const struct request *request)
{
    const struct conditions *const conditions = &request->conditions;
    const struct array_layout *const layout = &request->array_layout;
    mix_in_number(digest, conditions->count);
    for (uint32_t i = 0; i < conditions->count; i++) {
        const struct condition condition = conditions_at(conditions, i);
        mix_in_text(digest, span_of(condition_keywords[condition.kind]));
        mix_in_text(digest, condition.expression);
        mix_in_number(digest, condition.branch);
    }
    for (uint32_t key = 0; key < request->entries.count; key++) {
        const uint32_t count = conditions_alternative_count(conditions, key);
        mix_in_number(digest, count);
        for (uint32_t i = 0; i < count; i++)
            mix_in_alternative(digest, layout, conditions_alternative(conditions, key, i));
    }
    /* The length of the last run changes no subscript. */
    add_runs(digest, layout, layout->run_count - (layout->run_count > 0));
}

/* The output of --search-array has no values, but it depends on where every key is, and on the size
   of the array. */
static void add_searched_array(struct digest *digest, const struct request *request)
{
    const struct conditions *const conditions = &request->conditions;
    mix_in_number(digest, request->array_layout.size_is_counted);
    add_runs(digest, &request->array_layout, request->array_layout.run_count);
    for (uint32_t key = 0; key < request->entries.count; key++) {
        for (uint32_t i = 0; i < conditions_alternative_count(conditions, key); i++) {
            const struct element_place element = conditions_alternative(conditions, key, i).element;
            mix_in_number(digest, element.run);
            mix_in_number(digest, element.offset);
        }
    }
}

/* Giving one of gperf's options its default value must not change the digest. */
static char *echo_options(struct request request)
{
    for (enum gperf_option option = 0; option < GPERF_OPTION_COUNT; option++) {
        const char *const fallback = gperf_option_table[option].fallback;
        if (fallback && strcmp(gperf_get(&request.gperf_options, option), fallback) == 0)
            request.gperf_options.values[option] = NULL;
    }
    char *const name = identifier_for_table(&request);
    char *const echo = head_options(&request, name);
    free(name);
    return echo;
}

/* The line breaks of the echo must not affect the digest. */
static void add_options(struct digest *digest, const struct request *request)
{
    char *const echo = echo_options(*request);
    struct buffer words = {0};
    for (struct span rest = span_of(echo); rest.len > 0;) {
        buffer_add_span(&words, span_trim(span_next_line(&rest)));
        buffer_add_char(&words, ' ');
    }
    mix_in_text(digest, buffer_span(&words));
    buffer_free(&words);
    free(echo);
}

uint64_t request_digest(const struct request *request)
{
    const struct gperf_file *const file = &request->gperf_file;
    struct digest digest = {0};
    add_options(&digest, request);
    mix_in_entries(&digest, request->originals ? &request->all_entries : &request->entries,
                   &request->settings);
    if (request->settings.banner.len > 0)
        mix_in_text(&digest, buffer_span(&request->settings.banner));
    if (request->conditions.count > 0)
        add_conditions(&digest, request);
    if (request->settings.searched_array)
        add_searched_array(&digest, request);
    if (request->settings.format == FORMAT_GPERF) {
        mix_in_text(&digest, file->prologue.text);
        mix_in_text(&digest, buffer_span(&file->struct_type));
        mix_in_text(&digest, buffer_span(&file->struct_declaration));
        mix_in_text(&digest, file->epilogue.text);
    }
    return digest_finish(&digest);
}
