/* Everything that differs between POSIX and Windows. On both systems, paths and arguments are bytes
   (UTF-8 on Windows), and streams are in binary mode. */
#ifndef SUPPORT_SYSTEM_H
#define SUPPORT_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "support/buffer.h"

/* Call this first, with main()'s parameters. Returns the arguments to use in place of `argv`. */
char *const *system_start(int argc, char *const *argv);

/* Like fopen(). */
FILE *system_open(const char *path, const char *mode);

/* Removes a file if it can. A signal handler may call this. */
void system_remove(const char *path);

bool system_is_terminal(FILE *stream);

/* Returns the size of a regular file, or 0 for any other stream. */
uint64_t system_size_of(FILE *stream);

/* The characters that end the directory part of a path. */
extern const char system_separators[];

enum file_kind { FILE_KIND_REGULAR, FILE_KIND_DIRECTORY, FILE_KIND_OTHER };

struct file_identity {
    enum file_kind kind;
    uint64_t device;
    uint64_t number;
};

/* Finds out which file a path leads to. Follows links, and understands /dev/stdin and /dev/stdout.
   Sets errno if it fails. */
bool system_identify(const char *path, struct file_identity *identity);

/* Whether two names in one directory would be one file. */
bool system_same_name(const char *left, const char *right);

/* Returns whether `path` is a symbolic link. If so, stores the link's text in `target`. */
bool system_read_link(const char *path, char *target, size_t size);

/* Whether the files in `directory` are a process's descriptors, as in /dev/fd. */
bool system_lists_descriptors(const char *directory);

/* Whether it is possible to seek back in `stream` and overwrite what was written. */
bool system_can_rewind(FILE *stream);

/* Like mkstemp(), but returns a stream, and the file is made ready to replace `target`. It gets the
   owner and mode of `target`, or those of a new file if `target` does not exist. The file can be
   removed while it is open. */
FILE *system_create_temporary(char *pattern, const char *target);

/* Renames `from` over `to` in one step. Sets errno if it fails. */
bool system_replace(const char *from, const char *to);

/* Arranges for `clean_up` to be called before a signal ends the program. Also makes a write that
   passes the limit on file sizes fail with an error, in place of a signal. */
void system_catch_signals(void (*clean_up)(void));

/* A call with true blocks signals, and a call with false unblocks them. */
void system_hold_signals(bool hold);

/* Adds `word` with the quotes that it needs as an argument in sh, or in cmd.exe on Windows. */
void system_add_shell_word(struct buffer *command, struct span word);

/* A clock that never runs backwards. */
int64_t system_milliseconds(void);

#endif
