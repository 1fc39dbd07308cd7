#include "request/key_filter.h"

#include "support/utf8.h"

static bool is_same_byte(char left, char right, bool ignore_case)
{
    return ignore_case ? to_upper(left) == to_upper(right) : left == right;
}

static bool is_same_text(struct span left, struct span right, bool ignore_case)
{
    size_t at = 0;
    while (at < left.len && at < right.len &&
           is_same_byte(left.data[at], right.data[at], ignore_case))
        at++;
    return at == left.len && at == right.len;
}

static bool is_same_key(struct span left, struct span right, const struct settings *settings,
                        enum integer_base base)
{
    uint64_t numbers[2] = {0};
    if (settings->key_type != FKS_STRING &&
        !integer_parse_in(base, left, settings->key_type, &numbers[0]) &&
        !integer_parse_in(base, right, settings->key_type, &numbers[1]))
        return numbers[0] == numbers[1];
    return is_same_text(left, right, settings->ignore_case);
}

/* Drops one character, with all the bytes that UTF-8 gives it. */
static struct span drop_character(struct span text)
{
    uint32_t code_point = 0;
    const size_t len = utf8_decode(text, &code_point);
    return span_drop(text, len > 0 ? len : 1);
}

/* fnmatch() is not used, because Windows lacks it, and because it stops at a NUL. After a mismatch,
   the latest '*' takes one more character, and matching starts again from there. */
static bool matches_pattern(struct span key, struct span pattern, bool ignore_case)
{
    struct span after_star = {0};
    struct span key_at_star = {0};
    while (key.len > 0) {
        if (span_starts(pattern, "*")) {
            after_star = pattern = span_drop(pattern, 1);
            key_at_star = key;
        } else if (span_starts(pattern, "?")) {
            pattern = span_drop(pattern, 1);
            key = drop_character(key);
        } else if (pattern.len > 0 && is_same_byte(pattern.data[0], key.data[0], ignore_case)) {
            pattern = span_drop(pattern, 1);
            key = span_drop(key, 1);
        } else if (after_star.data) {
            pattern = after_star;
            key = key_at_star = drop_character(key_at_star);
        } else {
            return false;
        }
    }
    return span_count(pattern, '*') == pattern.len;
}

/* Records whether use number `use` of an option has matched, and returns `has_matched`. */
static bool note_match(struct buffer *matched, size_t use, bool has_matched)
{
    while (matched->len <= use)
        buffer_add_char(matched, false);
    matched->data[use] = (char)(matched->data[use] || has_matched);
    return has_matched;
}

bool key_filter_is_needed(const struct settings *settings)
{
    return settings->strip_prefixes.len + settings->excluded.len + settings->excluded_patterns.len >
           0;
}

size_t key_filter_prefix_len(const struct settings *settings, struct span key)
{
    for (struct span prefixes = buffer_span(&settings->strip_prefixes); prefixes.len > 0;) {
        const struct span prefix = settings_next_item(&prefixes);
        if (span_has_prefix(key, prefix))
            return prefix.len;
    }
    return 0;
}

/* Removes the first prefix that matches. If none matches, but one would match with case ignored,
   returns that prefix for use in a warning. Otherwise returns an empty span. */
static struct span strip_prefix(struct key_filter *filter, const struct settings *settings,
                                struct span *key)
{
    struct span prefixes = buffer_span(&settings->strip_prefixes);
    struct span in_other_case = span_of("");
    for (size_t use = 0; prefixes.len > 0; use++) {
        const struct span prefix = settings_next_item(&prefixes);
        const struct span start = span_take(*key, prefix.len);
        if (note_match(&filter->matched_prefixes, use, span_equals(start, prefix))) {
            *key = span_drop(*key, prefix.len);
            return span_of("");
        }
        if (settings->ignore_case && is_same_text(start, prefix, true))
            in_other_case = start;
    }
    return in_other_case;
}

bool key_filter_apply(struct key_filter *filter, const struct settings *settings,
                      enum integer_base base, struct span *key, struct place place)
{
    const size_t len = key->len;
    const struct span in_other_case = strip_prefix(filter, settings, key);
    bool is_excluded = false;
    struct span keys = buffer_span(&settings->excluded);
    for (size_t use = 0; keys.len > 0; use++)
        is_excluded |= note_match(&filter->matched_keys, use,
                                  is_same_key(*key, span_next_line(&keys), settings, base));
    struct span patterns = buffer_span(&settings->excluded_patterns);
    for (size_t use = 0; patterns.len > 0; use++)
        is_excluded |=
            note_match(&filter->matched_patterns, use,
                       matches_pattern(*key, span_next_line(&patterns), settings->ignore_case));
    if (is_excluded)
        return false;

    if (len > 0 && key->len == 0 && !settings->skip_empty)
        diag_warning(place, "--strip-prefix leaves nothing of this key; to leave the empty key "
                            "out, give --exclude=");
    if (in_other_case.len > 0 && !filter->warned_of_case) {
        diag_caution(
            place,
            "%s keeps its prefix, because --strip-prefix needs the same letter case, even with "
            "--ignore-case",
            diag_quote(*key).text);
        diag_note(place, "to strip this spelling too, add a --strip-prefix of %s",
                  diag_quote(in_other_case).text);
        filter->warned_of_case = true;
    }
    return true;
}

/* Warns of each item of `uses` that has matched no key. The message is the quoted item, between
   `before` and `after`. */
static void report_unmatched(struct span uses, const struct buffer *matched, bool fails,
                             const char *before, const char *after)
{
    for (size_t use = 0; uses.len > 0; use++) {
        const struct span text = settings_next_item(&uses);
        if (use >= matched->len || !matched->data[use])
            (fails ? diag_warning : diag_caution)(WHOLE_FILE, "%s %s%s", before,
                                                  diag_quote(text).text, after);
    }
}

/* Several prefixes, or a pattern, may well be meant for other versions of the input. */
void key_filter_report(const struct key_filter *filter, const struct settings *settings)
{
    const struct span prefixes = buffer_span(&settings->strip_prefixes);
    const bool has_several = span_count(prefixes, '\0') > 1;
    report_unmatched(prefixes, &filter->matched_prefixes, !has_several, "no key starts with",
                     has_several ? ", which --strip-prefix names, unless an earlier prefix matches "
                                   "it first"
                                 : ", which --strip-prefix names");
    /* If there were no keys at all, another message says so. */
    if (filter->matched_keys.len > 0)
        report_unmatched(
            buffer_span(&settings->excluded), &filter->matched_keys, true, "there is no key",
            prefixes.len > 0 ? " for --exclude to leave out; give it as it is after --strip-prefix"
                             : " for --exclude to leave out");
    if (filter->matched_patterns.len > 0)
        report_unmatched(
            buffer_span(&settings->excluded_patterns), &filter->matched_patterns, false,
            "no key matches",
            prefixes.len > 0
                ? ", which --exclude-matching names; give it as it is after --strip-prefix"
                : ", which --exclude-matching names");
}

void key_filter_free(struct key_filter *filter)
{
    buffer_free(&filter->matched_prefixes);
    buffer_free(&filter->matched_keys);
    buffer_free(&filter->matched_patterns);
}
