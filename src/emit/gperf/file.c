#include "emit/gperf/file.h"

#include <stdlib.h>

#include "emit/data/user_code.h"
#include "emit/gperf/words.h"
#include "emit/lookup/search.h"
#include "emit/spelling/identifiers.h"
#include "emit/spelling/list_line.h"
#include "support/memory.h"
#include "syntax/c_token.h"

static bool is_cplusplus(const struct gperf_options *options)
{
    return strcmp(gperf_get(options, GPERF_LANGUAGE), "C++") == 0;
}

static void write_code(const struct emitter *emitter, struct span text, uint32_t line)
{
    uint32_t next_line = 0;
    for (; span_starts(text, "\n"); line++)
        text = span_drop(text, 1);
    text.len -= span_ends(text, "\n");
    if (text.len > 0)
        user_code_write_numbered(emitter, (struct user_code){"", text, ""}, line, &next_line);
}

/* If `code` opens a namespace and does not close it, returns the offset of the line that opens it.
   Otherwise returns the length of `code`. */
static size_t find_open_namespace(struct span code)
{
    size_t start = code.len;
    size_t depth = 0;
    bool at_line_start = true;
    for (struct span rest = code; rest.len > 0;) {
        const size_t at = code.len - rest.len;
        const struct c_token token = c_token_take(&rest, C_WITH_CXX);
        if (depth == 0 && at_line_start && start == code.len && c_token_is(token, "namespace"))
            start = at;
        if (token.symbol == '{')
            depth++;
        else if (token.symbol == '}' && depth > 0)
            depth--;
        if (depth == 0 && (token.symbol == '}' || token.symbol == ';'))
            start = code.len;
        at_line_start = token.kind == C_NEWLINE || (at_line_start && token.kind == C_BLANKS);
    }
    return start;
}

/* <string.h> must come after any configuration macros in the prologue, but before any namespace
   that the prologue leaves open. */
static void write_prologue(const void *context)
{
    const struct emitter *const emitter = context;
    const struct gperf_code prologue = emitter->request->gperf_file.prologue;
    if (prologue.text.len == 0)
        return;
    const struct span first =
        span_take(prologue.text, gperf_has(&emitter->request->gperf_options, GPERF_INCLUDES)
                                     ? find_open_namespace(prologue.text)
                                     : SIZE_MAX);
    write_code(emitter, first, prologue.line);
    if (first.len < prologue.text.len) {
        writer_text(emitter->writer, "\n#include <string.h>\n");
        write_code(emitter, span_drop(prologue.text, first.len),
                   prologue.line + (uint32_t)span_count(first, '\n'));
    }
}

static void write_struct_declaration(const void *context)
{
    const struct emitter *const emitter = context;
    const struct gperf_file *const file = &emitter->request->gperf_file;
    if (gperf_has(&emitter->request->gperf_options, GPERF_OMIT_STRUCT) ||
        file->struct_declaration.len == 0)
        return;
    write_code(emitter, buffer_span(&file->struct_declaration), file->struct_line);
}

static void write_epilogue(const void *context)
{
    const struct emitter *const emitter = context;
    const struct gperf_code epilogue = emitter->request->gperf_file.epilogue;
    if (epilogue.text.len > 0)
        write_code(emitter, epilogue.text, epilogue.line);
}

static void write_constants(const void *context)
{
    const struct gperf_words *const words = context;
    const struct gperf_options *const options = &words->emitter->request->gperf_options;
    const char *const prefix = gperf_get(options, GPERF_CONSTANTS_PREFIX);
    const struct length_range lengths = shape_key_lengths(&words->emitter->table->keys);
    const struct {
        const char *name;
        size_t value;
    } constants[] = {
        {"TOTAL_KEYWORDS", words->entries->count},
        {"MIN_WORD_LENGTH", lengths.min},
        {"MAX_WORD_LENGTH", lengths.max},
        {"MIN_HASH_VALUE", 0},
        {"MAX_HASH_VALUE", words->entries->count - 1},
    };
    struct writer *const writer = words->emitter->writer;
    for (size_t i = 0; i < COUNT_OF(constants); i++) {
        const char *const name = constants[i].name;
        if (gperf_has(options, GPERF_ENUM))
            writer_format(writer, "    %s%s = %zu%s\n", prefix, name, constants[i].value,
                          i + 1 < COUNT_OF(constants) ? "," : "");
        else
            writer_format(writer, "#undef %s%s\n#define %s%s %zu\n", prefix, name, prefix, name,
                          constants[i].value);
    }
}

static void write_downcase(const void *context)
{
    const struct emitter *const emitter = context;
    struct list_line line = {.writer = emitter->writer};
    for (int c = 0; c <= UINT8_MAX; c++)
        list_line_add(&line, "%d", c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
    list_line_end(&line);
}

static void bind_names(struct template_scope *scope, const struct gperf_options *options)
{
    static const struct {
        const char *hole;
        enum gperf_option option;
    } names[] = {
        {"class_name", GPERF_CLASS_NAME},   {"hash_name", GPERF_HASH_NAME},
        {"lookup_name", GPERF_LOOKUP_NAME}, {"pool_name", GPERF_POOL_NAME},
        {"words_name", GPERF_WORDS_NAME},   {"lengths_name", GPERF_LENGTHS_NAME},
    };
    static const struct {
        const char *flag;
        enum gperf_option option;
    } flags[] = {
        {"WITH_STRUCT", GPERF_STRUCT_TYPE},      {"WITH_PIC", GPERF_PIC},
        {"WITH_GLOBAL", GPERF_GLOBAL_TABLE},     {"WITH_ENUM", GPERF_ENUM},
        {"WITH_LENGTHS", GPERF_COMPARE_LENGTHS}, {"WITH_STRNCMP", GPERF_COMPARE_STRNCMP},
        {"WITH_STRING_H", GPERF_INCLUDES},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        template_text(scope, names[i].hole,
                      memory_format("%s", gperf_get(options, names[i].option)));
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        template_flag(scope, flags[i].flag, gperf_has(options, flags[i].option));
    template_text(scope, "constants_prefix",
                  memory_format("%s", gperf_get(options, GPERF_CONSTANTS_PREFIX)));
    template_flag(scope, "WITH_CLASS", is_cplusplus(options));
    template_flag(scope, "WITH_GLOBAL_POOL",
                  gperf_has(options, GPERF_GLOBAL_TABLE) || gperf_has(options, GPERF_STRUCT_TYPE));
}

static void bind_types(struct template_scope *scope, const struct request *request)
{
    const struct gperf_options *const options = &request->gperf_options;
    const struct span type = buffer_span(&request->gperf_file.struct_type);
    const bool is_struct = gperf_has(options, GPERF_STRUCT_TYPE);
    const bool pic = gperf_has(options, GPERF_PIC);
    const bool readonly = gperf_has(options, GPERF_READONLY);

    template_code(scope, "const", "%s", readonly ? "const " : "");
    if (is_struct) {
        const char *const qualifier = readonly && !span_starts(type, "const ") ? "const " : "";
        char *const entry = memory_format("%s%.*s", qualifier, (int)type.len, type.data);
        template_text(scope, "entry_type", memory_format("%s", entry));
        template_text(scope, "return_type", entry);
    } else {
        static const char *const types[2][2] = {{"const char *", "const char *const"},
                                                {"int", "const int"}};
        template_code(scope, "entry_type", "%s", types[pic][readonly]);
        template_code(scope, "return_type", "const char");
    }
    template_text(
        scope, "keyword",
        memory_format("%s%s%s[%sword]%s%s", pic ? gperf_get(options, GPERF_POOL_NAME) : "",
                      pic ? " + " : "", gperf_get(options, GPERF_WORDS_NAME), scope->private_prefix,
                      is_struct ? "." : "", is_struct ? gperf_get(options, GPERF_SLOT_NAME) : ""));
}

static void bind_comparison(struct emitter *emitter)
{
    static const char *const comparisons[][3] = {
        {"GPERF_CASE_STRCMP", "gperf_case_strcmp", ""},
        {"GPERF_CASE_STRNCMP", "gperf_case_strncmp", ", len"},
        {"GPERF_CASE_MEMCMP", "gperf_case_memcmp", ", len"},
    };
    struct template_scope *const scope = emitter->scope;
    const struct gperf_options *const options = &emitter->request->gperf_options;
    const struct span file = buffer_span(&emitter->request->gperf_file.text);
    const char *const *const comparison =
        comparisons[gperf_has(options, GPERF_COMPARE_LENGTHS)
                        ? 2
                        : gperf_has(options, GPERF_COMPARE_STRNCMP)];
    template_code(scope, "compare_macro", "%s", comparison[0]);
    template_code(scope, "compare_function", "%s", comparison[1]);
    template_code(scope, "compare_length", "%s", comparison[2]);
    template_flag(scope, "WITH_CASE_HELPERS",
                  gperf_has(options, GPERF_IGNORE_CASE) && (span_contains(file, comparison[1]) ||
                                                            span_contains(file, "gperf_downcase")));
    template_block(scope, "downcase", write_downcase, emitter);
}

struct footprint gperf_write(struct writer *writer, const struct request *request,
                             const struct fks_table *table)
{
    /* The private names get their prefix from the class, or in C from the hash function. Two tables
       in one translation unit must already differ in that name. */
    const struct gperf_options *const options = &request->gperf_options;
    char *const name = identifier_from(
        span_of(gperf_get(options, is_cplusplus(options) ? GPERF_CLASS_NAME : GPERF_HASH_NAME)));
    struct emitter emitter;
    struct gperf_words words;
    emitter_open(&emitter, writer, name, request, table);
    struct template_scope *const scope = emitter.scope;
    free(name);

    template_flag(scope, "WITH_WORDS_AS_KEYS", request->settings.tune == FKS_TUNE_SIZE);
    search_bind(&emitter);
    gperf_words_bind(&words, &emitter);
    bind_names(scope, options);
    bind_types(scope, request);
    bind_comparison(&emitter);
    template_block(scope, "prologue", write_prologue, &emitter);
    template_block(scope, "struct_declaration", write_struct_declaration, &emitter);
    template_block(scope, "constants", write_constants, &words);
    template_block(scope, "epilogue", write_epilogue, &emitter);
    return emitter_finish(&emitter, "gperf.c.in");
}
