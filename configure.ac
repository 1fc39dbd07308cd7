AC_PREREQ([2.69])
AC_INIT([fksgen], [1.5.0])
AC_CONFIG_SRCDIR([src/cli/fksgen.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])
AM_MAINTAINER_MODE([enable])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_SYS_LARGEFILE
# Without YAML it is not needed.
PKG_PROG_PKG_CONFIG([], [:])

AC_ARG_WITH([yaml], [AS_HELP_STRING([--without-yaml], [do without libcyaml, and so without YAML])])
AS_IF([test "$with_yaml" != no],
  [PKG_CHECK_MODULES([YAML], [libcyaml yaml-0.1], [],
    [AC_MSG_ERROR([libcyaml and libyaml are required (Debian: libcyaml-dev libyaml-dev).
To build without them, and without YAML input, give --without-yaml.])])])
AM_CONDITIONAL([HAVE_YAML], [test "$with_yaml" != no])

# GNU libiconv renames the functions in its header, so the probe has to include that.
AC_ARG_WITH([iconv], [AS_HELP_STRING([--without-iconv], [do without most of --encoding])])
AC_MSG_CHECKING([for iconv])
iconv_place=no
user_LIBS=$LIBS
for ICONV_LIBS in '' -liconv; do
  test "$with_iconv" = no && break
  LIBS="$ICONV_LIBS $user_LIBS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <iconv.h>]], [[iconv_close(iconv_open("", ""));]])],
    [iconv_place=${ICONV_LIBS:-libc}; break])
done
LIBS=$user_LIBS
AC_MSG_RESULT([$iconv_place])
AS_IF([test "$iconv_place" = no],
  [ICONV_LIBS=
   AC_DEFINE([WITHOUT_ICONV])
   AS_CASE([$with_iconv],
     [yes], [AC_MSG_ERROR([iconv was not found])],
     [''], [AC_MSG_WARN([iconv was not found, so --encoding will take only UTF-16 and UTF-32])])])
AC_SUBST([ICONV_LIBS])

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
