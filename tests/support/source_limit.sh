# shellcheck shell=bash

# source_limit NAME: prints the value of a macro or enumerator of src/, so that a test of a boundary
# moves with it. It fails unless NAME has exactly one definition.
source_limit() {
    local definition value
    definition=$(grep -rhoP --include='*.[ch]' "(#define $1 |\\b$1 = )\\K[^,}/]+" "${abs_top_srcdir:?}/src") ||
        fail "src/ no longer defines $1"
    [[ $definition != *$'\n'* ]] || fail "src/ defines $1 more than once"
    definition=$(printf '#include <stdint.h>\n%s\n' "$definition" | cc -E -P - | tail -n 1)
    while [[ $definition =~ [A-Z][A-Z0-9_]{2,} ]]; do
        value=$(source_limit "${BASH_REMATCH[0]}") || exit
        definition=${definition/"${BASH_REMATCH[0]}"/$value}
    done
    echo $((${definition//[UL]/}))
}
