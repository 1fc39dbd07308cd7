# shellcheck shell=bash
# For the tests of projects that bring fksgen along: a release tarball, and a machine with few tools.
: "${abs_top_srcdir:?}" "${abs_top_builddir:?}" "${scratch:?}"
require cmake ctest meson ninja
# shellcheck source=tests/support/recipes.sh
. "${support:?}/recipes.sh"

release=$(fksgen --version | tr ' ' -)
make -s -C "$abs_top_builddir" distdir distdir="$scratch/$release" >log 2>&1 || fail "$(cat log)"
tar -czf "$release.tar.gz" "$release"

# The machine has a compiler, make and POSIX's utilities, but no pkg-config, autotools or fksgen.
mkdir bare
for name in cc gcc tcc as ld ar ranlib make bmake sh cmake ctest meson ninja awk basename cat chmod cksum \
    cmp cp diff dirname expr find getconf grep ln ls mkdir mv rm rmdir sed sleep sort tail touch tr \
    gzip tar uname {powerpc-linux-gnu-,}{gcc,ar,strip}; do
    ln -sf "$(type -P "$name" || echo /nowhere)" "bare/$name"
done
bare() {
    PATH=$scratch/bare "$@" >log 2>&1 || fail "$*: $(cat log)"
}
# It is many times quicker.
! have tcc || export CC_FOR_BUILD=tcc

# released_lines HEADING [N]: a recipe that an earlier release gave, with this release's tarball.
released_lines() {
    manual=$abs_top_srcdir/tests/compat/1.4/recipes lines "$@" | sed "s/fksgen-1\.4\.0/$release/g"
}

# A project that has copied the one file.
project_with_single_file() {
    project
    cp "$release/fksgen-single.c" 'my project'
}
