# shellcheck shell=bash
# For the tests of the recipes in fksgen-build(7), which are taken from that page's own text.
: "${abs_top_srcdir:?}"

# lines HEADING [N]: the first example under that heading, or the Nth. $manual can name another page.
lines() {
    awk -v heading=".SS $1" -v wanted="${2:-1}" '/^\.S[SH]/ { here = $0 == heading }
        /^\.fi/ { shown = 0 } shown && !/^\.PP/; here && /^\.nf/ { shown = ++n == wanted }' \
        "${manual:-$abs_top_srcdir/man/fksgen-build.7}" | sed "s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\e/\\\\/g" | grep .
}

# Starts afresh, with the sources of a program. The program exits with 2 if it was compiled with
# another header than that of the table it is linked with.
project() {
    rm -rf 'my project' 'my build'
    mkdir 'my project'
    printf '%s\n' red green blue >'my project/colours.txt'
    cat >'my project/main.c' <<'EOF'
#include <string.h>
#include "colours.h"
int main(int argc, char **argv)
{
    if (!colours_key(COLOURS_COUNT - 1, NULL) || colours_key(COLOURS_COUNT, NULL))
        return 2;
    return argc == 2 && colours_contains(argv[1], strlen(argv[1])) ? 0 : 1;
}
EOF
    printf '%s\n' 'cmake_minimum_required(VERSION 3.14)' 'project(p C)' \
        'add_executable(is-colour main.c)' >'my project/CMakeLists.txt'
    echo "project('p', 'c')" >'my project/meson.build'
}

# What runs the program, such as an emulator.
run=(env)

# exercise KEY_FILE COMMAND...: COMMAND builds 'my build/is-colour'. A single build must be enough at
# first, after the keys are edited, and after the header or the C file alone is deleted.
exercise() {
    local keys=$1 program='my build/is-colour' ending
    shift
    "$@"
    "${run[@]}" "$program" green
    expect 1 '' "${run[@]}" "$program" mauve

    sed -i '1i mauve' "$keys"
    # Time stamps may be coarse, and BSD make compares only whole seconds.
    until (($(stat -c %Y "$keys") > $(stat -c %Y "$program"))); do
        sleep 0.1
        touch "$keys"
    done
    "$@"
    "${run[@]}" "$program" mauve

    for ending in h c; do
        find 'my build' -name "colours.$ending" -not -path '*/examples/*' -print -delete >deleted
        [[ -s deleted ]] || fail "there is no colours.$ending to delete"
        "$@"
        [[ -s $(<deleted) ]] || fail "$* did not make colours.$ending again"
        "${run[@]}" "$program" mauve
    done
}
