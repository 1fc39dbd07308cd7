/* All that differs between POSIX and Windows. The standard streams are binary on both. */
#ifndef SUPPORT_SYSTEM_H
#define SUPPORT_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "support/buffer.h"

/* The characters that end the directory part of a path. */
extern const char system_separators[];

enum file_kind { FILE_KIND_REGULAR, FILE_KIND_DIRECTORY, FILE_KIND_OTHER };

struct file_identity {
    enum file_kind kind;
    uint64_t device;
    uint64_t number;
};

/* Follows links, and knows /dev/stdin and /dev/stdout. Sets errno if it fails. */
bool system_identify(const char *path, struct file_identity *identity);

/* Whether two names in one directory would be one file. */
bool system_same_name(const char *left, const char *right);

/* Whether `path` is a symbolic link. If so, stores what it holds. */
bool system_read_link(const char *path, char *target, size_t size);

/* Whether the files in `directory` are a process's descriptors, as in /dev/fd. */
bool system_lists_descriptors(const char *directory);

/* Whether what is written to `stream` can be written over later. */
bool system_can_rewind(FILE *stream);

/* As mkstemp(). The file can be removed while it is open, and is fit to replace `target`: it has
   that file's owner and mode, or else those of any new file. */
int system_create_temporary(char *pattern, const char *target);

/* Renames `from` over `to` in one step. Sets errno if it fails. */
bool system_replace(const char *from, const char *to);

/* Has `clean_up` called before a signal ends the program, and makes a write past a limit on file
   sizes fail like one to a full disk. */
void system_catch_signals(void (*clean_up)(void));

/* Signals wait from a call with true until one with false. */
void system_hold_signals(bool hold);

/* Adds `word` as it would be typed to sh, or to cmd.exe. */
void system_add_shell_word(struct buffer *command, struct span word);

/* A clock that never runs backwards. */
int64_t system_milliseconds(void);

#endif
