# shellcheck shell=bash
# For the tests of C input. TEXT takes the escapes of printf %b.
# shellcheck source=tests/support/bad_input.sh
. "${support:?}/bad_input.sh"

# reads ENTRIES TEXT [OPTION]...: no message, and these entries.
reads() {
    printf '%b' "$2" >in.h
    expect 0 '' fksgen --print-entries "${@:3}" in.h
    printed "$1"
}

# noted LINE PATTERN: the last command gave this note.
noted() {
    matches stderr "^in\\.[a-z]+:$1:[0-9]+: note: .*$2" || fail "no note '$2' in: $(cat stderr)"
}
