"""Which tests bear on each file of the generator."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Tests:
    """Each list has the quickest test first. A name is a script in tests/, without its suffix."""
    tables: tuple[str, ...] = ()  # only the tables that a mutant changes are compiled and checked
    whole: tuple[str, ...] = ()


# What comes before the name of a suite of tests/unit-tests.
UNIT = "unit:"
READERS = ("unit:readers", "unit:formats")
TABLES = ("tables/integers", "tables/strings", "tables/sweep", "tables/boundaries",
          "tables/ignore-case", "tables/padded", "tables/prefix")
LOOKUP = Tests(TABLES, ("tables/small-diffs", "tables/sizes", "cli/stats", "interface/maps",
                        "interface/values"))
TEXT_INPUT = ("input/seeing", "input/bad-input", "input/registries", "input/formats",
              "input/encodings", "input/doubts", "input/choosing", "input/records", *READERS)
ARRAYS = ("c-input/array-advice", "c-input/search-array", "c-input/stale-arrays",
          "c-input/assumptions", "c-input/array-sweep", "c-input/arrays")
C_INPUT = ("c-input/sources", "c-input/constants", "c-input/names", "unit:c-sources",
           "c-input/tokens", *ARRAYS)
CONDITIONS = (*C_INPUT, "c-input/conditional")
ARRAY_OUTPUT = Tests(whole=(*ARRAYS, "tables/small-diffs", "c-input/conditional"))
NATIVE = ("interface/same-name", "interface/source-lines", "interface/maps", "interface/defaults")
GPERF = ("interface/source-lines", "gperf/output", "gperf/scripts")
CXX = ("interface/cxx-header", "interface/cxx")

# The longest start of a file's path counts.
BEARING = {
    "src/": Tests(whole=("cli/check", "cli/output", "cli/command-line", *TEXT_INPUT)),
    "src/input/": Tests(whole=TEXT_INPUT),
    "src/input/gperf/": Tests(whole=("input/bad-input", *READERS, *GPERF)),
    "src/input/c/": Tests(whole=("input/formats", *CONDITIONS)),
    "src/input/c/arrays/": Tests(whole=(*ARRAYS, "unit:c-sources", "c-input/names",
                                        "tables/small-diffs", "project/compat")),
    "src/cli/usage": Tests(whole=("unit:abbreviations", "cli/command-line")),
    "src/cli/option_parser": Tests(whole=("unit:option_parser", "unit:abbreviations")),
    "src/cli/gperf_usage": Tests(whole=("unit:abbreviations", "cli/command-line", *GPERF)),
    "src/request/array_layout": Tests(whole=(*ARRAYS, "project/compat")),
    "src/request/": Tests(whole=("cli/command-line", *TEXT_INPUT, *C_INPUT, "interface/defaults")),
    "src/request/conditions": Tests(whole=CONDITIONS),
    "src/syntax/": Tests(whole=("cli/command-line", *C_INPUT, *TEXT_INPUT, "interface/maps")),
    "src/fks/": Tests(TABLES, ("cli/stats", "tables/small-diffs", "tables/sizes",
                               "unit:arithmetic", "unit:construction")),
    "src/emit/": Tests(whole=("cli/check", "cli/command-line", *NATIVE, "project/compat")),
    "src/emit/head": Tests(whole=("interface/extras", "cli/check", "cli/command-line", *GPERF)),
    "src/emit/data/": LOOKUP,
    "src/emit/data/user_code": Tests(whole=NATIVE),
    "src/emit/lookup/": LOOKUP,
    "src/emit/shape": LOOKUP,
    "src/emit/spelling/": Tests(TABLES, ("unit:identifiers", *NATIVE)),
    "src/emit/native/": Tests(TABLES, (*NATIVE, *CXX)),
    "src/emit/native/array_search": ARRAY_OUTPUT,
    "src/emit/native/branch_macros": ARRAY_OUTPUT,
    "src/emit/native/alternatives": ARRAY_OUTPUT,
    "src/emit/native/name_clashes": Tests(whole=("c-input/names", "cli/check", *ARRAYS)),
    "src/emit/native/subscripts": ARRAY_OUTPUT,
    "src/emit/gperf/": Tests(TABLES, GPERF),
    "templates/": Tests(TABLES, (*NATIVE, "interface/warnings")),
    "templates/array_": ARRAY_OUTPUT,
    "templates/batch_stages": Tests(whole=("slow/batches",)),
    "templates/value_numbers": ARRAY_OUTPUT,
    "templates/conditions": ARRAY_OUTPUT,
    "templates/cxx": Tests(whole=CXX),
    "templates/flash": Tests(whole=("machines/avr-flash", "machines/avr")),
    "templates/hash": Tests(TABLES, ("unit:arithmetic",)),
    "templates/reverse": Tests(whole=("interface/extras",)),
    "templates/family": Tests(("tables/padded", "tables/prefix"), ("interface/extras",)),
    "templates/strlen": Tests(whole=("interface/extras", *ARRAYS)),
    "templates/gperf": Tests(TABLES, GPERF),
}


def tests_for(path: str) -> Tests:
    return BEARING[max((start for start in BEARING if path.startswith(start)), key=len)]
