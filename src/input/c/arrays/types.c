#include "input/c/arrays/types.h"

struct alias {
    struct span name;
    struct type type;
};

/* The member of a struct that is being read. */
struct member {
    struct span name;
    struct type type;
    bool is_named; /* no later name can be the member's own */
};

void types_add_body(struct types *types, struct struct_body body)
{
    struct struct_body *const known = symbols_add(&types->bodies, body.tag, sizeof body);
    known->tokens = body.tokens;
    known->is_union = body.is_union;
}

void types_add_alias(struct types *types, struct span name, struct type type)
{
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
}

/* Takes a token of a member's declaration that is outside brackets, or opens one. */
static void take_member_token(const struct types *types, struct member *member,
                              const struct token *token, struct tokens after)
{
    if (token->kind == C_NAME && !member->is_named && !span_starts(token->text, "__attribute")) {
        /* The name before this one was not the member's, so it was part of the type. */
        types_apply_name(types, member->name, &member->type);
        member->type.is_struct |= span_is(token->text, "struct") || span_is(token->text, "union");
        member->name = token->text;
    } else if (token->symbol == '(' && tokens_skip(&after, '*')) {
        *member = (struct member){after.next.text, {.is_pointer = true}, .is_named = true};
    }
    member->type.is_pointer |= token->symbol == '*';
    member->type.dimensions += token->symbol == '[';
    member->is_named |= token->symbol == '[' || token->symbol == '=';
}

/* A single dimension is taken to be an array of char, which one string fills. */
static bool takes_one_value(struct type type)
{
    return type.is_pointer ? type.dimensions == 0 : !type.is_struct && type.dimensions <= 1;
}

size_t types_list_members(const struct types *types, struct struct_body body, struct buffer *names)
{
    /* A typedef may come before the body of its struct. */
    const struct struct_body *const known = symbols_find(&types->bodies, body.tag);
    body = body.tokens.file || !known ? body : *known;
    struct member member = {.name = span_of("")};
    size_t count = 0;
    bool is_flat = body.tokens.file != NULL;
    for (size_t depth = 0; body.tokens.file && tokens_remain(&body.tokens);) {
        const struct token token = tokens_take(&body.tokens);
        if (token_starts_directive(&token))
            return 0;
        /* A class with a constructor takes its one value as the constructor's argument. */
        if (depth == 0 && body.tokens.next.symbol == '(' && span_equals(token.text, body.tag)) {
            names->len = 0;
            return 1;
        }
        if (depth == 0 && (token.symbol == '}' || (body.is_union && count > 0)))
            break;
        if (depth == 0 && (token.symbol == ';' || token.symbol == ',')) {
            buffer_add_span(names, member.name);
            buffer_add_char(names, '\n');
            is_flat &= takes_one_value(member.type);
            member = (struct member){.name = span_of("")};
            count++;
        } else if (depth == 0) {
            take_member_token(types, &member, &token, body.tokens);
        }
        depth = token_depth_after(&token, depth);
    }
    return is_flat ? count : 0;
}

void types_free(struct types *types)
{
    symbols_free(&types->bodies);
    symbols_free(&types->aliases);
}
