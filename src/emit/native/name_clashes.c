/* If one of our macros had a name that the input declares, it would silently replace the user's
   name. So the output leaves such a macro out. For any other kind of name, the compiler reports the
   clash, so the output keeps the name and the user gets a warning. */
#include "emit/native/name_clashes.h"

#include <stdlib.h>

#include "emit/native/enumerators.h"
#include "emit/native/file.h"
#include "emit/spelling/identifiers.h"
#include "support/memory.h"

static bool check(const struct request *request, const char *prefix, const char *rest,
                  const char *outcome)
{
    const bool clashes = request_declares(request, prefix, rest);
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
    struct symbols names = {0};
    native_find_public_names(request, &names);
    for (size_t i = 0; i < names.count; i++) {
        char *const name = memory_copy(symbols_name(&names, i).data, symbols_name(&names, i).len);
        check(request, prefix, name, clash);
        free(name);
    }
    symbols_free(&names);
}

static void check_constants(const struct request *request, const char *prefix,
                            struct symbols *avoided)
{
    static const char left_out[] = "the output leaves out its macro of that name";
    for (size_t i = 0; i < identifier_constant_count(&request->settings); i++)
        check_avoidable(request, prefix, identifier_constants[i], left_out, avoided);
    if (!request->settings.with_enum)
        return;
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    char **const names = identifiers_for_keys(&keys, prefix, MAX_ENUMERATOR_LEN, NULL,
                                              identifier_constant_count(&request->settings));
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
        if (request->settings.longest_prefix)
            check(request, upper_prefix, "SEARCH_PREFIX", clash);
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
