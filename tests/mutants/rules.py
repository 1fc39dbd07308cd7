"""Finds the small faults that can be put into a C file or a template."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

TOKEN = re.compile(
    r"""(?P<skipped> /\*.*?\*/ | //[^\n]* | \\\n | \#\s*(?:include|pragma|error|line)[^\n]* | [ \t]+)
      | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])*' | \#\s*\w+ | [\w@]+
      | <<=? | >>=? | && | \|\| | -> | \+\+ | -- | :: | [-+*/%&|^<>=!]= | .""",
    re.VERBOSE | re.DOTALL)
NUMBER = re.compile(r"(0x[0-9a-fA-F]+|0|[1-9][0-9]*)([uUlL]*)")
# Limits such as UINT8_MAX, and the holes of templates.
NAMED_CONSTANT = re.compile(r"[A-Z0-9_]*(MAX|MIN)[A-Z0-9_]*|@\w+@")

SWAPS = {
    "<": ["<="], "<=": ["<"], ">": [">="], ">=": [">"],
    "==": ["!="], "!=": ["=="],
    "+": ["-"], "-": ["+"], "*": ["+"], "/": ["*"], "%": ["/"],
    "<<": [">>"], ">>": ["<<"], "&": ["|"], "|": ["&"], "^": ["|"],
    "+=": ["-="], "-=": ["+="], "*=": ["+="], "|=": ["&="], "&=": ["|="], "^=": ["|="],
    "&&": ["||"], "||": ["&&"],
}
# Half of an equality. Beside zero, a character or an enumerator, it is seldom a new fault.
LOOSENINGS = {"==": [">=", "<="], "!=": [">", "<"]}
UNORDERED = re.compile(r"0|'.*|[A-Z][A-Z0-9_]*")
OPENERS, CLOSERS = {"(", "[", "{"}, {")", "]", "}"}
# What ends a condition, at its own depth of brackets. Only a directive has a "\n" token.
CONDITION_ENDS = {",", ";", "?", ":", "=", "+=", "-=", "*=", "|=", "&=", "^=", "{", "}", "\n",
                  "return"}


@dataclass(frozen=True)
class Token:
    text: str
    start: int
    end: int


@dataclass(frozen=True)
class Mutant:
    path: str
    source: str
    start: int
    end: int
    replacement: str

    def text(self) -> str:
        return self.source[:self.start] + self.replacement + self.source[self.end:]

    def __str__(self) -> str:
        line = self.source.count("\n", 0, self.start) + 1
        column = self.start - self.source.rfind("\n", 0, self.start)
        original = " ".join(self.source[self.start:self.end].split())
        return f"{self.path}:{line}:{column}: '{original}' to '{self.replacement}'"

    def line(self) -> str:
        return self.source.split("\n")[self.source.count("\n", 0, self.start)].strip()


Edit = tuple[int, int, str]


def tokens_of(source: str) -> list[Token]:
    tokens = []
    in_directive = False
    for match in TOKEN.finditer(source):
        text = match.group()
        if not match.group("skipped") and (text != "\n" or in_directive):
            tokens.append(Token(text, match.start(), match.end()))
            in_directive = text[0] == "#" or (in_directive and text != "\n")
    return tokens


def reach(tokens: list[Token], at: int, step: int, ends: set[str]) -> Token:
    """The far end of the expression beside tokens[at]: to its right if `step` is 1, else left."""
    inward, outward = (OPENERS, CLOSERS) if step > 0 else (CLOSERS, OPENERS)
    depth = 0
    while 0 <= at + step < len(tokens):
        text = tokens[at + step].text
        if depth == 0 and (text in ends or text in outward or text[0] == "#"):
            break
        depth += (text in inward) - (text in outward)
        at += step
    return tokens[at]


def is_binary_operator(source: str, token: Token) -> bool:
    """In formatted code only these have a blank on each side, unlike a pointer's star."""
    return (token.text in SWAPS and source[token.start - 1].isspace()
            and source[token.end].isspace())


def swapped_operators(source: str, tokens: list[Token], at: int) -> Iterator[Edit]:
    token = tokens[at]
    if is_binary_operator(source, token):
        others = SWAPS[token.text]
        if not UNORDERED.fullmatch(tokens[at + 1].text):
            others = others + LOOSENINGS.get(token.text, [])
        yield from ((token.start, token.end, other) for other in others)


def constants_off_by_one(source: str, tokens: list[Token], at: int) -> Iterator[Edit]:
    token = tokens[at]
    if number := NUMBER.fullmatch(token.text):
        value = int(number[1], 0)
        for other in (value - 1, value + 1):
            if other >= 0:
                yield token.start, token.end, f"{other:{'#x' if 'x' in number[1] else 'd'}}{number[2]}"
    elif NAMED_CONSTANT.fullmatch(token.text) and any(
            is_binary_operator(source, beside) and beside.text not in ("&&", "||")
            for beside in tokens[at - 1:at + 2]):
        for sign in "-+":
            yield token.start, token.end, f"({token.text} {sign} 1)"


def dropped_conditions(source: str, tokens: list[Token], at: int) -> Iterator[Edit]:
    token = tokens[at]
    if token.text in ("&&", "||"):
        ends = CONDITION_ENDS | {"&&", "||"}
        if (first := reach(tokens, at, -1, ends)) != token:
            yield first.start, token.end, ""
        if (last := reach(tokens, at, 1, ends)) != token:
            yield token.start, last.end, ""
    elif token.text == "if" and tokens[at + 1].text == "(":
        last = reach(tokens, at + 1, 1, set())
        yield from ((tokens[at + 2].start, last.end, forced) for forced in "01")
    elif token.text == "?":
        first = reach(tokens, at, -1, CONDITION_ENDS)
        yield from ((first.start, tokens[at - 1].end, forced) for forced in "01")


RULES: list[Callable[[str, list[Token], int], Iterator[Edit]]] = [
    swapped_operators, constants_off_by_one, dropped_conditions]


def mutants_of(path: str, source: str) -> list[Mutant]:
    tokens = tokens_of(source)
    return [Mutant(path, source, *edit)
            for at in range(len(tokens)) for rule in RULES for edit in rule(source, tokens, at)]
