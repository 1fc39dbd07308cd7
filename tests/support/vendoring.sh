# shellcheck shell=bash
# For the tests of projects that bring fksgen along: a release tarball, and a machine with few tools.
: "${abs_top_srcdir:?}" "${abs_top_builddir:?}" "${scratch:?}"
require cmake ctest meson ninja

release=$(fksgen --version | tr ' ' -)
grep -qF "$release.tar.gz" "$abs_top_srcdir/README"
make -s -C "$abs_top_builddir" distdir distdir="$scratch/$release" >log 2>&1 || fail "$(cat log)"
# As after a checkout, autotools would seem to be needed.
touch -d '1 day ago' "$release"/{configure,aclocal.m4,Makefile.in}
tar -czf "$release.tar.gz" "$release"

# The machine has a compiler, make and POSIX's utilities, but no pkg-config, autotools or fksgen.
mkdir bare
for name in cc gcc tcc as ld ar ranlib make sh cmake ctest meson ninja awk basename cat chmod cksum \
    cmp cp diff dirname expr find getconf grep ln ls mkdir mv rm rmdir sed sleep sort tail touch tr \
    gzip tar uname {powerpc-linux-gnu-,}{gcc,ar,strip}; do
    ln -sf "$(type -P "$name" || echo /nowhere)" "bare/$name"
done
bare() {
    PATH=$scratch/bare "$@" >log 2>&1 || fail "$*: $(cat log)"
}
# It is many times quicker.
! have tcc || export CC_FOR_BUILD=tcc
export CFLAGS_FOR_BUILD=-O0

# lines HEADING [N]: the first example under that heading, or the Nth.
lines() {
    awk -v heading=".SS $1" -v wanted="${2:-1}" '/^\.S[SH]/ { here = $0 == heading }
        /^\.fi/ { shown = 0 } shown && !/^\.PP/; here && /^\.nf/ { shown = ++n == wanted }' \
        "$abs_top_srcdir/man/fksgen-build.7" | sed "s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\e/\\\\/g" | grep .
}
# Starts afresh, with the sources of a program.
project() {
    rm -rf 'my project' 'my build'
    mkdir 'my project'
    cp "$abs_top_srcdir"/examples/make/{main.c,colours.txt} 'my project'
    chmod u+w 'my project'/*
    printf '%s\n' 'cmake_minimum_required(VERSION 3.14)' 'project(p C)' \
        'add_executable(is-colour main.c)' >'my project/CMakeLists.txt'
    echo "project('p', 'c')" >'my project/meson.build'
}
run=(env)
works() {
    "${run[@]}" 'my build/is-colour' green
    expect 1 '' "${run[@]}" 'my build/is-colour' mauve
}
