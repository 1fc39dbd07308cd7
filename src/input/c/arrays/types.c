#include "input/c/arrays/types.h"

#include "syntax/c_syntax.h"

struct alias {
    struct span name;
    struct type type;
};

/* The declaration of a member, as far as it has been read. */
struct declarator {
    struct span name;
    struct type type;
    bool is_named;       /* no later name can be the member's own */
    bool has_known_type; /* the type is written with C's own words, so it has no name to count */
    size_t names;        /* those that are not C's own words */
    bool is_unusual;     /* it may be a function, a template or an alias */
};

void types_add_body(struct types *types, struct struct_body body)
{
    struct struct_body *const known = symbols_add(&types->bodies, body.tag, sizeof body);
    body.tag = known->tag;
    body.is_in_doubt |= known->tokens.file != NULL;
    *known = body;
}

void types_add_alias(struct types *types, struct span name, struct type type)
{
    type.body.is_in_doubt |= symbols_find(&types->aliases, name) != NULL;
    struct alias *const alias = symbols_add(&types->aliases, name, sizeof *alias);
    alias->type = type;
}

void types_apply_name(const struct types *types, struct span name, struct type *type)
{
    if (type->is_pointer || type->is_struct)
        return;
    const struct alias *const alias = symbols_find(&types->aliases, name);
    if (alias) {
        const struct type outer = *type;
        *type = alias->type;
        type->dimensions += outer.dimensions;
        type->container = outer.container != NO_CONTAINER ? outer.container : type->container;
    } else if (symbols_find(&types->bodies, name)) {
        type->is_struct = true;
        type->body.tag = name;
    } else if (span_is(name, "string") || span_is(name, "string_view")) {
        type->is_pointer = true;
    }
    type->is_char |= span_is(name, "char");
}

void types_skip_attributes(struct tokens *tokens)
{
    while (tokens->next.symbol == '[' || c_is_attribute_keyword(tokens->next.text)) {
        struct tokens ahead = *tokens;
        const bool is_word = tokens_take(&ahead).kind == C_NAME;
        if (ahead.next.symbol != (is_word ? '(' : '['))
            return;
        *tokens = is_word ? ahead : *tokens;
        tokens_skip_brackets(tokens);
    }
}

static void take_member_name(const struct types *types, struct declarator *member, struct span name,
                             bool is_scope)
{
    static const char *const known_types[] = {"char",     "short", "int",    "long", "signed",
                                              "unsigned", "float", "double", "void", NULL};
    static const char *const other_words[] = {"const", "volatile", "struct", "union", "enum", NULL};
    /* The name before this one was not the member's, so it was part of the type. */
    types_apply_name(types, member->name, &member->type);
    member->type.is_struct |= span_is(name, "struct") || span_is(name, "union");
    member->name = name;
    member->is_unusual |= span_is(name, "using") || span_is(name, "friend");
    if (names_find(known_types, name) >= 0)
        member->has_known_type = true;
    else
        member->names += names_find(other_words, name) < 0 && !is_scope;
}

/* Takes a token of a member's declaration that is outside brackets, or opens one. */
static void take_member_token(const struct types *types, struct declarator *member,
                              const struct token *token, struct tokens after)
{
    if (token->kind == C_NAME && !member->is_named) {
        take_member_name(types, member, token->text, span_is(after.next.text, "::"));
    } else if (token->symbol == '(' && !member->is_named && tokens_skip(&after, '*')) {
        member->name = after.next.text;
        member->type = (struct type){.is_pointer = true};
        member->is_named = true;
        member->names++;
    } else if (token->symbol == '{' && !member->is_named) {
        member->has_known_type = true;
        member->names = 0;
    }
    member->is_unusual |= token->symbol == '<' || (token->symbol == '(' && !member->is_named);
    member->type.is_pointer |= token->symbol == '*';
    member->type.dimensions += token->symbol == '[';
    member->is_named |= token->symbol == '[' || token->symbol == '=';
}

/* A single dimension is taken to be an array of char, which one string fills. */
bool types_takes_one_value(struct type type)
{
    return type.is_pointer ? type.dimensions == 0 : !type.is_struct && type.dimensions <= 1;
}

/* A plain member has one name besides that of its type. With more or fewer, the declaration may be
   static, a nested type, or a macro for other members. */
static void add_member(struct members *members, const struct declarator *declarator)
{
    struct member *const member = symbols_add(&members->list, declarator->name, sizeof *member);
    members->are_certain &= !declarator->is_unusual && member->position == 0 &&
                            declarator->names + declarator->has_known_type == 2;
    member->position = member->position > 0 ? member->position : members->list.count;
    member->type = declarator->type;
}

struct members types_members(const struct types *types, struct struct_body body)
{
    /* A typedef may come before the body of its struct. */
    const struct struct_body *const known = symbols_find(&types->bodies, body.tag);
    struct members members = {.are_certain = !body.is_in_doubt && !(known && known->is_in_doubt)};
    struct tokens tokens = body.tokens.file || !known ? body.tokens : known->tokens;
    const bool is_union = body.is_union || (known && known->is_union);
    struct declarator member = {.name = span_of("")};
    bool is_flat = true;
    for (size_t depth = 0; tokens.file && tokens_remain(&tokens);) {
        types_skip_attributes(&tokens);
        const struct token token = tokens_take(&tokens);
        if (token_starts_directive(&token))
            return (struct members){.list = members.list};
        /* A class with a constructor takes its one value as the constructor's argument. */
        if (depth == 0 && tokens.next.symbol == '(' && span_equals(token.text, body.tag)) {
            symbols_free(&members.list);
            return (struct members){.width = 1};
        }
        if (depth == 0 && (token.symbol == '}' || (is_union && members.width > 0)))
            break;
        if (depth == 0 && (token.symbol == ';' || token.symbol == ',')) {
            add_member(&members, &member);
            members.width++;
            is_flat &= types_takes_one_value(member.type);
            member = (struct declarator){span_of(""), .has_known_type = token.symbol == ','};
        } else if (depth == 0) {
            take_member_token(types, &member, &token, tokens);
        }
        depth = token_depth_after(&token, depth);
    }
    members.width = is_flat ? members.width : 0;
    return members;
}

void types_free(struct types *types)
{
    symbols_free(&types->bodies);
    symbols_free(&types->aliases);
}
