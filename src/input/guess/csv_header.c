#include "input/guess/csv_header.h"

#include "request/integer.h"
#include "support/system.h"

enum { CHECKED_COLUMNS = 32, CHECKED_ROWS = 1000, ROWS_OF_NUMBERS = 20 };

/* What a cell looks like. These are bits, so that the looks of a whole column form a set. */
enum look {
    LOOK_NUMBER = 1,
    LOOK_LOWER_CASE = 2,
    LOOK_UPPER_CASE = 4,
    LOOK_MIXED_CASE = 8,
    LOOK_HASH = 16,
    LOOK_OTHER = 32,
    ANY_CASE = LOOK_LOWER_CASE | LOOK_UPPER_CASE | LOOK_MIXED_CASE,
};

static unsigned look_of(struct span text)
{
    uint64_t number = 0;
    if (!integer_parse_in(INTEGER_DECIMAL, text, FKS_INT64, &number))
        return LOOK_NUMBER;
    if (span_starts(text, "#"))
        return LOOK_HASH;
    unsigned cases = 0;
    for (size_t i = 0; i < text.len; i++)
        if (is_letter(text.data[i]))
            cases |= to_upper(text.data[i]) == text.data[i] ? LOOK_UPPER_CASE : LOOK_LOWER_CASE;
    return cases == 0                                     ? LOOK_OTHER
           : cases == (LOOK_LOWER_CASE | LOOK_UPPER_CASE) ? LOOK_MIXED_CASE
                                                          : cases;
}

struct column_looks {
    unsigned first;
    unsigned next; /* the looks of the first few cells below the first row */
    unsigned rest; /* the looks of all the checked cells below the first row */
};

static bool is_read(const struct columns *columns, size_t number)
{
    for (size_t role = 0; role < columns->count; role++)
        if (columns->chosen[role].number == number)
            return true;
    return false;
}

/* The first row is a header if any column has a word above numbers, or if only the first row starts
   with '#'. Letter case is weaker evidence. It counts only in a column that is read, and only if
   all the other cells of that column have one case. */
static bool is_header(const struct column_looks *looks, const struct columns *columns)
{
    bool has_odd_case = false;
    bool has_number = false;
    for (size_t i = 0; i < CHECKED_COLUMNS; i++) {
        const unsigned first = looks[i].first & ANY_CASE;
        const unsigned rest = looks[i].rest & ANY_CASE;
        if (first != 0 && looks[i].next == LOOK_NUMBER)
            return true;
        has_number |= looks[i].first == LOOK_NUMBER;
        has_odd_case |= first != 0 && rest != 0 && rest != first && (rest & (rest - 1)) == 0 &&
                        is_read(columns, i + 1);
    }
    return (looks[0].first == LOOK_HASH && !(looks[0].rest & LOOK_HASH)) ||
           (has_odd_case && !has_number);
}

/* Adds the heading as --columns takes it. NAME stands for a heading that is too long to show, or
   that --columns would need in quotes. */
static void add_heading(struct buffer *columns, struct span heading)
{
    const bool is_plain =
        heading.len > 0 && heading.len <= 64 && span_find_any(heading, "\",\n") == heading.len;
    buffer_add_span(columns, is_plain ? heading : span_of("NAME"));
}

static void warn_of_header(struct csv_rows *rows, const struct columns *columns, bool has_skipped)
{
    struct buffer advice = {0};
    for (size_t role = 0; role < columns->count; role++) {
        const struct column *const column = &columns->chosen[role];
        const struct span heading = csv_cell(rows, column->number).text;
        buffer_add_text(&advice, role > KEY_COLUMN ? "," : "");
        if (column->range_start > 0)
            buffer_add_span(&advice, column->name);
        else if (integer_is_bare(heading, INTEGER_DECIMAL))
            buffer_format(&advice, "%zu", column->number);
        else
            add_heading(&advice, heading);
        buffer_add_text(&advice, column->is_text ? ":text" : "");
    }
    struct buffer quoted = {0};
    system_add_shell_word(&quoted, buffer_span(&advice));
    (has_skipped ? diag_caution : diag_warning)(
        rows->place, "this row looks like a header, but is read as an entry; use --columns=%s",
        buffer_text(&quoted));
    diag_note(rows->place, "--skip-lines=%lu also leaves it out%s", (unsigned long)rows->place.line,
              has_skipped ? "" : ", and --skip-lines=0 keeps it");
    buffer_free(&quoted);
    buffer_free(&advice);
}

void csv_header_check(const struct csv_rows *unread, const struct columns *columns,
                      bool has_skipped)
{
    struct csv_rows rows = {
        .cursor = unread->cursor, .separator = unread->separator, .rules = unread->rules};
    struct column_looks looks[CHECKED_COLUMNS] = {0};
    size_t row = 0;
    for (; row < CHECKED_ROWS && csv_next_row(&rows); row++) {
        for (size_t i = 0; i < CHECKED_COLUMNS; i++) {
            const struct span text = csv_cell(&rows, i + 1).text;
            const unsigned look = look_of(text);
            if (row == 0)
                looks[i].first = look & ANY_CASE && !is_letter(text.data[0]) ? LOOK_OTHER : look;
            looks[i].next |= row > 0 && row < ROWS_OF_NUMBERS ? look : 0;
            looks[i].rest |= row > 0 ? look : 0;
        }
    }
    rows.cursor = unread->cursor;
    if (row > 2 && is_header(looks, columns) && csv_next_row(&rows))
        warn_of_header(&rows, columns, has_skipped);
    csv_rows_free(&rows);
}
