/* Expands the files in templates/. A template is C, with these additions:

     @hole@                      A hole: the text or code that is bound to this name goes here.
                                 A hole that is alone on its line may become any number of lines.
     @hole[i]@                   The code that is bound to "hole[]", with i in place of each $.
     #if, #elif, #else, #endif   Resolved here if the condition has only WITH_X flags and
                                 USED(phf_x). Each may have a !, and they may be joined by && or by
                                 ||, but not by both. Any other #if is copied to the output.
     USED(phf_x)                 True if any code in the output names phf_x.
     #include "file"             Expands another template.
     #include "file" as variant  The same, but the variant's own holes and flags take precedence. So
                                 one template can be written several times, with differences.
     // at the start of a line   A comment for maintainers, which is not copied.
     NAME_  UPPER_  phf_         Replaced by the prefix of public names, of macros, and of private
                                 names.
     PRIVATE, uint8_t, ...       Words that each dialect spells in its own way; see dialect.c.

   The name of each hole and flag is written in full where it is bound, so grep finds both the
   template and the C code. The user's text in a hole is never searched for any of the above. */
#ifndef EMIT_SPELLING_TEMPLATE_H
#define EMIT_SPELLING_TEMPLATE_H

#include "emit/spelling/dialect.h"
#include "support/symbols.h"
#include "support/writer.h"

/* The templates, which are embedded at build time. The array of files and each array of lines end
   with NULL. */
struct template_file {
    const char *name;
    const char *const *lines;
};
extern const struct template_file template_files[];

typedef void template_block_writer(const void *context);

/* Set the first five members, and zero the rest. */
struct template_scope {
    struct writer *writer;
    char *public_prefix; /* template_scope_free() frees the three prefixes */
    char *upper_prefix;
    char *private_prefix;
    enum dialect dialect;

    /* If this is not NULL, template_find_uses() adds each name that it meets after NAME_. */
    struct symbols *public_names;

    /* While this is not empty, new bindings belong to that variant. */
    struct span variant;

    struct buffer bindings;
    struct buffer used; /* the private names that are used, each between blanks */
    bool is_dry_run;
    bool blank_line_due;
};

/* Each name may be bound only once. */
void template_flag(struct template_scope *scope, const char *name, bool on);

/* Binds a hole to text that is copied as it is. `text` must come from malloc(), and the scope frees
   it. */
void template_text(struct template_scope *scope, const char *name, char *text);

/* Binds a hole to our own C code. Prefixes and dialect words in the code are replaced, as in a
   template. */
void template_code(struct template_scope *scope, const char *name, const char *format, ...)
    PRINTF_LIKE(3);

void template_number(struct template_scope *scope, const char *name, uint64_t number);

/* Binds a hole to a function that writes directly to the writer. USED() does not see the names that
   the function writes. */
void template_block(struct template_scope *scope, const char *name, template_block_writer *write,
                    const void *context);

/* These return a new string with `index` in place of each $. The first works on `code`, and the
   second on the code that is bound to the hole `name`. */
char *template_substitute(const char *code, const char *index);
char *template_fill(const struct template_scope *scope, const char *name, const char *index);

/* Writes our own C code, with prefixes and dialect words replaced. */
void template_write(struct template_scope *scope, const char *format, ...) PRINTF_LIKE(2);

/* Finds out which private names `file` uses, and writes nothing. Call this before
   template_expand(). */
void template_find_uses(struct template_scope *scope, const char *file);

/* Whether the output uses the private name phf_`name`. */
bool template_uses(const struct template_scope *scope, const char *name);

void template_expand(struct template_scope *scope, const char *file);
void template_scope_free(struct template_scope *scope);

#endif
