#include "emit/enumerators.h"

#include "emit/identifiers.h"
#include "emit/literal.h"

enum { MAX_ENUMERATOR_LEN = 200 };

/* Words that a key may well be, and that standard headers, <windows.h> or builds make macros of. */
static const char common_macros[] =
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

static bool is_common_macro(const char *name)
{
    const size_t len = strlen(name);
    for (const char *at = common_macros; (at = strstr(at + 1, name)) != NULL;)
        if (at[-1] == ' ' && at[len] == ' ')
            return true;
    return false;
}

/* In C++ a name has no prefix to keep it from being a number or a macro. No key's name starts or
   ends with an underscore, so adding one makes no two alike. */
static void write_enumerators(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_keys *const keys = &emitter->table->keys;
    const char *const prefix = emitter->scope->upper_prefix;
    const bool is_bare = prefix[0] == '\0';
    char **const names = identifiers_for_keys(keys, prefix, MAX_ENUMERATOR_LEN);
    for (uint32_t i = 0; i < keys->count; i++) {
        writer_format(emitter->writer, "    %s%s%s,",
                      is_bare && is_digit(names[i][0]) ? "_" : prefix, names[i],
                      is_bare && is_common_macro(names[i]) ? "_" : "");
        if (keys->type == FKS_STRING) {
            writer_text(emitter->writer, " ");
            literal_add_key_comment(&emitter->writer->pending, keys, i);
        }
        writer_text(emitter->writer, "\n");
    }
    identifiers_free(names);
}

void enumerators_bind(struct emitter *emitter)
{
    template_flag(emitter->scope, "ENUM",
                  emitter->request->settings.with_enum && emitter->table->keys.count > 0);
    template_block(emitter->scope, "enumerators", write_enumerators, emitter);
}
