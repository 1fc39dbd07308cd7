# shellcheck shell=bash
# For the tests of what the readers say. TEXT takes the escapes of printf %b.

# bad EXTENSION LINE CAUSE TEXT [OPTION]...: status 1, the line and the cause, and the old output
# stays.
bad() {
    printf '%b' "$4" >"in.$1"
    echo old >out.c
    expect 1 "^in\\.$1:$2:[0-9]+: error: .*$3" fksgen "${@:5}" "in.$1" -o out.c
    expect_equal "$(<out.c)" old
}

# warned EXTENSION LINE CAUSE TEXT [OPTION]...: status 0, and this one warning.
warned() {
    printf '%b' "$4" >"in.$1"
    expect 0 "^in\\.$1:$2:[0-9]+: warning: .*$3" fksgen "${@:5}" "in.$1"
    matches stderr ': warning: '
    ((${match_count:?} == 1)) || fail "more than one warning: $(cat stderr)"
}

# gives EXTENSION ENTRIES TEXT [OPTION]...: no message, and these entries.
gives() {
    printf '%b' "$3" >"in.$1"
    expect 0 '' fksgen --print-entries "${@:4}" "in.$1"
    printed "$2"
}

# printed ENTRIES: the last command printed these entries, written as in 'a=1|b=2'.
printed() {
    local lines IFS='|'
    mapfile -t lines <stdout
    lines=("${lines[@]//$'\t'/=}")
    [[ ${lines[*]} == "$1" ]] || fail "line ${BASH_LINENO[-2]}: got '${lines[*]}', expected '$1'"
}

# repeat COUNT CHARACTER
repeat() {
    printf "%$1s" '' | tr ' ' "$2"
}
