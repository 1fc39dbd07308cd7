/* --from-enum: reads the enumerators of each enum that the option names. Each branch of an #if may
   have its own definition of the enum. */
#include "input/c/constants/enum_search.h"
#include "input/c/constants/enumerators.h"
#include "input/c/modes.h"

struct enum_reader {
    struct span name;
    struct enumerators enumerators;
    struct enum_search search;
    size_t next_index;
    const struct enum_definition *next; /* the wanted definition that comes next in the file */
    bool is_repeat;                     /* another name for the same enum was given first */
    size_t count;                       /* how many definitions have been read */
    struct place place;                 /* where the last definition is */
    uint32_t branch;
    struct buffer scope;
    bool is_scoped;
};

static void read_enum_definition(struct enum_reader *enums,
                                 const struct enum_definition *definition, struct place place)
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

static void take_file_token(struct reader *reader, const struct symbols *wanted)
{
    const struct token token = tokens_take(&reader->tokens);
    bool is_read = false;
    for (size_t i = 0; token.symbol == '{' && i < wanted->count; i++) {
        struct enum_reader *const enums = wanted->records[i];
        if (!enums->next || enums->next->brace != token.source.data)
            continue;
        if (!is_read)
            read_enum_definition(enums, enums->next, token.place);
        enums->is_repeat |= is_read;
        is_read = true;
        enums->next = enum_search_next(&enums->search, &enums->next_index);
    }
}

static void finish(struct enum_reader *enums)
{
    struct constants *const constants = &enums->enumerators.constants;
    const struct settings *const settings = constants->reader->settings;
    if (enums->count == 0 && !enums->is_repeat) {
        const struct name_list *const names = &enums->search.names;
        diag_error((struct place){1, 1}, "no enum named %s is defined; there are %s",
                   diag_quote(enums->name).text, names->count > 0 ? names->text : "none");
        includes_explain_absence(&constants->reader->includes);
    }

    /* In C, an enumerator needs no qualifier, even if its enum is inside a struct. */
    if (settings->language == LANGUAGE_CXX || enums->is_scoped)
        constants->qualifier = buffer_span(&enums->scope);
    /* A user who names an enum expects it to exist. So without --conditional, an #if around the
       only definition is assumed to be true. */
    if (enums->count == 1 && !settings->conditional)
        constants->given_branch = enums->branch;
    constants_finish(constants);
    enum_search_free(&enums->search);
    buffer_free(&enums->scope);
}

void from_enum_read(struct reader *reader)
{
    struct symbols wanted = {0};
    struct symbols macros = {0};
    for (struct span names = buffer_span(&reader->settings->enums); names.len > 0;)
        symbols_add(&wanted, span_next_line(&names), sizeof(struct enum_reader));
    for (size_t i = 0; i < wanted.count; i++) {
        struct enum_reader *const enums = wanted.records[i];
        enums->enumerators = (struct enumerators){{.reader = reader}, &macros};
        enums->search.wanted = enums->name;
        enum_search_run(&enums->search, reader->tokens);
        enums->next = enum_search_next(&enums->search, &enums->next_index);
    }

    for (struct directive directive; tokens_remain(&reader->tokens);) {
        if (reader_take_directive(reader, &directive))
            enumerators_note_macro(&macros, &directive);
        else
            take_file_token(reader, &wanted);
    }
    branches_resolve(&reader->branches);
    for (size_t i = 0; i < wanted.count; i++)
        finish(wanted.records[i]);
    symbols_free(&macros);
    symbols_free(&wanted);
}
