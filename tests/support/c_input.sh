# shellcheck shell=bash
# For the tests of C input. TEXT takes the escapes of printf %b.
# shellcheck source=tests/support/bad_input.sh
. "${support:?}/bad_input.sh"

# reads ENTRIES TEXT [OPTION]...: no message, and these entries, written as in a=1|b=2.
reads() {
    printf '%b' "$2" >in.h
    expect 0 '' fksgen --print-entries "${@:3}" in.h
    local entries
    entries=$(tr '\t' = <stdout | paste -sd '|')
    [[ $entries == "$1" ]] || fail "line ${BASH_LINENO[0]}: got '$entries', expected '$1'"
}

# noted LINE PATTERN: the last command gave this note.
noted() {
    grep -qE "^in\\.[a-z]+:$1:[0-9]+: note: .*$2" stderr || fail "no note '$2' in: $(cat stderr)"
}
