/* If one of our macros had a name that the input declares, it would silently replace the user's
   name. So the output leaves such a macro out. For any other kind of name, the compiler reports the
   clash, so the output keeps the name and the user gets a warning. */
#include "emit/native/name_clashes.h"

#include <stdlib.h>

#include "emit/native/enumerators.h"
#include "emit/spelling/identifiers.h"
#include "support/memory.h"

bool name_clashes_with_input(const struct request *request, const char *prefix, const char *rest)
{
    char *const name = memory_format("%s%s", prefix, rest);
    const bool clashes = symbols_find(&request->declared_names, span_of(name)) != NULL;
    free(name);
    return clashes;
}

static bool check(const struct request *request, const char *prefix, const char *rest,
                  const char *outcome)
{
    const bool clashes = name_clashes_with_input(request, prefix, rest);
    if (clashes)
        diag_caution(WHOLE_FILE,
                     "this file declares %s%s, so %s; choose another prefix with --name", prefix,
                     rest, outcome);
    return clashes;
}

/* Checks a name that the output gives up if it clashes. */
static void check_avoidable(const struct request *request, const char *prefix, const char *rest,
                            const char *outcome, struct symbols *avoided)
{
    if (!check(request, prefix, rest, outcome))
        return;
    char *const name = memory_format("%s%s", prefix, rest);
    symbols_add(avoided, span_of(name), sizeof(struct span));
    free(name);
}

static const char clash[] = "the output, which declares the same name, clashes with it";

static void check_functions(const struct request *request, const char *prefix)
{
    const struct settings *const settings = &request->settings;
    const bool has_index = !settings->contains_only;
    const bool has_values = has_index && settings->value_type;
    const bool has_str = settings->with_c_strings;
    const struct {
        const char *name;
        bool is_emitted;
    } names[] = {
        {"contains", true},
        {"contains_str", has_str},
        {"contains_many", settings->with_batch},
        {"index", has_index},
        {"index_str", has_index && has_str},
        {"key", has_index},
        {"key_of", settings->with_reverse},
        {"find", has_values},
        {"find_str", has_values && has_str},
        {"get", settings->default_value != NULL},
        {"get_str", settings->default_value && has_str},
        {"value_type", has_values && !settings_has_text_values(settings)},
        {"id", settings->with_enum},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].is_emitted)
            check(request, prefix, names[i].name, clash);
}

static void check_constants(const struct request *request, const char *prefix,
                            struct symbols *avoided)
{
    static const char left_out[] = "the output leaves out its macro of that name";
    check_avoidable(request, prefix, "COUNT", left_out, avoided);
    if (request->settings.key_type == FKS_STRING) {
        check_avoidable(request, prefix, "MIN_LEN", left_out, avoided);
        check_avoidable(request, prefix, "MAX_LEN", left_out, avoided);
    }
    if (!request->settings.with_enum)
        return;
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    char **const names = identifiers_for_keys(&keys, prefix, MAX_ENUMERATOR_LEN, NULL);
    for (uint32_t i = 0; i < keys.count; i++) {
        if (request->output_sees_input)
            check_avoidable(request, prefix, names[i],
                            "the output's enumerator gets a number after its name", avoided);
        else
            check(request, prefix, names[i], clash);
    }
    identifiers_free(names);
}

static void check_private_names(const struct request *request, const char *table)
{
    const bool is_cxx = request->settings.language == LANGUAGE_CXX;
    char *const private_prefix = memory_format("%s%sfks_", is_cxx ? "" : table, is_cxx ? "" : "_");
    char *const guard_prefix = memory_format("FKSGEN_%s_", table);
    for (size_t i = 0; i < request->declared_names.count; i++) {
        const struct span name = symbols_name(&request->declared_names, i);
        if (span_starts(name, private_prefix) || span_starts(name, guard_prefix))
            diag_caution(
                WHOLE_FILE,
                "this file declares %s, but the output uses names with that prefix for itself; %s",
                diag_quote(name).text, is_cxx ? "rename it" : "choose another prefix with --name");
    }
    free(private_prefix);
    free(guard_prefix);
}

void name_clashes_report(const struct request *request, struct symbols *avoided)
{
    if (request->declared_names.count == 0)
        return;
    char *const table = identifier_for_table(request);
    char *const prefix = memory_format("%s_", table);
    char *const upper_prefix = identifier_in_upper_case(prefix);
    check_private_names(request, table);
    if (request->settings.searched_array) {
        check(request, upper_prefix, "SEARCH", clash);
        check(request, upper_prefix, "SEARCH_LEN", clash);
    } else if (request->settings.language == LANGUAGE_C) {
        check_functions(request, prefix);
        check_constants(request, upper_prefix, avoided);
    } else if (!request->settings.name) {
        /* In C++ every other name is inside the namespace. If the user chose that namespace with
           --name, they may mean to add to one of their own. */
        check(request, table, "", "the output's namespace may clash with it");
    }
    free(upper_prefix);
    free(prefix);
    free(table);
}
