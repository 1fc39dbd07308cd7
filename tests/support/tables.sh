# shellcheck shell=bash
# Builds up driver.c: many generated tables in one translation unit, each checked by the oracle.

table_count=0

# add_table KIND COUNT TYPE [OPTION]...
# The option --fallback=STEPS asks for a later reduction than fksgen would choose.
add_table() {
    local kind=$1 count=$2 type=$3 name=t$((++table_count)) fold=0 options=" ${*:4} "
    local upper=${name^^} seed=$table_count bits=${type//[a-z]/} rest=
    shift 3
    [[ $options != *' -i '* ]] || fold=1

    print_keys "$kind" "$count" "$seed" "$type" "$fold" >"$name.txt"
    if [[ ${1-} == --fallback=* ]]; then
        fallback "${1#*=}" "$name" "$fold" <"$name.txt" >"$name.c"
    else
        fksgen --key-type="$type" "$@" "$name.txt" -o "$name.c"
    fi

    echo "#include \"$name.c\"" >>tables.h
    {
        echo "{ const struct recipe recipe = {\"$kind\", $count, $seed, ${bits:-0}, $fold};"
        if [[ $type == string ]]; then
            [[ $options == *--contains-only* ]] && rest='NULL, NULL' || rest="${name}_index, ${name}_key"
            [[ $options == *--batch* ]] && rest+=", ${name}_contains_many" || rest+=', NULL'
            echo "const struct string_table table = {${upper}_COUNT, ${upper}_MIN_LEN,"
            echo "${upper}_MAX_LEN, ${name}_contains, $rest};"
            echo "check_string_table(\"$name $kind $*\", recipe, table); }"
        else
            echo "ADAPT_CONTAINS($name, ${type}_t)" >>tables.h
            rest='NULL, NULL'
            if [[ $options != *--contains-only* ]]; then
                echo "ADAPT_INDEX_AND_KEY($name, ${type}_t)" >>tables.h
                rest="${name}_index64, ${name}_key64"
            fi
            echo "const struct integer_table table = {${upper}_COUNT, ${name}_contains64, $rest};"
            echo "check_integer_table(\"$name $kind $*\", recipe, table); }"
        fi
    } >>calls.h
    printf '#include "oracle.h"\n#include "tables.h"\nint main(void) {\n#include "calls.h"\nreturn 0; }\n' >driver.c
}

# One table for each path through the templates.
add_one_of_each() {
    add_table words 40 string
    add_table words 300 string -i --static
    add_table bytes 200 string --contains-only --batch
    add_table cases 200 string -i
    add_table hostile 100 string --enum
    add_table affixes 100 string -i
    add_table middle 200 string
    add_table top-bytes 1000 string
    add_table bytes 5000 string
    add_table bytes 60 string --layout=classic -i
    add_table bytes 60 string --layout=flat
    add_table cases 60 string --fallback=4 -i
    add_table extremes 100 int32
    add_table extremes 100 int64 --enum
    add_table random 4200 uint32
    add_table primes 4200 uint64 --layout=classic
}

# Compilers warn of what is unused only in the file that they were given, so each table has a turn.
check_each_alone() {
    "$@" "${strict[@]:?}" -fsyntax-only t[0-9]*.c
}

# check_with COMPILER [FLAG]...: compiles the driver strictly, links it with the oracle's objects in
# the current directory, and runs it, under $emulator if that is set.
check_with() {
    echo "checking $table_count tables with $*"
    "$@" "${strict[@]:?}" -I"${support:?}" -c driver.c -o driver.o
    "$@" -w -x none driver.o oracle.o queries.o key_sets.o -o driver
    ${emulator:+"$emulator"} ./driver
}
