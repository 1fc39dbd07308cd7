#include "emit/spelling/dialect.h"

/* clang-format off */
static const struct {
    const char *word;
    const char *spellings[DIALECT_COUNT];
} dialect_words[] = {
    /*            C99                  bare C99             C89                  C++ */
    {"PRIVATE",  {"static phf_inline", "static phf_inline", "static phf_inline", "constexpr phf_inline"}},
    {"CONSTANT", {"static const",      "static const",      "static const",      "inline constexpr"}},
    {"NULL",     {NULL,                "0",                 "0",                 "nullptr"}},
    {"bool",     {NULL,                NULL,                "int",               NULL}},
    {"false",    {NULL,                "0",                 "0",                 NULL}},
    {"true",     {NULL,                "1",                 "1",                 NULL}},
    {"offsetof", {NULL,                "phf_offsetof",      "phf_offsetof",      NULL}},
    {"size_t",   {NULL,                NULL,                NULL,                "std::size_t"}},
    {"int8_t",   {NULL,                NULL,                NULL,                "std::int8_t"}},
    {"int16_t",  {NULL,                NULL,                NULL,                "std::int16_t"}},
    {"int32_t",  {NULL,                NULL,                NULL,                "std::int32_t"}},
    {"int64_t",  {NULL,                NULL,                NULL,                "std::int64_t"}},
    {"uint8_t",  {NULL,                NULL,                "phf_uint8_t",       "std::uint8_t"}},
    {"uint16_t", {NULL,                NULL,                "phf_uint16_t",      "std::uint16_t"}},
    {"uint32_t", {NULL,                NULL,                "phf_uint32_t",      "std::uint32_t"}},
    {"uint64_t", {NULL,                NULL,                "phf_uint64_t",      "std::uint64_t"}},
};
/* clang-format on */

const char *dialect_spell(enum dialect dialect, struct span word)
{
    for (size_t i = 0; i < COUNT_OF(dialect_words); i++)
        if (span_is(word, dialect_words[i].word))
            return dialect_words[i].spellings[dialect];
    return NULL;
}
