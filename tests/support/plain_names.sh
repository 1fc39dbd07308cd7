# shellcheck shell=bash

# plain_names KIND COUNT TYPE COMMAND...: the names in a table that a user's macro could clash with.
# The table's own start with zz, and its input has the value 1 for each key.
plain_names() {
    local values=''
    [[ " $* " != *' --value-type='* ]] || values='\t1'
    print_keys "$1" "$2" 1 "$3" 1 | sed "/^\"\"\$/d; s/\$/$values/" | "${@:4}" 2>/dev/null |
        sed -E '/^ *"/d; s/"([^"\\]|\\.)*"//g; s/.a. == 97//; /^#(include|line|pragma)/d' | tr '\n' ' ' |
        sed -E 's@/\*([^*]|\*+[^*/])*\*+/@@g' | grep -oE '\b[a-z][A-Za-z0-9_]*' | grep -v ^zz | sort -u
}
