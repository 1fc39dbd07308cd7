#!/usr/bin/env bash
# Usage: installed.sh BINDIR DATADIR     ('make installcheck' calls this)
# Builds each example project against the installed fksgen. Editing the keys must rebuild the
# table, and building again must do nothing.
original_path=$PATH
# shellcheck source=tests/support/lib.sh
. "${abs_top_srcdir:?}/tests/support/lib.sh"
export PATH=$1:$original_path ACLOCAL_PATH=$2/aclocal PKG_CONFIG_PATH=$2/pkgconfig

snapshot() {
    find . -type f \( -name 'colours.[ch]' -o -name '*.o' -o -name is-colour \) -printf '%p %T@\n' | sort
}

# try PROJECT PROGRAM SETUP BUILD
try() (
    cp -R "$abs_top_srcdir/examples/$1" .
    chmod -R u+w "$1"
    cd "$1"
    bash -c "$3 && $4" >../log 2>&1 || fail "$1: $(cat ../log)"
    "$2" green
    expect 1 '' "$2" mauve

    before=$(snapshot)
    bash -c "$4" >../log
    expect_equal "$(snapshot)" "$before"

    # Time stamps may be coarse.
    echo mauve >>colours.txt
    until [[ colours.txt -nt $2 ]]; do
        touch colours.txt
    done
    bash -c "$4" >../log
    "$2" mauve
    echo "PASS: examples/$1"
)

try make ./is-colour true make
if have autoreconf; then
    try automake ./is-colour 'autoreconf -i && ./configure' make
fi
if have cmake; then
    try cmake out/is-colour "cmake -B out -Dfksgen_DIR='$2/cmake/fksgen'" 'cmake --build out'
fi
if have meson; then
    try meson out/is-colour 'meson setup out' 'meson compile -C out'
fi

echo word | "$(pkg-config --variable=fksgen_gperf fksgen)" >word.c
cc -c word.c
[[ -s $2/bash-completion/completions/fksgen ]]
