# shellcheck shell=bash
# Builds up driver.c: many generated tables in one translation unit, each checked by the oracle.
# For the table t1, t1.sh makes t1.c, t1.h includes and adapts it, and t1.call checks it.
# If TABLE_STORE names a folder, the tables are copied there for 'make mutants', and not checked.
# If GENERATE_ONLY is set, they are only generated: that is the run of a generator under sanitizers.

# The tests make tables of each of these types, and under each of these options.
# shellcheck disable=SC2034
{
    integer_types=(int8 uint8 int16 uint16 int32 uint32 int64 uint64)
    tunings=('' --tune=hits --tune=size)
}
table_count=0

add_to_driver() {
    echo "#include \"$1.h\"" >>tables.h
    echo "#include \"$1.call\"" >>calls.h
    printf '#include "oracle.h"\n#include "tables.h"\nint main(void) {\n#include "calls.h"\nreturn 0; }\n' >driver.c
}

# Some tests make hundreds of tables, so these functions start as few processes as they can.
copy_lines() {
    local lines
    mapfile lines
    printf %s "${lines[@]}"
}

finish_table() {
    # shellcheck source=/dev/null
    . "./$1.sh"
    add_to_driver "$1"
    [[ -z ${TABLE_STORE-} ]] || cp "$1".* "$TABLE_STORE"
}

# adapt_family SUFFIX PARAMETERS ARGUMENTS: for add_table, which has written the same for the plain
# functions.
adapt_family() {
    local body="return ${name}_find_$1($3);"
    [[ -z $quote ]] || body="const char *const *value = ${name}_find_$1($3); return value ? *value : NULL;"
    [[ $find == NULL ]] || echo "static const char *${find}_$1($2) { $body }"
    [[ $get == NULL ]] || echo "static const char *${get}_$1($2) { return ${name}_get_$1($3); }"
}

# family SUFFIX FUNCTION...: contains, and then each function that is not NULL, with the suffix.
family() {
    local function
    printf %s "${name}_contains_$1"
    for function in "${@:2}"; do
        [[ $function == NULL ]] && printf ', NULL' || printf %s ", ${function}_$1"
    done
}

# add_table KIND COUNT TYPE [OPTION]...
# The keys are seeded with $key_seed, or else the table's number. Four options are not fksgen's:
#   --values=KIND     a map to text; key_sets.h says which kinds have enough values
#   --c-values=KIND   a map to the same text as C initializers
#   --fallback=STEPS  a later reduction than fksgen would choose
#   --off-every=N     conditions, which switch off each key whose index is a multiple of N
# After either of the first two, --default=WORD gives the text of a default.
add_table() {
    local kind=$1 count=$2 type=$3 name=t$((++table_count)) label="$*"
    local seed=${key_seed-$table_count} upper=${name^^} bits=${type//[a-z]/} option options=() lines
    local fold=0 off_every=0 steps='' values='' quote='' default=NULL
    local find=NULL get=NULL batch=NULL index=${name}_index key=${name}_key
    local parameters='const char *key, size_t len' arguments='key, len'
    [[ $type == string ]] || parameters='uint64_t key' arguments="(${type}_t)key" index+=64 key+=64

    echo "#include \"$name.c\"" >"$name.h"
    for option in "${@:4}"; do
        case $option in
        -i) fold=1 ;;
        --batch) batch=${name}_contains_many ;;
        --contains-only) index=NULL key=NULL ;;
        --off-every=*) off_every=${option#*=} option=--conditional options+=(--macro=K) ;;
        --fallback=*) steps=${option#*=} ;;
        --values=*)
            values=${option#*=} option=--value-type=string find=${name}_text
            echo "static const char *$find($parameters) { return ${name}_find($arguments); }"
            ;;
        --c-values=*)
            values=${option#*=} option='--value-type=const char *' find=${name}_text quote=\"
            echo "static const char *$find($parameters) {"
            echo "const char *const *value = ${name}_find($arguments); return value ? *value : NULL; }"
            ;;
        --default=*)
            default=\"${option#*=}\" option=--default=$quote${option#*=}$quote get=${name}_text_or_default
            echo "static const char *$get($parameters) { return ${name}_get($arguments); }"
            ;;
        esac
        options+=("$option")
    done >>"$name.h"

    [[ $label != *--padded* ]] || adapt_family padded "$parameters" "$arguments" >>"$name.h"
    [[ $label != *--longest-prefix* ]] ||
        adapt_family prefix "$parameters, size_t *matched" "$arguments, matched" >>"$name.h"

    if [[ $values ]]; then
        print_keys "$kind" "$count" "$seed" "$type" "$fold" >unpaired
        mapfile lines <unpaired
        print_keys "$values" "${#lines[@]}" $((seed + 1)) string 0 | paste unpaired - >"$name.txt"
        values=\"$values\"
    else
        print_keys "$kind" "$count" "$seed" "$type" "$fold" >"$name.txt"
    fi
    # The same conditions come again and again, as they do in real files.
    ((off_every == 0)) || sed -i -e 's/\t/, /; s/.*/K(&)/' -e "1~$off_every"'{s/.*/#ifdef OFF\n&\n#endif/; b}' \
        -e '2~7s/.*/#ifndef OFF\n&\n#endif/' "$name.txt"
    if [[ $steps ]]; then
        echo "fallback $steps $name $fold <$name.txt >$name.c"
    else
        echo "fksgen --key-type=$type ${options[*]@Q} $name.txt -o $name.c"
    fi >"$name.sh"

    {
        echo "{ static const struct recipe recipe = {\"$kind\", $count, $seed, ${bits:-0}, $fold,"
        echo "${values:-NULL}, $default, $off_every};"
        if [[ $type == string ]]; then
            echo "static const struct string_table table = {${upper}_COUNT, ${upper}_MIN_LEN,"
            echo "${upper}_MAX_LEN, ${name}_contains, $index, $key, $batch, $find, $get, NULL};"
            [[ $label != *--padded* ]] || echo "static const struct string_table padded = {0, 0, 0,
                $(family padded "$index" NULL NULL "$find" "$get"), NULL};
                check_padded_table(\"$name $label, padded\", recipe, padded);"
            [[ $label != *--longest-prefix* ]] || echo "{ static const struct prefix_table prefixes = {
                $(family prefix "$index" "$find" "$get")};
                check_prefix_table(\"$name $label\", recipe, prefixes); }"
            echo "check_string_table(\"$name $label\", recipe, table); }"
        else
            echo "ADAPT_CONTAINS($name, ${type}_t)" >>"$name.h"
            [[ $index == NULL ]] || echo "ADAPT_INDEX_AND_KEY($name, ${type}_t)" >>"$name.h"
            echo "static const struct integer_table table = {${upper}_COUNT, ${name}_contains64,"
            echo "$index, $key, $find, $get};"
            echo "check_integer_table(\"$name $label\", recipe, table); }"
        fi
    } >"$name.call"
    finish_table "$name"
}

# add_gperf_table KIND COUNT [OPTION]...: the same for fksgen-gperf, which takes no empty key.
# Under -D the first keyword comes again at the end, which moves all the others along. It does so
# $repeat_count times, or else once.
add_gperf_table() {
    local kind=$1 count=$2 name=t$((++table_count)) flags=" ${*:3} "
    local seed=${key_seed-$table_count} fold=0 repeats=0 index=NULL length=len
    local entry="const char *entry" field='const char *name' keyword=entry
    [[ $flags != *' --ignore-case '* ]] || fold=1
    [[ $flags != *' -D '* ]] || repeats=${repeat_count-1}
    [[ $flags != *' -G '* || $flags != *' -l '* ]] || length="${name}_lengths[${name}_hash(key, len)]"
    if [[ $flags == *' -t '* ]]; then
        entry="const struct $name *entry" keyword='entry->name' index=${name}_index
        [[ $flags != *' -P '* ]] || field='int name' keyword="${name}_pool + entry->name"
    fi

    {
        [[ $index == NULL ]] || echo "struct $name { $field; int index; };"
        echo %%
        print_keys "$kind" "$count" "$seed" string "$fold" | awk -v repeats="$repeats" '
            NR == 1 { first = $0 }
            { print $0 ", " NR - 1 }
            END { while (repeats-- > 0) print first ", " NR }'
    } >"$name.gperf"
    echo "fksgen-gperf ${*:3} -N ${name}_lookup -H ${name}_hash -W ${name}_words -Q ${name}_pool" \
        "--length-table-name=${name}_lengths --constants-prefix=${name}_ $name.gperf >$name.c" >"$name.sh"

    copy_lines >"$name.h" <<EOF
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverlength-strings" /* as for gperf, if a keyword is long */
#include "$name.c"
#pragma GCC diagnostic pop
static bool ${name}_contains(const char *key, size_t len) { return ${name}_lookup(key, len) != NULL; }
static const char *${name}_keyword(const char *key, size_t len, size_t *stored_len)
{ $entry = ${name}_lookup(key, len); if (!entry) return NULL; *stored_len = $length; return $keyword; }
EOF
    [[ $index == NULL ]] || copy_lines >>"$name.h" <<EOF
static int32_t $index(const char *key, size_t len)
{ $entry = ${name}_lookup(key, len); return entry ? entry->index : -1; }
EOF
    copy_lines >"$name.call" <<EOF
{ static const struct recipe recipe = {"$kind", $count, $seed, 0, $fold, NULL, NULL, 0};
static const struct string_table table = {${name}_TOTAL_KEYWORDS - $repeats, ${name}_MIN_WORD_LENGTH,
${name}_MAX_WORD_LENGTH, ${name}_contains, $index, NULL, NULL, NULL, NULL, ${name}_keyword};
check_string_table("$name gperf $*", recipe, table); }
EOF
    finish_table "$name"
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

checks_tables() {
    [[ -z ${TABLE_STORE-}${GENERATE_ONLY-} ]]
}

# Compilers warn of what is unused only in the file that they were given, and not in its headers.
# The driver is where long literals are checked, because only gperf's interface may have those.
check_for_unused() {
    checks_tables || return 0
    promised_warnings
    cat t[0-9]*.c | "$@" "${promised[@]:?}" -Wno-overlength-strings -fsyntax-only -x c -
}

# check_with COMPILER [FLAG]...: compiles the driver strictly, links it with $oracle, and runs it,
# under $emulator if that is set.
check_with() {
    checks_tables || return 0
    echo "checking $(wc -l <calls.h) tables with $*"
    "$@" "${strict[@]:?}" -I"${support:?}" driver.c -x none "${oracle:?}" -o driver
    ${emulator:+"$emulator"} ./driver
}

# check_quickly: the quickest way to run hundreds of small tables under the sanitizers. gcc, which
# has warnings that clang lacks, only reads them.
check_quickly() {
    checks_tables || return 0
    check_for_unused cc -std=c99
    check_with "${quick_cc:?}" -std=c99 -O0 "${sanitize[@]:?}"
}

# check_optimized: with each compiler's optimizer. check_quickly is where clang's sanitizers run.
check_optimized() {
    check_for_unused cc -std=c99
    check_with cc -std=c99 -Os "${sanitize[@]}"
    have clang || return 0
    check_for_unused clang -std=c99
    check_with clang -std=c99 -O2
}
