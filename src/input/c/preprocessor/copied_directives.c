#include "input/c/preprocessor/copied_directives.h"

#include <assert.h>
#include <stdlib.h>

#include "input/c/preprocessor/copied_code.h"
#include "input/c/preprocessor/expression.h"
#include "support/memory.h"

/* To repeat a branch, the output also needs the earlier branches of its group, and the conditional
   branches around it. */
static bool *find_needed(const struct branches *branches, const uint32_t *numbers)
{
    bool *const is_needed = memory_array(branches->count, sizeof *is_needed);
    for (uint32_t number = branches->count - 1; number > 0; number--) {
        const struct branch *const branch = branches_at(branches, number);
        is_needed[number] |= numbers[number] > 0;
        is_needed[branch->previous] |= is_needed[number];
        is_needed[branches_at(branches, branch->parent)->deciding] |= is_needed[number];
    }
    return is_needed;
}

static void add_branch(const struct reader *reader, uint32_t number, uint32_t *output_number)
{
    struct conditions *const conditions = &reader->request->conditions;
    const struct branch *const branch = branches_at(&reader->branches, number);
    const struct span expression = branches_expression(&reader->branches, number);
    const char *const problem = expression_problem(branch->kind, expression);
    if (problem)
        diag_error(branch->place, "this condition %s", problem);
    copied_code_check_condition(reader, number);
    if (*output_number > 0)
        *output_number = conditions->branch_count + 1;
    conditions_add(conditions, (struct condition){branch->kind, expression, *output_number});
}

static void add_endif(struct conditions *conditions)
{
    conditions_add(conditions, (struct condition){CONDITION_ENDIF, span_of(""), 0});
}

void copied_directives_build(const struct reader *reader, uint32_t *numbers)
{
    const struct branches *const branches = &reader->branches;
    struct conditions *const conditions = &reader->request->conditions;
    bool *const is_needed = find_needed(branches, numbers);
    uint32_t open[CONDITIONS_MAX_NESTING + 1] = {0};
    size_t depth = 0;
    for (uint32_t number = 1; number < branches->count; number++) {
        const uint32_t previous = branches_at(branches, number)->previous;
        if (!is_needed[number])
            continue;
        for (; open[depth] != previous && !branches_enclose(branches, open[depth], number); depth--)
            add_endif(conditions);
        depth += previous == 0;
        assert(depth < COUNT_OF(open)); /* deeper nesting has been reported as an error */
        open[depth] = number;
        add_branch(reader, number, &numbers[number]);
    }
    for (; depth > 0; depth--)
        add_endif(conditions);
    free(is_needed);
    if (conditions->count > 0)
        copied_code_check_headers(reader);
}
