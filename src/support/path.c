#include "support/path.h"

#include <errno.h>
#include <stdlib.h>

#include "support/memory.h"
#include "support/span.h"
#include "support/system.h"

enum { MAX_LINKS = 40, MAX_LINK_LEN = 4096 };

const char *path_base(const char *path)
{
    const char *base = path;
    for (; *path; path++)
        if (strchr(system_separators, *path))
            base = path + 1;
    return base;
}

/* Returns the path of `name` in the directory that `path` is in. */
static char *beside(const char *path, const char *name)
{
    return memory_format("%.*s%s", name[0] == '/' ? 0 : (int)(path_base(path) - path), path, name);
}

bool path_is_descriptor(const char *path)
{
    char *const directory = beside(path, ".");
    const bool is_descriptor = strcmp(path, "/dev/stdout") == 0 ||
                               strcmp(path, "/dev/stderr") == 0 ||
                               system_lists_descriptors(directory);
    free(directory);
    return is_descriptor;
}

char *path_follow_links(const char *path)
{
    char *current = memory_format("%s", path);
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[MAX_LINK_LEN + 1];
        if (path_is_descriptor(current) || !system_read_link(current, target, sizeof target))
            return current;
        char *const next = beside(current, target);
        free(current);
        current = next;
    }
    free(current);
    errno = ELOOP;
    return NULL;
}

static bool same_identity(const char *left, const char *right, enum file_kind kind)
{
    struct file_identity one;
    struct file_identity other;
    return system_identify(left, &one) && system_identify(right, &other) && one.kind == kind &&
           one.device == other.device && one.number == other.number;
}

bool path_same_file(const char *left, const char *right)
{
    struct file_identity existing;
    if (system_identify(left, &existing))
        return same_identity(left, right, FILE_KIND_REGULAR);

    char *const left_target = path_follow_links(left);
    char *const right_target = path_follow_links(right);
    bool same = false;
    if (left_target && right_target &&
        system_same_name(path_base(left_target), path_base(right_target))) {
        char *const left_directory = beside(left_target, ".");
        char *const right_directory = beside(right_target, ".");
        same = same_identity(left_directory, right_directory, FILE_KIND_DIRECTORY);
        free(left_directory);
        free(right_directory);
    }
    free(left_target);
    free(right_target);
    return same;
}

bool path_has_extension(const char *path, const char *extension)
{
    const char *const dot = path ? strrchr(path, '.') : NULL;
    return dot && span_is_in_any_case(span_of(dot + 1), extension);
}

bool path_has_yaml_extension(const char *path)
{
    return path_has_extension(path, "yaml") || path_has_extension(path, "yml");
}

bool path_has_cxx_extension(const char *path)
{
    static const char *const extensions[] = {"cc", "cpp", "cxx", "hh", "hpp", "hxx"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (path_has_extension(path, extensions[i]))
            return true;
    return false;
}
