/* Fills in the files of templates/. They are C, but for these things:

     #if WITH_X, #elif, #else, #endif   resolved here; flags may take ! and be joined by && or ||
     #include "file"                    another template
     // at the start of a line          a remark that is not copied
     @hole@                             text; alone on a line, any number of whole lines
     NAME_  UPPER_  phf_                the prefix of public names, constants and private names

   What fills a hole is never scanned again, so a user's text cannot act as a marker. */
#ifndef EMIT_TEMPLATE_H
#define EMIT_TEMPLATE_H

#include "support/writer.h"

/* Made from templates/ at build time. Both arrays end with NULL. */
struct template_file {
    const char *name;
    const char *const *lines;
};
extern const struct template_file template_files[];

enum { TEMPLATE_MAX_BINDINGS = 128 };

typedef void template_block_writer(const void *context);

struct template_binding {
    const char *name;
    bool on;
    char *text;
    template_block_writer *write;
    const void *context;
};

/* Set the first five members, and zero the rest. */
struct template_scope {
    struct writer *writer;
    char *public_prefix; /* the scope owns these three */
    char *upper_prefix;
    char *private_prefix;
    bool c89; /* names from <stdint.h> and the like take the private prefix */

    size_t binding_count;
    struct template_binding bindings[TEMPLATE_MAX_BINDINGS];
    bool blank_line_due;
    bool directive_continues;
};

/* `name` is without its WITH_. */
void template_flag(struct template_scope *scope, const char *name, bool on);

/* Takes `text`, which must come from malloc. */
void template_text(struct template_scope *scope, const char *name, char *text);

/* As template_text(), for our own C, in which prefixes are replaced. Set the prefixes first. */
void template_code(struct template_scope *scope, const char *name, const char *code);

void template_number(struct template_scope *scope, const char *name, uint64_t number);

/* `write` writes straight to the writer. */
void template_block(struct template_scope *scope, const char *name, template_block_writer *write,
                    const void *context);

void template_expand(struct template_scope *scope, const char *file);
void template_scope_free(struct template_scope *scope);

#endif
