#include "input/text/disputed.h"

enum { MAX_NAMES = 4, MAX_RANGES = 6 };

struct range {
    unsigned first;
    unsigned last;
};

struct disputed_encoding {
    const char *names[MAX_NAMES + 1];
    /* Non-ASCII bytes that do not pair with the next byte: the one-byte characters, and the prefix
       0x8f of EUC-JP. */
    struct range singles;
    struct range disputed[MAX_RANGES];
};

/* The codes for which glibc and musl give different characters, and those ASCII backslashes and
   tildes that glibc converts to something else. In the last two encodings, only glibc combines a
   letter with the accent after it. */
static const struct disputed_encoding encodings[] = {
    {{"SHIFTJIS", "SJIS", "MSKANJI", "CSSHIFTJIS"},
     {0xa1, 0xdf},
     {{'\\', '\\'}, {'~', '~'}, {0x815f, 0x815f}}},
    {{"SHIFTJISX0213"}, {0xa1, 0xdf}, {{'\\', '\\'}, {'~', '~'}}},
    {{"EUCJP"}, {0x8f, 0x8f}, {{0xa1c0, 0xa1c0}}},
    {{"EUCKR"}, {0}, {{0x8141, 0xa0fe}}},
    {{"JOHAB", "CP1361"}, {0}, {{'\\', '\\'}}},
    {{"GB2312"}, {0}, {{0xa1a4, 0xa1a4}, {0xa1aa, 0xa1aa}}},
    {{"GB18030"},
     {0},
     {{0xa6d9, 0xa6df}, {0xa6ec, 0xa6ed}, {0xa6f3, 0xa6f3}, {0xa8bc, 0xa8bc}, {0xfe51, 0xfea0}}},
    {{"BIG5", "BIGFIVE", "CP950"}, {0}, {{0xc6a1, 0xc8fe}}},
    {{"BIG5HKSCS"},
     {0},
     {{0xa145, 0xa14e},
      {0xa1c2, 0xa1c2},
      {0xa1e3, 0xa1f3},
      {0xa241, 0xa247},
      {0xc6cd, 0xc6cd},
      {0xf9fe, 0xf9fe}}},
    {{"CP1255", "WINDOWS1255"}, {0x80, 0xff}, {{0xc4, 0xcf}, {0xd1, 0xd2}}},
    {{"CP1258", "WINDOWS1258"},
     {0x80, 0xff},
     {{0xcc, 0xcc}, {0xd2, 0xd2}, {0xde, 0xde}, {0xec, 0xec}, {0xf2, 0xf2}}},
};

struct disputed_watch disputed_watch_for(struct span name)
{
    for (size_t i = 0; i < COUNT_OF(encodings); i++)
        if (names_find(encodings[i].names, name) >= 0)
            return (struct disputed_watch){.encoding = &encodings[i], .place = {1, 1}};
    return (struct disputed_watch){0};
}

static bool is_within(unsigned code, struct range range)
{
    return code != 0 && code >= range.first && code <= range.last;
}

static bool is_disputed(const struct disputed_encoding *encoding, unsigned code)
{
    for (size_t i = 0; i < MAX_RANGES; i++)
        if (is_within(code, encoding->disputed[i]))
            return true;
    return false;
}

void disputed_look(struct disputed_watch *watch, struct span bytes)
{
    for (size_t i = 0; watch->encoding && i < bytes.len; i++) {
        const unsigned char byte = (unsigned char)bytes.data[i];
        if (watch->lead == 0 && byte > 0x80 && !is_within(byte, watch->encoding->singles)) {
            watch->lead = byte;
            continue;
        }
        const unsigned code = (unsigned)watch->lead << 8 | byte;
        watch->lead = 0;
        if (is_disputed(watch->encoding, code)) {
            diag_warning(watch->place,
                         "systems disagree on what the code 0x%02X means in this encoding%s, so "
                         "the keys may differ on another system; save the file as UTF-8",
                         code, code == '\\' ? " (on some it is not a backslash)" : "");
            watch->encoding = NULL;
        }
        watch->place = byte == '\n' ? (struct place){watch->place.line + 1, 1}
                                    : (struct place){watch->place.line, watch->place.column + 1};
    }
}
