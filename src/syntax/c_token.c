#include "syntax/c_token.h"

/* Reads characters and skips splices. To look ahead, read from a copy of the scanner. */
struct scanner {
    struct span text;
    size_t len; /* how much has been read; this never ends in a splice */
    bool is_spliced;
};

enum { NO_CHAR = -1 };

static bool is_line_space(char c)
{
    return is_blank(c) || c == '\r';
}

static size_t splice_len(struct span text, size_t at)
{
    if (at >= text.len || text.data[at] != '\\')
        return 0;
    size_t end = at + 1;
    while (end < text.len && is_line_space(text.data[end]))
        end++;
    return end < text.len && text.data[end] == '\n' ? end + 1 - at : 0;
}

static size_t after_splices(struct span text, size_t at)
{
    for (size_t len = splice_len(text, at); len > 0; len = splice_len(text, at))
        at += len;
    return at;
}

static inline int take(struct scanner *scanner)
{
    size_t at = scanner->len;
    if (at < scanner->text.len && scanner->text.data[at] == '\\')
        at = after_splices(scanner->text, at);
    if (at == scanner->text.len)
        return NO_CHAR;
    scanner->is_spliced |= at > scanner->len;
    scanner->len = at + 1;
    return (unsigned char)scanner->text.data[at];
}

static inline int peek(struct scanner scanner)
{
    return take(&scanner);
}

static inline bool take_text(struct scanner *scanner, const char *text)
{
    struct scanner ahead = *scanner;
    for (; *text; text++)
        if (take(&ahead) != (unsigned char)*text)
            return false;
    *scanner = ahead;
    return true;
}

static inline bool is_one_of(int c, const char *set)
{
    while (*set && *set != c)
        set++;
    return *set != '\0';
}

static inline bool is_word_char(int c)
{
    return c >= 0x80 || c == '$' || is_identifier_char((char)c);
}

/* A name may contain escapes such as \u00e9. */
static void take_name(struct scanner *scanner)
{
    for (struct scanner ahead = *scanner;; *scanner = ahead) {
        const int c = take(&ahead);
        if (!is_word_char(c) && !(c == '\\' && is_one_of(peek(ahead), "uU")))
            return;
    }
}

static void take_number(struct scanner *scanner)
{
    for (int last = take(scanner);;) {
        struct scanner ahead = *scanner;
        const int c = take(&ahead);
        if (!is_word_char(c) && c != '.' && !(is_one_of(c, "+-") && is_one_of(last, "eEpP")) &&
            !(c == '\'' && is_word_char(peek(ahead))))
            return;
        *scanner = ahead;
        last = c;
    }
}

static void take_line(struct scanner *scanner)
{
    while (peek(*scanner) != '\n' && take(scanner) != NO_CHAR)
        continue;
}

/* The next three functions start after the opening quote or comment mark, and return whether they
   found the closing one. */

static bool take_comment(struct scanner *scanner)
{
    do
        scanner->len += span_find(span_drop(scanner->text, scanner->len), '*');
    while (take(scanner) != NO_CHAR && peek(*scanner) != '/');
    return take(scanner) != NO_CHAR;
}

static bool take_quoted(struct scanner *scanner, int quote)
{
    for (bool is_escaped = false; peek(*scanner) != '\n';) {
        const int c = take(scanner);
        if (c == NO_CHAR || (c == quote && !is_escaped))
            return c == quote;
        is_escaped = c == '\\' && !is_escaped;
    }
    return false;
}

/* Between the quotes of R"delimiter( ... )delimiter", lines are not spliced. */
static bool take_raw(struct scanner *scanner)
{
    enum { MAX_DELIMITER = 16 };
    const struct span rest = span_drop(scanner->text, scanner->len);
    const struct span start = span_take(rest, MAX_DELIMITER + 1);
    const size_t len = span_find_any(start, "( )\\\t\n");
    size_t end = rest.len;
    if (span_starts(span_drop(start, len), "(")) {
        char closer[MAX_DELIMITER + sizeof ")\""] = ")";
        memcpy(closer + 1, start.data, len);
        closer[len + 1] = '"';
        end = span_find_text(rest, closer);
    }
    scanner->len += span_take(rest, end + len + 2).len;
    return end < rest.len;
}

static bool take_literal(struct scanner *scanner, enum c_dialect dialect, struct c_token *token)
{
    struct scanner ahead = *scanner;
    if (!take_text(&ahead, "u8") && is_one_of(peek(ahead), "LuU"))
        take(&ahead);
    if (dialect == C_WITH_CXX && take_text(&ahead, "R\"")) {
        token->kind = C_RAW_STRING;
        token->is_open = !take_raw(&ahead);
    } else {
        const int quote = take(&ahead);
        if (quote != '"' && quote != '\'')
            return false;
        token->kind = quote == '"' ? C_STRING : C_CHARACTER;
        token->is_open = !take_quoted(&ahead, quote);
    }
    *scanner = ahead;
    return true;
}

/* As in C++11, the "<:" in vector<::name> is not the digraph for '['. */
static bool is_angle_before_scope(struct scanner scanner)
{
    return take_text(&scanner, "<::") && !is_one_of(peek(scanner), ":>");
}

/* Takes one punctuator, and returns its symbol. */
static char take_punctuator(struct scanner *scanner)
{
    /* A longer spelling comes before any shorter one that it starts with. */
    static const struct {
        char spelling[sizeof "%:%:"];
        char symbol;
    } longer[] = {
        {"%:%:", 0}, {"%:", '#'}, {"<:", '['}, {":>", ']'}, {"<%", '{'}, {"%>", '}'}, {"...", 0},
        {"<<=", 0},  {">>=", 0},  {"<=>", 0},  {"->", 0},   {"++", 0},   {"--", 0},   {"<<", 0},
        {">>", 0},   {"<=", 0},   {">=", 0},   {"==", 0},   {"!=", 0},   {"&&", 0},   {"||", 0},
        {"*=", 0},   {"/=", 0},   {"%=", 0},   {"+=", 0},   {"-=", 0},   {"&=", 0},   {"^=", 0},
        {"|=", 0},   {"##", 0},   {"::", 0},
    };
    const char first = scanner->text.data[0];
    if (!is_one_of(first, "(),{};") && !is_angle_before_scope(*scanner))
        for (size_t i = 0; i < COUNT_OF(longer); i++)
            if (longer[i].spelling[0] == first && take_text(scanner, longer[i].spelling))
                return longer[i].symbol;
    take(scanner);
    return first;
}

static bool starts_fraction(struct scanner scanner)
{
    return take_text(&scanner, ".") && is_digit((char)peek(scanner));
}

/* Takes one token, and returns its kind. Testing the first byte rules out most kinds, which is
   quicker than trying each kind in turn. */
static enum c_kind take_token(struct scanner *scanner, enum c_dialect dialect,
                              struct c_token *token)
{
    const struct span text = scanner->text;
    const char first = text.data[0];
    if (is_line_space(first)) {
        while (scanner->len < text.len && is_line_space(text.data[scanner->len]))
            scanner->len++;
        return C_BLANKS;
    }
    scanner->len = first == '\n' ? 1 : splice_len(text, 0);
    if (scanner->len > 0)
        return first == '\n' ? C_NEWLINE : C_SPLICE;
    if (first == '/' && take_text(scanner, "//")) {
        take_line(scanner);
        return C_COMMENT;
    }
    if (first == '/' && take_text(scanner, "/*")) {
        token->is_open = !take_comment(scanner);
        return C_COMMENT;
    }
    if (is_one_of(first, "\"'LRUu") && take_literal(scanner, dialect, token))
        return token->kind;
    if (is_digit(first) || (first == '.' && starts_fraction(*scanner))) {
        take_number(scanner);
        return C_NUMBER;
    }
    take_name(scanner);
    if (scanner->len > 0)
        return C_NAME;
    token->symbol = take_punctuator(scanner);
    return C_PUNCTUATOR;
}

struct c_token c_token_take(struct span *text, enum c_dialect dialect)
{
    struct scanner scanner = {.text = *text};
    struct c_token token = {.kind = C_END};
    if (text->len > 0)
        token.kind = take_token(&scanner, dialect, &token);
    token.source = span_take(*text, scanner.len);
    token.is_spliced = scanner.is_spliced;
    *text = span_drop(*text, scanner.len);
    return token;
}

struct c_token c_token_take_code(struct span *text, enum c_dialect dialect)
{
    struct c_token token = c_token_take(text, dialect);
    while (c_token_is_space(token))
        token = c_token_take(text, dialect);
    return token;
}

struct span c_token_spell(struct c_token token, char *out)
{
    struct scanner scanner = {.text = token.source};
    size_t len = 0;
    for (int c = take(&scanner); c != NO_CHAR; c = take(&scanner)) {
        out[len++] = (char)c;
        if (token.kind == C_RAW_STRING && c == '"') {
            const struct span raw = span_drop(token.source, scanner.len);
            memcpy(out + len, raw.data, raw.len);
            return (struct span){out, len + raw.len};
        }
    }
    return (struct span){out, len};
}

bool c_token_is(struct c_token token, const char *spelling)
{
    struct scanner scanner = {.text = token.source};
    return take_text(&scanner, spelling) && scanner.len == token.source.len;
}
