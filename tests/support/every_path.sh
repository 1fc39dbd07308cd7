# shellcheck shell=bash
# Tables that between them take every path through fksgen's own templates. Source tables.sh first.

# add_every_path [OPTION]...: each table gets the options too, with its name in place of %.
add_every_path() {
    local line words part
    while read -r line; do
        read -ra words <<<"$line"
        add_table "${words[@]}" "${@//%/t$((${table_count:?} + 1))}" 2>>warnings
    done <<'TABLES'
words 40 string --enum --batch
4-9:lower 20 string --tune=hits --c-values=words
2-3:lower 20 string
1-14:lower 40 string
words 300 string -i --values=0-9:any --default=none
tiny 60 string --longest-prefix --tune=hits --c-values=words --default=none
8-8:lower 30 string --contains-only
0-0:any 1 string --longest-prefix --values=words
0-15:any 200 string --tune=hits --contains-only
1-15:two 300 string -i
1-60:mixed 100 string -i --tune=hits
16-90:any 100 string --c-values=words
16-300:two 100 string -i
hostile 100 string --enum
middle 200 string
top-bytes 1000 string
huge 3 string
straggler 60 string --c-values=words --default=none
words 60 string --values=straggler --default=none
8-8:lower 4097 string
bytes 60 string --layout=classic -i
bytes 60 string --layout=flat --batch
words 40 string --padded --c-values=words --default=none
1-8:mixed 40 string --padded -i --values=words
0-64:mixed 100 string --padded -i --contains-only --off-every=5 --longest-prefix
16-16:any 20 string --padded --values=words --default=none
60-65:lower 10 string --padded --c-values=words --default=none
words 0 string --longest-prefix --padded --batch --enum --values=words --default=none
words 0 string --c-values=words --default=none
words 0 string --c-values=words --longest-prefix
words 30 string --longest-prefix --tune=size -i --values=words --default=none
bytes 300 string --tune=size --c-values=words --default=none
bytes 30 string --tune=size --layout=classic
bytes 30 string --tune=size --layout=flat --contains-only
0-40:any 4097 string --values=0-9:any --default=none
1-15:mixed 4097 string -i --contains-only --tune=hits
16-40:lower 4097 string --c-values=0-9:any --default=none
counters 4097 string --layout=classic
0-20:any 4097 string --tune=size --values=0-9:any
1-17:lower 131073 string --batch --contains-only
extremes 50 int8 --tune=size --values=words --default=none
extremes 50 uint8 --layout=flat
extremes 50 int16 --enum --batch
extremes 50 uint16 --tune=hits --c-values=words --default=none
extremes 50 int32 --layout=classic
extremes 50 uint32 --tune=size --contains-only
extremes 50 int64 --enum --values=words
extremes 50 uint64 --layout=classic
scattered 0 int32 --values=words --default=none
scattered 4097 int16 --values=0-9:any --default=none
scattered 4097 uint64
scattered 4097 int64 --tune=size
TABLES
    expect_equal "$(sed '/warning: no keys/d; /both give the enumerator/d' warnings)" ''

    # The list is only worth its length while it reaches every variant.
    for part in blocks polynomial halves search_short search_long same_bytes 'filter\[' search_batch \
        keys_row text_layout value_text hash16 mix16 hash32 place32 read record case_bits key_in \
        masks difference; do
        grep -q "fks_$part" t[0-9]*.c || fail "no table uses $part"
    done
}
