/* --from-enum: the enumerators of one enum, which each branch of an #if may define anew. */
#include "input/macro/enum_search.h"
#include "input/macro/enumerators.h"
#include "input/macro/modes.h"

struct enum_reader {
    struct enumerators enumerators;
    struct enum_search search;
    size_t count;       /* of the definitions that have been read */
    struct place place; /* of the last */
    uint32_t branch;
    struct buffer scope;
    bool is_scoped;
};

static void read_definition(struct enum_reader *enums, const struct enum_definition *definition,
                            struct place place)
{
    const struct branches *const branches = &enums->enumerators.constants.reader->branches;
    struct buffer scope = {0};
    if (!enum_search_qualifier(&enums->search, definition, &scope)) {
        diag_fatal(place, "this enum's qualified name is too long: the limit is %d bytes",
                   ENUM_MAX_QUALIFIER);
    } else if (enums->count > 0 && !span_equals(buffer_span(&scope), buffer_span(&enums->scope))) {
        diag_fatal(place, "%s is ambiguous: its enumerators could be those in %s or in %s",
                   diag_quote(enums->search.wanted).text, diag_quote(buffer_span(&scope)).text,
                   diag_quote(buffer_span(&enums->scope)).text);
        diag_note(enums->place, "the other is here; a name such as outer::name tells them apart");
    } else if (enums->count > 0 && branches_enclose(branches, enums->branch, branches->current)) {
        diag_fatal(place, "%s is ambiguous: it names two enums",
                   diag_quote(enums->search.wanted).text);
        diag_note(enums->place, "the other is here");
    }
    buffer_free(&enums->scope);
    enums->scope = scope;
    enums->count++;
    enums->place = place;
    enums->branch = branches->current;
    enums->is_scoped = definition->is_scoped;
    enumerators_read(&enums->enumerators, place);
}

static void read_definitions(struct enum_reader *enums)
{
    struct reader *const reader = enums->enumerators.constants.reader;
    size_t index = 0;
    const struct enum_definition *next = enum_search_next(&enums->search, &index);
    for (struct directive directive; tokens_remain(&reader->tokens);) {
        if (reader_take_directive(reader, &directive)) {
            enumerators_note_macro(&enums->enumerators, &directive);
            continue;
        }
        const struct token token = tokens_take(&reader->tokens);
        if (next && token.source.data == next->brace) {
            read_definition(enums, next, token.place);
            next = enum_search_next(&enums->search, &index);
        }
    }
}

void from_enum_read(struct reader *reader)
{
    const struct settings *const settings = reader->settings;
    struct enum_reader enums = {.enumerators.constants.reader = reader,
                                .search.wanted = span_of(settings->from_enum)};
    struct constants *const constants = &enums.enumerators.constants;
    enum_search_run(&enums.search, reader->tokens);
    read_definitions(&enums);
    branches_settle(&reader->branches);
    if (enums.count == 0) {
        const struct name_list *const names = &enums.search.names;
        diag_error((struct place){1, 1}, "no enum named %s is defined; there are %s",
                   diag_quote(enums.search.wanted).text, names->count > 0 ? names->text : "none");
        includes_explain_absence(&reader->includes);
    }

    /* In C, even an enum inside a struct gives its names to the whole file. */
    if (settings->language == LANGUAGE_CXX || enums.is_scoped)
        constants->qualifier = buffer_span(&enums.scope);
    /* To ask for an enum is to say that it exists. */
    if (enums.count == 1 && !settings->conditional)
        constants->given_branch = enums.branch;
    constants_finish(constants);
    symbols_free(&enums.enumerators.macros);
    enum_search_free(&enums.search);
    buffer_free(&enums.scope);
}
