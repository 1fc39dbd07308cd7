/* File names. */
#ifndef SUPPORT_PATH_H
#define SUPPORT_PATH_H

#include <stdbool.h>
#include <string.h>

/* Returns the file's name without its directory. */
const char *path_base(const char *path);

/* Whether `path` is NULL or "-", which stand for standard input or output. */
static inline bool path_is_standard(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

/* Whether `path`, which may be NULL, ends in a dot and `extension`, in any letter case. */
bool path_has_extension(const char *path, const char *extension);
bool path_has_yaml_extension(const char *path);
bool path_has_cxx_extension(const char *path);

/* Whether `path` names a descriptor that the process already has, such as /dev/fd/3. */
bool path_is_descriptor(const char *path);

/* Follows symbolic links, and returns the name of the file that writing to `path` would change.
   That file need not exist. The name of a descriptor, such as /dev/fd/3, is not followed further.
   Returns a new string, or NULL with errno set. */
char *path_follow_links(const char *path);

/* Whether two paths lead to one regular file, or would if it were created. */
bool path_same_file(const char *left, const char *right);

#endif
