#include "syntax/cxx_names.h"

static const char keywords[] =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t"
    " char8_t class co_await co_return co_yield compl concept const const_cast consteval constexpr"
    " constinit continue contract_assert decltype default delete do double dynamic_cast else enum"
    " explicit export extern false float for friend goto if inline int long mutable namespace new"
    " noexcept not not_eq nullptr operator or or_eq private protected public register"
    " reinterpret_cast requires return short signed sizeof static static_assert static_cast struct"
    " switch template this thread_local throw true try typedef typeid typename typeof union"
    " unsigned using virtual void volatile wchar_t while xor xor_eq ";

/* Words that are likely to be keys, and that standard headers, <windows.h>, compilers or build
   systems define as macros. */
static const char common_macros[] =
    " errno i386 linux stderr stdin stdout unix"
    " BUFSIZ CALLBACK CONST DEBUG DELETE DOMAIN EOF ERROR FALSE FAR IGNORE IN INFINITE INFINITY NAN"
    " NDEBUG NEAR NULL OPTIONAL OUT OVERFLOW TRUE UNDERFLOW VOID WEOF"
    " SIGABRT SIGALRM SIGBUS SIGCHLD SIGCONT SIGFPE SIGHUP SIGILL SIGINT SIGKILL SIGPIPE SIGQUIT"
    " SIGSEGV SIGSTOP SIGTERM SIGTRAP SIGTSTP SIGTTIN SIGTTOU SIGURG SIGUSR1 SIGUSR2"
    " E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBADMSG EBUSY"
    " ECANCELED ECHILD ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EDOM EDQUOT EEXIST"
    " EFAULT EFBIG EHOSTUNREACH EIDRM EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR ELOOP"
    " EMFILE EMLINK EMSGSIZE EMULTIHOP ENAMETOOLONG ENETDOWN ENETRESET ENETUNREACH ENFILE ENOBUFS"
    " ENODATA ENODEV ENOENT ENOEXEC ENOLCK ENOLINK ENOMEM ENOMSG ENOPROTOOPT ENOSPC ENOSR ENOSTR"
    " ENOSYS ENOTCONN ENOTDIR ENOTEMPTY ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENXIO EOPNOTSUPP"
    " EOVERFLOW EOWNERDEAD EPERM EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE ERANGE EROFS ESPIPE ESRCH"
    " ESTALE ETIME ETIMEDOUT ETXTBSY EWOULDBLOCK EXDEV ";

/* In `words`, each word has a blank before it and after it. */
static bool is_among(struct span word, const char *words)
{
    for (const char *at = words; at[1] != '\0'; at = strchr(at + 1, ' '))
        if (strncmp(at + 1, word.data, word.len) == 0 && at[1 + word.len] == ' ')
            return true;
    return false;
}

bool cxx_is_likely_macro(struct span word)
{
    return is_among(word, common_macros);
}

/* A namespace named std, at any depth, would hide the real std from the generated code. */
bool cxx_namespace_is_reserved(struct span name)
{
    if (span_is(span_take_word(name), "main"))
        return true;
    for (; name.len > 0; name = span_drop(name, span_take_word(name).len + strlen("::"))) {
        const struct span part = span_take_word(name);
        if (is_among(part, keywords) || cxx_is_likely_macro(part) || span_is(part, "std"))
            return true;
    }
    return false;
}
