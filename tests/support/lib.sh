# shellcheck shell=bash
# Sourced by every test script. It runs the test in a fresh directory, with the programs that were
# built at the front of PATH. 'make check' sets the two variables.
set -euo pipefail
: "${abs_top_srcdir:?}" "${abs_top_builddir:?}"
export PATH=$abs_top_builddir:$abs_top_builddir/tests/support:$PATH LC_ALL=C
unset MAKEFLAGS MAKELEVEL MFLAGS

# shellcheck disable=SC2034
support=$abs_top_srcdir/tests/support
strict=(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wundef -Werror)
sanitize=(-fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
# The oracle allocates each query by itself, so that ASan sees any read outside it. Recording a stack
# for each allocation, and holding on to freed memory, would take most of the time.
export ASAN_OPTIONS=${ASAN_OPTIONS-malloc_context_size=0:quarantine_size_mb=1}
# The oracle and its helpers, which 'make check' compiles once.
# shellcheck disable=SC2034
oracle=$abs_top_builddir/tests/support/oracle.a
# clang compiles many small tables under the sanitizers in half the time that gcc takes.
# shellcheck disable=SC2034
quick_cc=$(command -v clang || echo cc) quick_cxx=$(command -v clang++ || echo c++)

# A failure inside $(...), <(...) or a pipeline ends only that subshell, and the check around it may
# then pass on empty output. So every failure also leaves a mark, and a script that finds the mark
# when it exits has failed. Bash reports no failure from the condition of an if, or from the left of
# || and &&, so give a command's output to one of the helpers below, and not to [[ ]] or !.
test_root=$(mktemp -d)
scratch=$test_root/work
mkdir "$scratch"
cd "$scratch"
exec {test_log}>&2 # a check that fails may have redirected standard error

fail() {
    echo "FAIL: $*" >>"$test_root/failed"
    exit 1
}

finish() {
    local status=$?
    ${before_exit:+"$before_exit"}
    if [[ -e $test_root/failed ]]; then
        cat "$test_root/failed" >&"$test_log"
        status=1
    fi
    rm -rf "$test_root"
    exit "$status"
}

trap 'fail "line $LINENO: $BASH_COMMAND"' ERR
trap finish EXIT
set -E

# Says in the log why some checks are skipped. With FORBID_SKIPS set, as in .ci/run, the test fails.
note_skip() {
    [[ -z ${FORBID_SKIPS-} ]] || fail "${0##*/} would skip checks: $1"
    echo "SKIP: ${0##*/}: $1"
}

# Whether a program or file is there. If not, its checks are skipped.
have() {
    command -v "$1" >/dev/null || [[ -e $1 ]] || {
        note_skip "no $1"
        return 1
    }
}

# Skips the whole test unless all of these are there.
require() {
    local thing
    for thing; do
        have "$thing" || exit 77
    done
}

expect_equal() {
    [[ $1 == "$2" ]] || fail "line ${BASH_LINENO[0]}: got '$1', expected '$2'"
}

# matches FILE PATTERN: like grep -qE, and sets $match_count to the number of lines that match. The
# tests do this thousands of times, and starting grep would take longer than running fksgen.
matches() {
    local line lines
    mapfile -t lines <"$1" || fail "cannot read $1"
    match_count=0
    for line in "${lines[@]}"; do
        [[ ! $line =~ $2 ]] || match_count=$((match_count + 1))
    done
    ((match_count > 0))
}

# lacks FILE PATTERN: the file exists, and no line of it matches.
lacks() {
    local status=0
    grep -aqE -- "$2" "$1" || status=$?
    ((status == 1)) || fail "line ${BASH_LINENO[0]}: expected no '$2' in $1: $(head -c 2000 "$1")"
}

# expect STATUS PATTERN COMMAND...: the command exits with STATUS, and a line of its standard error
# matches PATTERN. An empty PATTERN demands silence. Its output is left in 'stdout' and 'stderr'.
expect() {
    local wanted=$1 pattern=$2 status=0
    shift 2
    "$@" >stdout 2>stderr || status=$?
    [[ $status == "$wanted" ]] || fail "$* exited $status, not $wanted: $(cat stderr)"
    if [[ -z $pattern ]]; then
        [[ ! -s stderr ]] || fail "$* was not silent: $(cat stderr)"
    else
        matches stderr "$pattern" || fail "$*: no '$pattern' in: $(cat stderr)"
    fi
}

# Compiles the given C files strictly and with sanitizers, and runs them. "-" is standard input.
# $run_cc can name another compiler.
run_c() {
    "${run_cc:-cc}" -std=c99 "${strict[@]}" "${sanitize[@]}" -I. -x c "$@" -o program
    ./program
}

# Sets $promised to the warnings that the generated code must not give, as fksgen(3) lists them.
# shellcheck disable=SC2034
promised_warnings() {
    mapfile -t promised < <(sed -n '/^.SH PROMISES/,/^.SH/{s/\\-/-/g;p}' "$abs_top_srcdir/man/fksgen.3" |
        grep -oE -- '-W[a-z+-]+')
    promised+=(-Werror)
}

# Runs CMake, with its warnings to the project's author as errors. CMake 4.4 renamed that option.
strict_cmake() {
    local category=dev
    [[ $(cmake --help) != *'-W<category>'* ]] || category=author
    cmake -Werror=$category "$@"
}

# Sets $strictest to the warnings that the strictest C++ projects ask of this compiler.
# shellcheck disable=SC2034
strictest_cxx() {
    strictest=("${strict[@]}" -Wold-style-cast -Wzero-as-null-pointer-constant -Wsign-conversion)
    [[ $1 == *clang* ]] || strictest+=(-Wuseless-cast)
}
