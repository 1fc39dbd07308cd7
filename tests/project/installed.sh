#!/usr/bin/env bash
# Usage: installed.sh BINDIR DATADIR     ('make installcheck' calls this)
# Builds each example project against the installed fksgen. Editing the keys must rebuild the
# table, and building again must do nothing. Each gets only the settings that the manual names.
original_path=$PATH
# shellcheck source=tests/support/lib.sh
. "${abs_top_srcdir:?}/tests/support/lib.sh"
PATH=$original_path bindir=$1 datadir=$2
emulator=

snapshot() {
    find . -type f \( -name 'colours.[ch]' -o -name '*.o' -o -name is-colour \) -printf '%p %T@\n' | sort
}

# try PROJECT PROGRAM SETUP BUILD
try() (
    rm -rf "$1"
    cp -R "$abs_top_srcdir/examples/$1" .
    chmod -R u+w "$1"
    cd "$1"
    bash -c "$3 && $4" >../log 2>&1 || fail "$1: $(cat ../log)"
    $emulator "$2" green
    expect 1 '' $emulator "$2" mauve

    before=$(snapshot)
    bash -c "$4" >../log
    expect_equal "$(snapshot)" "$before"

    # Time stamps may be coarse.
    echo mauve >>colours.txt
    until [[ colours.txt -nt $2 ]]; do
        touch colours.txt
    done
    bash -c "$4" >../log
    $emulator "$2" mauve

    header=$(find . -name colours.h -print -delete)
    bash -c "$4" >../log
    [[ -s $header ]]
    echo "PASS: examples/$1${emulator:+, cross-built}"
)

autoconf_setup="ACLOCAL_PATH='$datadir/aclocal' autoreconf -i && PATH='$bindir':\$PATH ./configure"
cmake_setup="cmake -B out -DCMAKE_PREFIX_PATH='${datadir%/*}'"

try make ./is-colour true "PATH='$bindir':\$PATH make"
if have autoreconf; then
    try automake ./is-colour "$autoconf_setup" make
fi
if have cmake; then
    try cmake out/is-colour "$cmake_setup" 'cmake --build out'
fi
if have meson; then
    try meson out/is-colour "PKG_CONFIG_PATH='$datadir/pkgconfig' meson setup out" 'meson compile -C out'
fi

# .ci/run asks for cross builds too.
host=powerpc-linux-gnu
if [[ ${WITH_CROSS_BUILDS-} ]] && have $host-gcc && have qemu-ppc; then
    emulator=qemu-ppc
    export QEMU_LD_PREFIX=/usr/$host
    cat >toolchain.cmake <<EOF
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_C_COMPILER $host-gcc)
set(CMAKE_FIND_ROOT_PATH /usr/$host)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
EOF
    cat >cross.ini <<EOF
[binaries]
c = '$host-gcc'
[host_machine]
system = 'linux'
cpu_family = 'ppc'
cpu = 'ppc'
endian = 'big'
EOF
    if have autoreconf; then
        try automake ./is-colour "$autoconf_setup --host=$host" make
    fi
    if have cmake; then
        toolchain="-DCMAKE_TOOLCHAIN_FILE='$scratch/toolchain.cmake'"
        try cmake out/is-colour "$cmake_setup $toolchain" 'cmake --build out'
        try cmake out/is-colour "sed -i 's/ NO_CMAKE_FIND_ROOT_PATH//' CMakeLists.txt &&
            cmake -B out -Dfksgen_DIR='$datadir/cmake/fksgen' $toolchain" 'cmake --build out'
    fi
    if have meson; then
        try meson out/is-colour \
            "PKG_CONFIG_PATH_FOR_BUILD='$datadir/pkgconfig' meson setup --cross-file ../cross.ini out" \
            'meson compile -C out'
    fi
fi

echo word | "$(PKG_CONFIG_PATH=$datadir/pkgconfig pkg-config --variable=fksgen_gperf fksgen)" >word.c
cc -c word.c
[[ -s $datadir/bash-completion/completions/fksgen ]]
