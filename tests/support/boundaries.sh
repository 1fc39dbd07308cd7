# shellcheck shell=bash
# Adds tables that stand exactly at a boundary, each under every tuning.
# shellcheck source=tests/support/tables.sh
. "${support:?}/tables.sh"
# shellcheck source=tests/support/source_limit.sh
. "$support/source_limit.sh"

# Whether the last two tables have the same code, apart from their heads and their names.
last_two_are_alike() {
    awk -v number=$((table_count - 2)) '
        FNR == 1 { number++; side++; in_head = 1 }
        in_head { in_head = $0 != ""; next }
        /^#line/ { next }
        !/^"/ { gsub("[tT]" number "_", "") }
        side == 1 { first[++left] = $0; next }
        first[++right] != $0 { differ = 1; exit }
        END { exit differ || left != right }' "t$((table_count - 1)).c" "t$table_count.c"
}

# under_each_tuning ADD KIND COUNT [ARGUMENT]...: ADD is add_table or add_gperf_table. --tune=hits
# often gives the very code of the default, and that code is checked once. Set $fast_tunings_only
# for a boundary that --tune=size does not have.
under_each_tuning() {
    local key_seed=${key_seed-$table_count}
    "$@"
    "$@" --tune=hits
    if last_two_are_alike; then
        sed -i '$d' tables.h calls.h
    fi
    [[ ${fast_tunings_only-} ]] || "$@" --tune=size
}

# exactly KIND COUNT TYPE [OPTION]...
exactly() {
    under_each_tuning add_table "$@"
    local keys
    mapfile keys <"t$table_count.txt"
    expect_equal "${#keys[@]}" "$2"
}

# Long lists of keywords are slow to compile, and the same under every tuning.
for_gperf() {
    if (($2 < 10000)); then under_each_tuning add_gperf_table "$@"; else add_gperf_table "$@"; fi
}

# Short and long keys may be stored apart, and values and gperf's interface have arrays of their own.
# Past the last width, one table has to do.
with_count() {
    exactly 6-18:lower "$1" string --values=7-8:lower
    (($1 <= (1 << 16) + 1)) || return 0
    exactly scattered "$1" uint32
    for_gperf 7-9:lower "$1" -G -l -D
}

with_length() {
    exactly "1-$1:lower" 5 string --values="0-$1:lower"
    exactly "$1-$1:mixed" 3 string -i --contains-only
    exactly scattered 3 int32 --values="$1-$1:lower"
    for_gperf "1-$1:lower" 5 -G -l
    for_gperf "$(($1 - 1))-$1:mixed" 3 -t -P --ignore-case
}

# with_text BYTES STRIDE: strings of one length lie at multiples of it, in whatever order they are
# stored. So the end of the text, and then the last string, reaches BYTES exactly, whether or not
# strings have terminators.
with_text() {
    local len count
    for len in $(($2 - 1)) "$2"; do
        for count in $(($1 / $2 - 1)) $(($1 / $2)) $(($1 / $2 + 1)); do
            exactly "$len-$len:lower" "$count" string
            exactly scattered "$count" uint32 --values="$len-$len:lower"
            for_gperf "$len-$len:lower" "$count" -t -P
        done
    done
}

# with_slots LIMIT MOST_KEYS [OPTION]...: two tables that differ by one key, of which only the
# second has more than LIMIT slots.
with_slots() {
    local limit=$1 most=$2 key_seed=1 kind=3-7:any tuning within past count
    shift 2
    print_keys $kind "$most" $key_seed string 0 >most.txt
    for tuning in "${tunings[@]}"; do
        # The classic layout has one tuning. A filter, which --tune=hits leaves out, has no slots.
        [[ -z $tuning || $* != *classic* ]] || continue
        [[ $tuning == --tune=hits ]] || within=1 past=$most
        while ((past - within > 1)); do
            count=$(((within + past) / 2))
            head -n $count most.txt >some.txt
            fksgen --stats --check -o none.c "$@" ${tuning:+"$tuning"} some.txt 2>stats || true
            [[ $(<stats) =~ [[:cntrl:]]slots:\ ([0-9]+) ]] || fail 'no count of slots in --stats'
            ((BASH_REMATCH[1] > limit)) && past=$count || within=$count
        done
        add_table $kind "$within" string "$@" ${tuning:+"$tuning"}
        add_table $kind "$past" string "$@" ${tuning:+"$tuning"}
    done
}

# with_width BITS: every count and length that such a number holds, or just fails to. The largest
# number may be the count or the last index, and a length may include a NUL.
with_width() {
    local limit=$((1 << $1)) value type
    for value in $((limit - 1)) "$limit" $((limit + 1)); do
        with_count "$value"
        ((value - 1 > $(source_limit FKS_MAX_KEY_LEN))) || with_length $((value - 1))
    done
    with_slots $((limit - 1)) "$limit"
    with_slots $((limit - 1)) "$limit" --layout=classic

    # An integer type of that width may have no value left to mark an empty slot with.
    for type in "int$1" "uint$1"; do
        exactly scattered $((limit - 1)) "$type"
        exactly scattered "$limit" "$type"
    done
}

# at_limits FUNCTION NAME...: calls FUNCTION with each of these constants of src/, and with one more.
at_limits() {
    local name limit
    for name in "${@:2}"; do
        limit=$(source_limit "$name")
        "$1" "$limit"
        "$1" $((limit + 1))
    done
}
