#include "support/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

static void (*volatile before_dying)(void);

static bool needs_quotes(struct span word)
{
    for (size_t i = 0; i < word.len; i++)
        if (!is_identifier_char(word.data[i]) && !strchr("+,-.:=@", word.data[i]) &&
            !strchr(system_separators, word.data[i]))
            return true;
    return word.len == 0;
}

#ifndef _WIN32

#include <fnmatch.h>
#include <signal.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

const char system_separators[] = "/";

bool system_identify(const char *path, struct file_identity *identity)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    *identity = (struct file_identity){S_ISREG(status.st_mode)   ? FILE_KIND_REGULAR
                                       : S_ISDIR(status.st_mode) ? FILE_KIND_DIRECTORY
                                                                 : FILE_KIND_OTHER,
                                       (uint64_t)status.st_dev, (uint64_t)status.st_ino};
    return true;
}

bool system_same_name(const char *left, const char *right)
{
    return strcmp(left, right) == 0;
}

bool system_read_link(const char *path, char *target, size_t size)
{
    const ssize_t len = readlink(path, target, size - 1);
    if (len >= 0)
        target[len] = '\0';
    return len >= 0;
}

bool system_lists_descriptors(const char *directory)
{
    /* The path is resolved first, because a link such as /proc/self/cwd leads out of /proc
       again. */
    char *const real = realpath(directory, NULL);
    const bool lists =
        real && (strcmp(real, "/dev/fd") == 0 || fnmatch("/proc/*/fd", real, 0) == 0);
    free(real);
    return lists;
}

bool system_can_rewind(FILE *stream)
{
    const int descriptor = fileno(stream);
    return lseek(descriptor, 0, SEEK_CUR) >= 0 && !(fcntl(descriptor, F_GETFL) & O_APPEND) &&
           !isatty(descriptor);
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

int system_create_temporary(char *pattern, const char *target)
{
    struct stat old;
    const bool replaces = stat(target, &old) == 0;
    const int descriptor = mkstemp(pattern);
    if (descriptor < 0)
        return descriptor;
    /* Failures are ignored here. Only root may set a file's owner, and some file systems have no
       modes. */
    if (replaces && fchown(descriptor, old.st_uid, old.st_gid) != 0)
        errno = 0;
    fchmod(descriptor, replaces ? old.st_mode & 0777 : new_file_mode());
    return descriptor;
}

bool system_replace(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

static void die_cleanly(int number)
{
    before_dying();
    signal(number, SIG_DFL);
    raise(number);
}

void system_catch_signals(void (*clean_up)(void))
{
    static const int fatal[] = {SIGALRM, SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGXCPU, 0};
    before_dying = clean_up;
    signal(SIGXFSZ, SIG_IGN);
    for (const int *number = fatal; *number; number++) {
        /* A signal that our parent ignores, as nohup does, stays ignored. */
        struct sigaction action;
        if (sigaction(*number, NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action.sa_handler = die_cleanly;
            sigaction(*number, &action, NULL);
        }
    }
}

void system_hold_signals(bool hold)
{
    static sigset_t previous;
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, hold ? &all : &previous, hold ? &previous : NULL);
}

void system_add_shell_word(struct buffer *command, struct span word)
{
    const char *const quote = needs_quotes(word) ? "'" : "";
    buffer_add_text(command, quote);
    for (size_t i = 0; i < word.len; i++) {
        if (word.data[i] == '\'')
            buffer_add_text(command, "'\\'");
        buffer_add_char(command, word.data[i]);
    }
    buffer_add_text(command, quote);
}

int64_t system_milliseconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

#else

#include <io.h>
#include <windows.h>

enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

const char system_separators[] = "/\\:";

/* Some builds of MinGW expand wildcards in arguments, such as the * of gperf's -k or of a type. */
int _dowildcard = 0;

__attribute__((constructor)) static void make_streams_binary(void)
{
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
}

static bool fail(void)
{
    const DWORD error = GetLastError();
    errno = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ? ENOENT
            : error == ERROR_DISK_FULL                                     ? ENOSPC
            : error == ERROR_INVALID_NAME                                  ? EINVAL
                                                                           : EACCES;
    return false;
}

static struct file_identity identify(HANDLE file)
{
    BY_HANDLE_FILE_INFORMATION about;
    if (GetFileType(file) != FILE_TYPE_DISK || !GetFileInformationByHandle(file, &about))
        return (struct file_identity){.kind = FILE_KIND_OTHER};
    return (struct file_identity){
        about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? FILE_KIND_DIRECTORY : FILE_KIND_REGULAR,
        about.dwVolumeSerialNumber, (uint64_t)about.nFileIndexHigh << 32 | about.nFileIndexLow};
}

bool system_identify(const char *path, struct file_identity *identity)
{
    const bool is_input = strcmp(path, "/dev/stdin") == 0;
    if (is_input || strcmp(path, "/dev/stdout") == 0) {
        *identity = identify(GetStdHandle(is_input ? STD_INPUT_HANDLE : STD_OUTPUT_HANDLE));
        return true;
    }
    HANDLE file =
        CreateFileA(path, 0, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return fail();
    *identity = identify(file);
    CloseHandle(file);
    return true;
}

/* Windows drops the dots and spaces that end a name. Returns the length, or 0 if it fails. */
static int widen_name(const char *name, wchar_t wide[MAX_PATH])
{
    size_t len = strlen(name);
    while (len > 0 && strchr(". ", name[len - 1]))
        len--;
    return MultiByteToWideChar(CP_ACP, 0, name, (int)len, wide, MAX_PATH);
}

bool system_same_name(const char *left, const char *right)
{
    wchar_t one[MAX_PATH];
    wchar_t other[MAX_PATH];
    const int len = widen_name(left, one);
    const int other_len = widen_name(right, other);
    return len > 0 && CompareStringOrdinal(one, len, other, other_len, TRUE) == CSTR_EQUAL;
}

bool system_read_link(const char *path, char *target, size_t size)
{
    (void)path;
    (void)target;
    (void)size;
    return false;
}

bool system_lists_descriptors(const char *directory)
{
    (void)directory;
    return false;
}

bool system_can_rewind(FILE *stream)
{
    /* Windows cannot tell us whether an inherited handle is in append mode, so stdout never
       rewinds. */
    return stream != stdout && !_isatty(_fileno(stream)) &&
           _lseek(_fileno(stream), 0, SEEK_CUR) >= 0;
}

int system_create_temporary(char *pattern, const char *target)
{
    (void)target;
    if (!_mktemp(pattern))
        return -1;
    HANDLE file = CreateFileA(pattern, GENERIC_WRITE, SHARE_ALL, NULL, CREATE_NEW, 0, NULL);
    if (file != INVALID_HANDLE_VALUE)
        return _open_osfhandle((intptr_t)file, _O_WRONLY);
    fail();
    return -1;
}

bool system_replace(const char *from, const char *to)
{
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) || fail();
}

static BOOL WINAPI die_cleanly(DWORD event)
{
    (void)event;
    before_dying();
    return FALSE;
}

void system_catch_signals(void (*clean_up)(void))
{
    before_dying = clean_up;
    SetConsoleCtrlHandler(die_cleanly, TRUE);
}

/* On Windows, Ctrl-C is handled in a separate thread, which cannot be blocked. */
void system_hold_signals(bool hold)
{
    (void)hold;
}

/* When the C library splits a command line, it halves the backslashes that come before a quote. */
static void double_last_backslashes(struct buffer *command, struct span text)
{
    for (; span_ends(text, "\\"); text.len--)
        buffer_add_char(command, '\\');
}

/* cmd.exe does not understand \", and takes each one to start or end a quoted part. After an odd
   number of them, its special characters are unquoted, and must be escaped with ^. */
void system_add_shell_word(struct buffer *command, struct span word)
{
    if (!needs_quotes(word)) {
        buffer_add_span(command, word);
        return;
    }
    bool is_exposed = false;
    buffer_add_char(command, '"');
    for (size_t i = 0; i < word.len; i++) {
        if (word.data[i] == '"') {
            double_last_backslashes(command, span_take(word, i));
            buffer_add_char(command, '\\');
            is_exposed = !is_exposed;
        } else if (is_exposed && strchr("&|<>^()", word.data[i])) {
            buffer_add_char(command, '^');
        }
        buffer_add_char(command, word.data[i]);
    }
    double_last_backslashes(command, word);
    buffer_add_text(command, is_exposed ? "^\"" : "\"");
}

int64_t system_milliseconds(void)
{
    return (int64_t)GetTickCount64();
}

#endif
