/* Fills in the files of templates/. They are C, but for these things:

     #if, #elif, #else, #endif   resolved here if the condition is made of WITH_X and USED(phf_x),
                                 which may take ! and be joined by either && or ||
     USED(phf_x)                 whether any code that is written names phf_x
     #include "file"             another template
     // at the start of a line   a remark that is not copied
     @hole@                      text or code; alone on a line, any number of whole lines
     @hole[i]@                   the code bound to "hole[]", with i for each $
     NAME_  UPPER_  phf_         the prefix of public names, constants and private names
     PRIVATE, uint8_t, ...       words that each dialect spells in its own way

   Each hole and flag is spelled out where it is bound, so grep finds both ends.
   Text in a hole is never scanned, so a user's text cannot act as a marker. */
#ifndef EMIT_SPELLING_TEMPLATE_H
#define EMIT_SPELLING_TEMPLATE_H

#include "emit/spelling/dialect.h"
#include "support/writer.h"

/* Made from templates/ at build time. Both arrays end with NULL. */
struct template_file {
    const char *name;
    const char *const *lines;
};
extern const struct template_file template_files[];

typedef void template_block_writer(const void *context);

/* Set the first five members, and zero the rest. */
struct template_scope {
    struct writer *writer;
    char *public_prefix; /* the scope owns these three */
    char *upper_prefix;
    char *private_prefix;
    enum dialect dialect;

    struct buffer bindings;
    struct buffer used; /* private names, each between blanks */
    bool rehearsing;
    bool blank_line_due;
};

void template_flag(struct template_scope *scope, const char *name, bool on);

/* Takes `text`, which must come from malloc. */
void template_text(struct template_scope *scope, const char *name, char *text);

/* For our own C, in which prefixes and words are replaced as they are in a template. */
void template_code(struct template_scope *scope, const char *name, const char *format, ...)
    PRINTF_LIKE(3);

void template_number(struct template_scope *scope, const char *name, uint64_t number);

/* `write` writes straight to the writer. USED() does not see what it writes. */
void template_block(struct template_scope *scope, const char *name, template_block_writer *write,
                    const void *context);

/* `code`, or the code that is bound to `name`, with `index` for each $, in a new string. */
char *template_substitute(const char *code, const char *index);
char *template_fill(const struct template_scope *scope, const char *name, const char *index);

/* Writes our own C, as template_code() would have it written. */
void template_write(struct template_scope *scope, const char *format, ...) PRINTF_LIKE(2);

/* Learns which names `file` uses, and writes nothing. It must come before template_expand(). */
void template_rehearse(struct template_scope *scope, const char *file);

/* `name` is without its phf_. */
bool template_uses(const struct template_scope *scope, const char *name);

void template_expand(struct template_scope *scope, const char *file);
void template_scope_free(struct template_scope *scope);

#endif
