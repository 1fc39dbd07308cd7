#include "support/path.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/memory.h"
#include "support/span.h"

enum { MAX_LINKS = 40, MAX_LINK_LEN = 4096 };

const char *path_base(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool path_is_standard(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

bool path_is_descriptor(const char *path)
{
    const struct span name = span_of(path);
    return span_is(name, "/dev/stdout") || span_is(name, "/dev/stderr") ||
           span_starts(name, "/dev/fd/") ||
           (span_starts(name, "/proc/") && span_contains(name, "/fd/"));
}

/* `name` in the directory of `path`. */
static char *beside(const char *path, const char *name)
{
    return memory_format("%.*s%s", name[0] == '/' ? 0 : (int)(path_base(path) - path), path, name);
}

char *path_follow_links(const char *path)
{
    char *current = memory_format("%s", path);
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[MAX_LINK_LEN + 1];
        const ssize_t len =
            path_is_descriptor(current) ? -1 : readlink(current, target, MAX_LINK_LEN);
        if (len < 0)
            return current;
        target[len] = '\0';
        char *const next = beside(current, target);
        free(current);
        current = next;
    }
    free(current);
    errno = ELOOP;
    return NULL;
}

static bool same_inode(const char *left, const char *right, mode_t type)
{
    struct stat left_status;
    struct stat right_status;
    return stat(left, &left_status) == 0 && stat(right, &right_status) == 0 &&
           (left_status.st_mode & S_IFMT) == type && left_status.st_dev == right_status.st_dev &&
           left_status.st_ino == right_status.st_ino;
}

bool path_same_file(const char *left, const char *right)
{
    if (access(left, F_OK) == 0)
        return same_inode(left, right, S_IFREG);

    char *const left_target = path_follow_links(left);
    char *const right_target = path_follow_links(right);
    bool same = false;
    if (left_target && right_target &&
        strcmp(path_base(left_target), path_base(right_target)) == 0) {
        char *const left_directory = beside(left_target, ".");
        char *const right_directory = beside(right_target, ".");
        same = same_inode(left_directory, right_directory, S_IFDIR);
        free(left_directory);
        free(right_directory);
    }
    free(left_target);
    free(right_target);
    return same;
}
