/* A binary search as firmware would have it: no pointers in the table, and in flash on AVR. KEYS
   is the sorted integers or, for strings, their offsets in POOL. */
#include "../bench.h"

#ifndef KEYS
#define KEYS 0
#define POOL ""
#endif

#ifdef __AVR__
#include <avr/pgmspace.h>
#define READ_WORD(word) pgm_read_word(&(word))
#define COMPARE_TEXT strcmp_P
#else
#include <string.h>
#define PROGMEM
#define READ_WORD(word) (word)
#define COMPARE_TEXT strcmp
#endif

static const uint16_t keys[] PROGMEM = {KEYS};

bool table_contains(KEY_PARAMETERS)
{
    size_t low = 0;
    size_t high = sizeof keys / sizeof keys[0];
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const uint16_t entry = READ_WORD(keys[middle]);
#ifdef INTEGER_KEYS
        const bool equal = key == entry;
        const bool before = key < entry;
#else
        static const char pool[] PROGMEM = POOL;
        const int order = COMPARE_TEXT(text, pool + entry);
        const bool equal = order == 0;
        const bool before = order < 0;
        (void)len;
#endif
        if (equal)
            return true;
        if (before)
            high = middle;
        else
            low = middle + 1;
    }
    return false;
}
