#include "input/c/preprocessor/copied_code.h"

static void advise_later_include(const struct change *macro)
{
    diag_note(macro->last, "include the generated file below this line");
}

static void advise_earlier_include(struct place change)
{
    diag_note(change,
              "include the generated file between the array and this line, and name it with "
              "-o; --from-array also needs --static");
}

/* The file includes the output, then sets the macro, and then tests it. The table is certainly
   wrong if the test is only whether the macro is defined, and the macro is set in every
   configuration. */
static void report_early_output(const struct branch *branch, struct change_between change)
{
    const bool is_certain = !change.is_conditional &&
                            (branch->kind == CONDITION_IFDEF || branch->kind == CONDITION_IFNDEF);
    (is_certain ? diag_warning : diag_caution)(
        branch->place,
        "this file sets %s after it includes the generated file, so the generated file repeats "
        "this test too early",
        diag_quote(change.macro->name).text);
    advise_later_include(change.macro);
}

/* Whether the output may be included before `line`. Without its name, the output could be any
   header in double quotes. */
static bool may_include_output_before(const struct includes *includes, uint32_t line)
{
    return includes->output.line == 0 && includes->last_quoted.line > 0 &&
           includes->last_quoted.line < line;
}

void copied_code_check_condition(const struct reader *reader, uint32_t number)
{
    const struct branches *const branches = &reader->branches;
    const struct branch *const branch = branches_at(branches, number);
    const struct span expression = branches_expression(branches, number);
    const struct change *const latest = branches_latest_change(branches, expression);
    if (!latest || branch->is_added)
        return;
    const bool is_included = reader_precedes_output(reader);
    const struct change_between change =
        branches_change_between(branches, expression, branch->place.line);
    if (change.is_later) {
        (is_included ? diag_error : diag_warning)(
            branch->place,
            "this file changes %s after testing it here, so the output cannot repeat the test "
            "once the file has been included",
            diag_quote(change.macro->name).text);
        diag_note(change.place, "it is changed here");
        if (settings_reads_array(reader->settings))
            advise_earlier_include(change.place);
        else
            includes_advise_preprocessor(&reader->includes, branch->place);
    } else if (change.macro) {
        report_early_output(branch, change);
    } else if (!is_included) {
        diag_warning(branch->place,
                     "this file sets %s before testing it here, but the output will see that only "
                     "if the file has been included",
                     diag_quote(latest->name).text);
        diag_note(latest->last, "move this to a header, and name that with --include");
    } else if (settings_reads_array(reader->settings) &&
               may_include_output_before(&reader->includes, latest->last.line)) {
        diag_caution(branch->place,
                     "this file sets %s before testing it here, but the output will see that only "
                     "if it is included afterwards",
                     diag_quote(latest->name).text);
        advise_later_include(latest);
    }
}

void copied_code_check_headers(const struct reader *reader)
{
    const struct includes *const includes = &reader->includes;
    if (includes->first_quoted.line > 0 && reader->settings->includes.len == 0 &&
        !reader_precedes_output(reader))
        diag_warning(includes->first_quoted,
                     "the output will not have this #include; if the conditions need the header, "
                     "name it with --include");
    if (reader->branches.is_after_output && !reader->request->is_local_only &&
        includes->first_after_output.line > 0 &&
        includes->first_after_output.line < reader->array_line)
        diag_caution(includes->first_after_output,
                     "this header comes after the generated file; if the array's conditions need "
                     "the header, include the generated file below this line");
}

/* The change may be harmless: it may never be compiled, or an #include that fksgen does not
   recognise may bring in the output before it. And a separate C file may get the macro, unchanged,
   from a header. */
static bool is_certain_change(const struct reader *reader, struct change_between change,
                              struct place use)
{
    const struct includes *const includes = &reader->includes;
    const bool may_precede = includes->output.line == 0 && includes->last_quoted.line > use.line;
    return !change.is_conditional && !may_precede &&
           (reader_precedes_output(reader) || change.macro->first.line < use.line);
}

void copied_code_check(const struct reader *reader, struct span code, struct place place)
{
    const struct change_between change =
        branches_change_between(&reader->branches, code, place.line);
    if (!change.macro)
        return;
    (is_certain_change(reader, change, place) ? diag_error : diag_caution)(
        place,
        "this file changes %s between here and the generated file, which uses that macro too",
        diag_quote(change.macro->name).text);
    if (change.is_later)
        advise_earlier_include(change.place);
    else
        advise_later_include(change.macro);
}
