/* What shapes a table. The command line and YAML files set these by the same names. */
#ifndef REQUEST_SETTINGS_H
#define REQUEST_SETTINGS_H

#include "fks/table.h"
#include "support/buffer.h"

enum setting {
    SETTING_NAME,
    SETTING_KEY_TYPE,
    SETTING_IGNORE_CASE,
    SETTING_VALUE_TYPE,
    SETTING_INCLUDE,
    SETTING_ENUM,
    SETTING_CONTAINS_ONLY,
    SETTING_BATCH,
    SETTING_STATIC,
    SETTING_LAYOUT,
    SETTING_SEED,
    SETTING_DUPLICATES,
    SETTING_COUNT
};

enum format { FORMAT_LIST, FORMAT_RAW, FORMAT_YAML, FORMAT_GPERF };

/* All zeros are the defaults. */
struct settings {
    char *name;
    enum fks_key_type key_type;
    bool ignore_case;
    char *value_type;       /* NULL for a set */
    struct buffer includes; /* one a line, with its quotes or angle brackets */
    bool with_enum;
    bool contains_only;
    bool with_batch;
    bool is_static;
    enum fks_layout layout;
    uint64_t seed;
    bool keep_first_duplicate;

    enum format format;
    const char *encoding;
    bool on_command_line[SETTING_COUNT];
};

/* Each list ends with NULL. */
extern const char *const setting_names[];
extern const char *const key_type_names[];
extern const char *const layout_names[];
extern const char *const format_names[];

/* The format that a file name implies. NULL is standard input. */
enum format format_of_path(const char *path);

/* A flag has no argument on the command line, and is true or false in YAML. */
bool setting_is_flag(enum setting setting);

/* A flag takes "true" or "false". Returns NULL, or what the setting expects instead. */
const char *settings_set(struct settings *settings, enum setting setting, const char *text);

/* Returns NULL, or why the settings cannot go together. */
const char *settings_conflict(const struct settings *settings);

/* Whether values are text for us to quote, not C. */
bool settings_has_text_values(const struct settings *settings);

void settings_free(struct settings *settings);

#endif
