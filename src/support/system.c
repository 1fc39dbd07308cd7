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

char *const *system_start(int argc, char *const *argv)
{
    (void)argc;
    return argv;
}

FILE *system_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

void system_remove(const char *path)
{
    unlink(path);
}

bool system_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

uint64_t system_size_of(FILE *stream)
{
    struct stat status;
    const bool is_regular = fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
    return is_regular ? (uint64_t)status.st_size : 0;
}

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

FILE *system_create_temporary(char *pattern, const char *target)
{
    struct stat old;
    const bool replaces = stat(target, &old) == 0;
    const int descriptor = mkstemp(pattern);
    if (descriptor < 0)
        return NULL;
    /* Failures are ignored here. Only root may set a file's owner, and some file systems have no
       modes. */
    if (replaces && fchown(descriptor, old.st_uid, old.st_gid) != 0)
        errno = 0;
    fchmod(descriptor, replaces ? old.st_mode & 0777 : new_file_mode());
    FILE *const stream = fdopen(descriptor, "wb");
    if (!stream)
        unlink(pattern);
    return stream;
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

/* The less of windows.h, the fewer of its names can clash with ours in fksgen-single.c. */
#define WIN32_LEAN_AND_MEAN
#define NOGDI
#include <io.h>
#include <windows.h>

#include <shellapi.h>

#include "support/memory.h"

#ifdef _MSC_VER
#pragma comment(lib, "shell32")
#endif

enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

const char system_separators[] = "/\\:";

/* Windows takes names in UTF-16. Its functions for bytes use the machine's own code page, in which
   the same command would write different output on different machines. Free the result. */
static wchar_t *to_utf16(const char *text)
{
    const int size = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *const wide = memory_array((size_t)size + 1, sizeof *wide);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, size);
    return wide;
}

static char *from_utf16(const wchar_t *wide)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *const text = memory_array((size_t)size + 1, 1);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL);
    return text;
}

/* main()'s own arguments are in the machine's code page, and some builds of MinGW have expanded
   wildcards in them, such as the * of gperf's -k. */
char *const *system_start(int argc, char *const *argv)
{
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    wchar_t **const wide = CommandLineToArgvW(GetCommandLineW(), &argc);
    if (!wide)
        return argv;
    char **const arguments = memory_array((size_t)argc + 1, sizeof *arguments);
    for (int i = 0; i < argc; i++)
        arguments[i] = from_utf16(wide[i]);
    LocalFree(wide);
    return arguments;
}

FILE *system_open(const char *path, const char *mode)
{
    wchar_t *const wide_path = to_utf16(path);
    wchar_t *const wide_mode = to_utf16(mode);
    FILE *const stream = _wfopen(wide_path, wide_mode);
    free(wide_path);
    free(wide_mode);
    return stream;
}

void system_remove(const char *path)
{
    wchar_t *const wide = to_utf16(path);
    DeleteFileW(wide);
    free(wide);
}

bool system_is_terminal(FILE *stream)
{
    return _isatty(_fileno(stream));
}

uint64_t system_size_of(FILE *stream)
{
    HANDLE file = (HANDLE)_get_osfhandle(_fileno(stream));
    LARGE_INTEGER size;
    const bool is_regular = GetFileType(file) == FILE_TYPE_DISK && GetFileSizeEx(file, &size);
    return is_regular ? (uint64_t)size.QuadPart : 0;
}

static void set_errno_from_windows(void)
{
    const DWORD error = GetLastError();
    errno = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ? ENOENT
            : error == ERROR_FILE_EXISTS                                   ? EEXIST
            : error == ERROR_DISK_FULL                                     ? ENOSPC
            : error == ERROR_INVALID_NAME                                  ? EINVAL
                                                                           : EACCES;
}

/* Sets errno if it returns INVALID_HANDLE_VALUE. */
static HANDLE open_handle(const char *path, DWORD access, DWORD creation, DWORD flags)
{
    wchar_t *const wide = to_utf16(path);
    HANDLE file = CreateFileW(wide, access, SHARE_ALL, NULL, creation, flags, NULL);
    if (file == INVALID_HANDLE_VALUE)
        set_errno_from_windows();
    free(wide);
    return file;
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
    HANDLE file = open_handle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    if (file == INVALID_HANDLE_VALUE)
        return false;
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
    return MultiByteToWideChar(CP_UTF8, 0, name, (int)len, wide, MAX_PATH);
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

/* _mktemp() would read the directory's name in the machine's code page. */
FILE *system_create_temporary(char *pattern, const char *target)
{
    enum { DIGITS = 6, TRIES = 1000 };
    (void)target;
    char *const digits = pattern + strlen(pattern) - DIGITS;
    for (unsigned long i = 0; i < TRIES; i++) {
        snprintf(digits, DIGITS + 1, "%06lx", (GetCurrentProcessId() * TRIES + i) & 0xffffff);
        HANDLE file = open_handle(pattern, GENERIC_WRITE, CREATE_NEW, 0);
        if (file != INVALID_HANDLE_VALUE)
            return _fdopen(_open_osfhandle((intptr_t)file, _O_WRONLY), "wb");
        if (errno != EEXIST)
            break;
    }
    return NULL;
}

bool system_replace(const char *from, const char *to)
{
    wchar_t *const wide_from = to_utf16(from);
    wchar_t *const wide_to = to_utf16(to);
    const bool is_moved = MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING);
    if (!is_moved)
        set_errno_from_windows();
    free(wide_from);
    free(wide_to);
    return is_moved;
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
