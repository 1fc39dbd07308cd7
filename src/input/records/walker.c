/* JSON or YAML data is read as if it were a table. Each item of the outer array or object is a row.
   If that outer value is an object, column 1 is the item's name. An item that is itself an array or
   an object is a "record", and its own items are the further columns. Any other item is a single
   column. */
#include "input/records/walker.h"

#include "input/names.h"

struct walker {
    const struct settings *settings;
    struct entries *entries;
    struct tree_parser parser;
    struct columns columns;
    /* The member name of each chosen column. Members have no fixed order, so the first record that
       has a column decides its name for all the records. */
    struct buffer members[MAX_CHOSEN_COLUMNS];
    bool knows_members;
    /* The file is an array of objects, and --records names a member of each. */
    bool reads_groups;
    struct tree_value fields[MAX_CHOSEN_COLUMNS]; /* the chosen fields of the current row */
    struct buffer decoded;
};

static const char *const kind_names[] = {
    [TREE_ABSENT] = "nothing",  [TREE_NULL] = "null",       [TREE_BOOLEAN] = "a truth value",
    [TREE_NUMBER] = "a number", [TREE_STRING] = "a string", [TREE_ARRAY] = "an array",
    [TREE_OBJECT] = "an object"};

/* Puts a scalar's text in `reader->decoded`. Returns false if an escape is not a character. */
static bool decode(struct walker *reader, struct tree_value value)
{
    return reader->parser.syntax->decode(value, &reader->decoded);
}

/* Returns an item's name, which is valid until the next call. A name that cannot be decoded is
   returned as it was written. */
static struct span name_of_item(struct walker *reader, const struct tree_item *item)
{
    return span_contains(item->name.text, "\\") && decode(reader, item->name)
               ? buffer_span(&reader->decoded)
               : item->name.text;
}

/* Lists the member names of the object that the parser has just entered. */
static struct name_list list_members(struct walker *reader)
{
    struct tree_parser ahead = reader->parser;
    struct name_list list = {0};
    for (struct tree_item item; tree_next(&ahead, &item); tree_skip(&ahead, item.value))
        name_list_add(&list, name_of_item(reader, &item));
    return list;
}

/* Searches the object that `ahead` has just entered, and moves `ahead` past the object's end.
   Searches by number if `column` has one, and otherwise by name. Sets `name` to the name of the
   member that it finds. */
static struct name_search search_members(struct walker *reader, struct tree_parser *ahead,
                                         struct column column, struct buffer *name)
{
    struct name_search search = {.wanted = column.name};
    for (struct tree_item item; tree_next(ahead, &item); tree_skip(ahead, item.value)) {
        const bool is_best = name_search_offer(&search, name_of_item(reader, &item));
        if (column.number > 0 ? column.number == search.offered.count : is_best) {
            name->len = 0;
            buffer_add_span(name, name_of_item(reader, &item));
        }
    }
    return search;
}

/* Like search_members(), but leaves the parser where it is, and reports an error if the member is
   not found. */
static void find_member(struct walker *reader, struct column column, struct place place,
                        struct buffer *name)
{
    struct tree_parser ahead = reader->parser;
    const struct name_search search = search_members(reader, &ahead, column, name);
    if (ahead.problem)
        reader->parser = ahead;
    else if (column.number == 0)
        name_search_finish(&search, "member", place);
    else if (column.number > search.offered.count)
        diag_fatal(place, "there is no column %s; the members are %s", diag_quote(column.name).text,
                   search.offered.count > 0 ? search.offered.text : "none");
}

/* Searches for a member in the record that the parser has just entered, and then in the later
   records. Returns true if it has set `name` or met an error, and false if no record has the
   member. */
static bool find_in_any_record(struct walker *reader, struct span wanted, struct place place,
                               struct buffer *name)
{
    struct tree_parser ahead = reader->parser;
    const size_t depth = ahead.depth;
    const size_t outermost = reader->reads_groups ? 1 : depth - 1;
    for (struct tree_item item; ahead.depth >= outermost && !ahead.problem;) {
        if (ahead.depth == depth && ahead.in_object[depth - 1]) {
            const struct name_search search =
                search_members(reader, &ahead, (struct column){.name = wanted}, name);
            if (search.match != NAME_DIFFERS && !ahead.problem) {
                name_search_finish(&search, "member", place);
                return true;
            }
        } else if (tree_next(&ahead, &item)) {
            place = item.value.place;
            if (ahead.depth > depth)
                tree_skip(&ahead, item.value);
        }
    }
    if (ahead.problem)
        reader->parser = ahead;
    return ahead.problem != NULL;
}

/* `before` is the number of columns that come before the record's own. */
static void settle_members(struct walker *reader, struct tree_value record, size_t before)
{
    for (size_t role = 0; role < reader->columns.count && !reader->parser.problem; role++) {
        struct column *const column = &reader->columns.chosen[role];
        struct buffer *const name = &reader->members[role];
        if (column->number > before)
            find_member(reader,
                        (struct column){.number = column->number - before, .name = column->name},
                        record.place, name);
        else if (column->number > 0)
            continue;
        else if (column->whole.len > 0 &&
                 find_in_any_record(reader, column->whole, record.place, name))
            column_take_whole(column);
        else if (!find_in_any_record(reader, column->name, record.place, name))
            find_member(reader, *column, record.place, name);
    }
    reader->knows_members = true;
}

static bool is_empty_collection(const struct walker *reader, struct tree_value value)
{
    if (!tree_is_collection(value))
        return false;
    struct tree_parser inside = tree_reenter(&reader->parser, value);
    struct tree_item item;
    return !tree_next(&inside, &item);
}

/* Returns "null" or "empty" if the field has no content, and otherwise NULL. */
static const char *gap_of(const struct walker *reader, struct tree_value field)
{
    if (field.kind == TREE_NULL)
        return "null";
    return field.text.len == 0 || is_empty_collection(reader, field) ? "empty" : NULL;
}

static void add_record_field(struct walker *reader, size_t role, struct tree_value field)
{
    const char *const what = role == KEY_COLUMN ? "key" : "value";
    const char *const gap = field.kind == TREE_STRING ? NULL : gap_of(reader, field);
    if (field.kind == TREE_ABSENT && !reader->settings->columns) {
        diag_error(field.place, "missing value: for a map, the data must be an object, or else "
                                "records whose fields --columns chooses");
    } else if (gap) {
        if (field.kind == TREE_ABSENT)
            diag_error(field.place, "missing %s: this record has no %s", what,
                       diag_quote(reader->columns.chosen[role].name).text);
        else
            diag_error(field.place, "missing %s: it is %s", what, gap);
        entries_advise_skip(field.place);
    } else if (tree_is_collection(field)) {
        diag_error(field.place, "found %s where a %s belongs", kind_names[field.kind], what);
    } else if (!decode(reader, field)) {
        diag_error(field.place, "%s %s has half of a surrogate pair, which is not a character",
                   what, diag_quote(field.text).text);
    } else {
        entries_add_field(reader->entries, reader->settings, &reader->columns, role,
                          buffer_span(&reader->decoded), field.place);
    }
}

static bool record_has_gap(const struct walker *reader, struct tree_value key)
{
    bool found = gap_of(reader, key) != NULL;
    for (size_t role = VALUE_COLUMN; role < reader->columns.count; role++)
        found |= gap_of(reader, reader->fields[role]) != NULL;
    return found;
}

/* Leaves out an entry for --skip-empty. The key is still tested against --exclude, which would
   otherwise warn that it matches no key. */
static void skip_entry(struct walker *reader, struct tree_value key)
{
    const bool has_key = !gap_of(reader, key) && !tree_is_collection(key) && decode(reader, key);
    struct span text = buffer_span(&reader->decoded);
    if (!has_key ||
        !entries_exclude(reader->entries, reader->settings, &reader->columns, &text, key.place))
        entries_skip_empty(reader->entries, reader->settings);
}

static void add_record_entry(struct walker *reader, struct tree_value key)
{
    if (reader->settings->skip_empty && record_has_gap(reader, key)) {
        skip_entry(reader, key);
        return;
    }
    add_record_field(reader, KEY_COLUMN, key);
    for (size_t role = VALUE_COLUMN; role < reader->columns.count && !reader->entries->is_dropping;
         role++)
        add_record_field(reader, role, reader->fields[role]);
}

/* If the key is an array, each of its elements becomes a key with the row's value. */
static void add_record_entries(struct walker *reader)
{
    const struct tree_value key = reader->fields[KEY_COLUMN];
    if (key.kind != TREE_ARRAY || is_empty_collection(reader, key)) {
        add_record_entry(reader, key);
        return;
    }
    struct tree_parser keys = tree_reenter(&reader->parser, key);
    for (struct tree_item item; !diag_stopped() && tree_next(&keys, &item);
         tree_skip(&keys, item.value))
        add_record_entry(reader, item.value);
}

static bool is_chosen(struct walker *reader, size_t role, const struct tree_item *item,
                      size_t number)
{
    if (item->name.kind == TREE_ABSENT)
        return reader->columns.chosen[role].number == number;
    const struct span wanted = buffer_span(&reader->members[role]);
    return span_equals(name_of_item(reader, item), wanted);
}

/* Reads a record, and stores its chosen columns in `reader->fields`. */
static void read_record(struct walker *reader, struct tree_value record, size_t before)
{
    struct tree_value *const fields = reader->fields;
    if (record.kind == TREE_OBJECT && !reader->knows_members)
        settle_members(reader, record, before);
    size_t number = before;
    for (struct tree_item item; tree_next(&reader->parser, &item);
         tree_skip(&reader->parser, item.value)) {
        number++;
        for (size_t role = 0; role < reader->columns.count; role++) {
            const size_t column = reader->columns.chosen[role].number;
            if ((column > 0 && column <= before) || !is_chosen(reader, role, &item, number))
                continue;
            if (fields[role].kind != TREE_ABSENT)
                diag_error(item.name.place, "member %s is given twice",
                           diag_quote(item.name.text).text);
            fields[role] = item.value;
        }
    }
}

static void ask_for_columns(struct walker *reader, const struct tree_item *row)
{
    const struct place place = row->value.place;
    const bool has_name = row->name.kind != TREE_ABSENT;
    const char *const form = has_name                       ? "1,VALUE"
                             : reader->settings->value_type ? "KEY,VALUE"
                                                            : "KEY";
    if (row->value.kind == TREE_OBJECT) {
        const struct name_list members = list_members(reader);
        diag_fatal(place, "this is a record; choose its fields with --columns=%s from %s", form,
                   members.count > 0 ? members.text : "its members");
    } else {
        diag_fatal(place,
                   "this is a record; choose its fields with --columns=%s by number, from %d", form,
                   1 + has_name);
    }
    if (has_name && !reader->settings->records)
        diag_note(place, "if the keys are inside this member, name it with --records");
    else if (row->value.kind == TREE_OBJECT && !reader->settings->records)
        diag_note(place, "if one of those members holds the records, name it with --records");
}

static void read_row(struct walker *reader, const struct tree_item *row)
{
    const size_t before = row->name.kind != TREE_ABSENT;
    struct tree_value *const fields = reader->fields;
    const bool is_record = tree_is_collection(row->value) &&
                           (reader->settings->columns || !is_empty_collection(reader, row->value));
    bool needs_value = false;
    for (size_t role = 0; role < reader->columns.count; role++) {
        const size_t number = reader->columns.chosen[role].number;
        fields[role] = (struct tree_value){TREE_ABSENT, span_of(""), row->value.place};
        if (before > 0 && number == 1)
            fields[role] = row->name;
        else if (!is_record && number == before + 1)
            fields[role] = row->value;
        needs_value |= before == 0 || number != 1;
    }

    if (!needs_value || !is_record)
        tree_skip(&reader->parser, row->value);
    else if (reader->settings->columns)
        read_record(reader, row->value, before);
    else
        ask_for_columns(reader, row);
    if (!reader->parser.problem && !diag_stopped())
        add_record_entries(reader);
}

static void read_rows(struct walker *reader)
{
    for (struct tree_item row; !diag_stopped() && tree_next(&reader->parser, &row);)
        read_row(reader, &row);
}

/* Many published files have a few facts about themselves, and one large member that holds the
   records. If the object that the parser has just entered looks like that, returns the name of the
   large member. Otherwise returns TREE_ABSENT. */
static struct tree_value find_wrapped(const struct walker *reader)
{
    enum { MAX_MEMBERS = 16, MANY_ITEMS = 8 };
    struct tree_parser ahead = reader->parser;
    struct tree_value largest = {.kind = TREE_ABSENT};
    size_t most = 0;
    size_t members = 0;
    size_t collections = 0;
    bool holds_keys = false;
    for (struct tree_item item; members <= MAX_MEMBERS && tree_next(&ahead, &item); members++) {
        struct tree_parser inside = ahead;
        struct tree_item first;
        const bool is_of_keys =
            item.value.kind == TREE_ARRAY && tree_next(&inside, &first) &&
            (first.value.kind == TREE_STRING || tree_is_collection(first.value));
        const size_t items = tree_skip(&ahead, item.value);
        collections += tree_is_collection(item.value);
        if (items > most) {
            most = items;
            largest = item.name;
            holds_keys = is_of_keys;
        }
    }
    const bool is_alone = members == 1 || (collections == 1 && holds_keys);
    const bool stands_out = most > (is_alone ? 1 : MANY_ITEMS * members);
    if (members > MAX_MEMBERS || !stands_out)
        largest.kind = TREE_ABSENT;
    return largest;
}

static void read_top_object(struct walker *reader)
{
    const struct settings *const settings = reader->settings;
    const struct tree_value wrapped = find_wrapped(reader);
    const bool is_numbered = settings->columns && reader->columns.chosen[KEY_COLUMN].number > 0;
    if (wrapped.kind != TREE_ABSENT && !is_numbered) {
        diag_warning(wrapped.place,
                     "the top object's members are read, but the keys seem to be "
                     "inside this one; use --records=%s",
                     diag_quote(wrapped.text).text);
        diag_note(wrapped.place,
                  "if the members' names are the keys, give --columns=1%s to silence this",
                  settings->value_type ? ",VALUE" : "");
    }
    read_rows(reader);
}

/* Reads the member of --records in the object that has just been entered. */
static void read_named_records(struct walker *reader, struct tree_value object)
{
    const struct column column = {.name = span_of(reader->settings->records)};
    struct buffer name = {0};
    find_member(reader, column, object.place, &name);
    for (struct tree_item item; !diag_stopped() && tree_next(&reader->parser, &item);) {
        if (!span_equals(name_of_item(reader, &item), buffer_span(&name)))
            tree_skip(&reader->parser, item.value);
        else if (tree_is_collection(item.value))
            read_rows(reader);
        else
            diag_fatal(item.value.place, "--records names %s, not an array or an object",
                       kind_names[item.value.kind]);
    }
    buffer_free(&name);
}

static void read_groups(struct walker *reader)
{
    reader->reads_groups = true;
    for (struct tree_item group; !diag_stopped() && tree_next(&reader->parser, &group);) {
        if (group.value.kind == TREE_OBJECT)
            read_named_records(reader, group.value);
        else
            diag_fatal(
                group.value.place,
                "--records names a member of an object, but the file is an array that has %s",
                kind_names[group.value.kind]);
    }
}

void records_walk(struct tree_parser *parser, struct tree_value root,
                  const struct settings *settings, struct entries *entries)
{
    struct walker reader = {settings, entries, *parser, .columns = settings_columns(settings)};
    entries->doubts.is_data = true;
    if (root.kind == TREE_OBJECT && settings->records)
        read_named_records(&reader, root);
    else if (root.kind == TREE_ARRAY && settings->records)
        read_groups(&reader);
    else if (root.kind == TREE_OBJECT)
        read_top_object(&reader);
    else if (root.kind == TREE_ARRAY)
        read_rows(&reader);
    else if (!parser->problem)
        diag_fatal(root.place, "expected a %s array or object, but found %s", parser->syntax->name,
                   kind_names[root.kind]);
    *parser = reader.parser;
    for (size_t role = 0; role < MAX_CHOSEN_COLUMNS; role++)
        buffer_free(&reader.members[role]);
    buffer_free(&reader.decoded);
}
