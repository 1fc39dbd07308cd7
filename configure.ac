AC_PREREQ([2.69])
AC_INIT([fksgen], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/fksgen.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_SYS_LARGEFILE
AC_SEARCH_LIBS([iconv_open], [iconv], [], [AC_MSG_ERROR([iconv is required])])

PKG_CHECK_MODULES([YAML], [libcyaml yaml-0.1], [],
  [AC_MSG_ERROR([libcyaml and libyaml are required (Debian: libcyaml-dev libyaml-dev)])])
PKG_CHECK_MODULES([CHECK], [check], [have_check=yes],
  [have_check=no
   AC_MSG_WARN([Check was not found, so 'make check' will skip the unit tests])])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

WARNING_CFLAGS=
user_CFLAGS=$CFLAGS
for flag in -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wundef -Wformat=2 \
    -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wvla; do
  AC_MSG_CHECKING([whether $CC takes $flag])
  CFLAGS="$user_CFLAGS -Werror $flag"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[extern int probe;]])],
    [AC_MSG_RESULT([yes])
     WARNING_CFLAGS="$WARNING_CFLAGS $flag"],
    [AC_MSG_RESULT([no])])
done
CFLAGS=$user_CFLAGS

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
