# serial 1

# FKSGEN_PROG([MINIMUM-VERSION], [ACTION-IF-FOUND], [ACTION-IF-NOT-FOUND])
#
# Sets the output variables FKSGEN and FKSGEN_GPERF to the two programs. They run during the build,
# so a cross build finds the same ones as a native build. By default it is an error if fksgen is
# missing or too old.
AC_DEFUN([FKSGEN_PROG],
[AC_ARG_VAR([FKSGEN], [the fksgen table generator])dnl
AC_ARG_VAR([FKSGEN_GPERF], [fksgen's replacement for gperf])dnl
AC_PATH_PROG([FKSGEN], [fksgen])
AC_PATH_PROG([FKSGEN_GPERF], [fksgen-gperf])
fksgen_version=
AS_IF([test -n "$FKSGEN"], [fksgen_version=`"$FKSGEN" --version | sed -n '1s/^fksgen //p'`])
m4_ifnblank([$1], [AS_IF([test -n "$fksgen_version"],
  [AS_VERSION_COMPARE([$fksgen_version], [$1], [fksgen_version=])])])
AS_IF([test -n "$fksgen_version"], [$2],
  [m4_default([$3], [AC_MSG_ERROR([fksgen m4_ifnblank([$1], [$1 or later ])is required])])])
])
