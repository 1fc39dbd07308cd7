# shellcheck shell=bash
# For the tests of size: three key sets, and gperf's table for each, as SET.gperf.c.
require gperf

# at_most WHAT NUMBER LIMIT
at_most() {
    (($2 <= $3)) || fail "$1 is $2, and the limit $3"
}

# bytes_of FILE COMPILER...: of code and constants. It leaves object.o.
bytes_of() {
    "${@:2}" -Os -w -c "$1" -o object.o
    size object.o | awk 'NR == 2 { print $1 + $2 }'
}

grep -v '^#' "${abs_top_srcdir:?}/tests/bench/keys/c.txt" >c.txt
print_keys words 30 1 string 0 >words30.txt
print_keys words 120 2 string 0 >words120.txt
sets=(c.txt words30.txt words120.txt)
for keys in "${sets[@]}"; do
    { echo '#include <stddef.h>' && echo 'int strcmp(const char *, const char *);' && gperf -C -P "$keys"; } >"$keys.gperf.c"
done
