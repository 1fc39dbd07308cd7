/* Hints for gcc and clang, which expand to nothing for other compilers. This header includes no
   other, so src/fks/ may use it too. */
#ifndef SUPPORT_COMPILER_H
#define SUPPORT_COMPILER_H

/* PRINTF_LIKE(n) says that parameter n is a printf format for the arguments after it.
   VPRINTF_LIKE(n) says that it is a format for a va_list. Write either one after a prototype, or
   before a definition. */
#if defined __MINGW32__ && !defined __clang__
/* In MinGW, the format "printf" means Microsoft's printf, which fksgen does not use. */
#define PRINTF_LIKE(n) __attribute__((format(gnu_printf, n, (n) + 1)))
#define VPRINTF_LIKE(n) __attribute__((format(gnu_printf, n, 0)))
#elif defined __GNUC__
#define PRINTF_LIKE(n) __attribute__((format(printf, n, (n) + 1)))
#define VPRINTF_LIKE(n) __attribute__((format(printf, n, 0)))
#else
#define PRINTF_LIKE(n)
#define VPRINTF_LIKE(n)
#endif

/* Write "static ALWAYS_INLINE void f(void)". */
#ifdef __GNUC__
#define ALWAYS_INLINE __attribute__((always_inline)) inline
#define PREFETCH(address) __builtin_prefetch(address)
#define PREFETCH_FOR_WRITE(address) __builtin_prefetch(address, 1)
#else
#define ALWAYS_INLINE inline
#define PREFETCH(address) ((void)(address))
#define PREFETCH_FOR_WRITE(address) ((void)(address))
#endif

#endif
