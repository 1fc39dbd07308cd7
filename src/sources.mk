# The construction, which needs nothing but libc.
fks_sources = \
	src/fks/allocate.c src/fks/allocate.h \
	src/fks/arithmetic.h \
	src/fks/build.c src/fks/build.h \
	src/fks/by_length.c \
	src/fks/duplicates.c src/fks/duplicates.h \
	src/fks/even.c \
	src/fks/form.h \
	src/fks/formula.c src/fks/formula.h \
	src/fks/keys.c src/fks/keys.h \
	src/fks/miss_filter.c src/fks/miss_filter.h \
	src/fks/plan.c src/fks/plan.h \
	src/fks/random.h \
	src/fks/reduction.c src/fks/reduction.h \
	src/fks/square.c \
	src/fks/table.c src/fks/table.h \
	src/fks/tight.c \
	src/fks/words.c src/fks/words.h

# Everything else that the two programs share.
generator_sources = \
	src/cli/check.c src/cli/check.h \
	src/cli/help.c src/cli/help.h \
	src/cli/job.c src/cli/job.h \
	src/cli/print_entries.c src/cli/print_entries.h \
	src/cli/stats.c src/cli/stats.h \
	src/cli/usage.c src/cli/usage.h \
	src/emit/emitter.c src/emit/emitter.h \
	src/emit/footprint.h \
	src/emit/head.c src/emit/head.h \
	src/emit/option_echo.c src/emit/option_echo.h \
	src/emit/request_digest.c src/emit/request_digest.h \
	src/emit/shape.c src/emit/shape.h \
	src/emit/data/array.c src/emit/data/array.h \
	src/emit/data/blob.c src/emit/data/blob.h \
	src/emit/data/keys.c src/emit/data/keys.h \
	src/emit/data/object.c src/emit/data/object.h \
	src/emit/data/pool.c src/emit/data/pool.h \
	src/emit/data/slot_keys.c src/emit/data/slot_keys.h \
	src/emit/data/user_code.c src/emit/data/user_code.h \
	src/emit/gperf/file.c src/emit/gperf/file.h \
	src/emit/gperf/words.c src/emit/gperf/words.h \
	src/emit/lookup/formula_code.c src/emit/lookup/formula_code.h \
	src/emit/lookup/levels.c src/emit/lookup/levels.h \
	src/emit/lookup/search.c src/emit/lookup/search.h \
	src/emit/native/choices.c src/emit/native/choices.h \
	src/emit/native/enumerators.c src/emit/native/enumerators.h \
	src/emit/native/file.c src/emit/native/file.h \
	src/emit/native/name_clashes.c src/emit/native/name_clashes.h \
	src/emit/native/values.c src/emit/native/values.h \
	src/emit/spelling/dialect.c src/emit/spelling/dialect.h \
	src/emit/spelling/identifiers.c src/emit/spelling/identifiers.h \
	src/emit/spelling/literal.c src/emit/spelling/literal.h \
	src/emit/spelling/row.c src/emit/spelling/row.h \
	src/emit/spelling/template.c src/emit/spelling/template.h \
	src/emit/spelling/wrap.c src/emit/spelling/wrap.h \
	src/input/c_signs.c src/input/c_signs.h \
	src/input/comments.c src/input/comments.h \
	src/input/converter.c src/input/converter.h \
	src/input/cursor.h \
	src/input/decoder.c src/input/decoder.h \
	src/input/disputed.c src/input/disputed.h \
	src/input/input.c src/input/input.h \
	src/input/names.c src/input/names.h \
	src/input/repeats.c src/input/repeats.h \
	src/input/source.c src/input/source.h \
	src/input/wide.c src/input/wide.h \
	src/input/words.h \
	src/input/csv/file.c src/input/csv/file.h \
	src/input/csv/first_row.c src/input/csv/first_row.h \
	src/input/csv/rows.c src/input/csv/rows.h \
	src/input/csv/survey.c src/input/csv/survey.h \
	src/input/gperf/declarations.c src/input/gperf/declarations.h \
	src/input/gperf/file.c src/input/gperf/file.h \
	src/input/json/file.c src/input/json/file.h \
	src/input/json/parser.c src/input/json/parser.h \
	src/input/list/doubts.c src/input/list/doubts.h \
	src/input/list/file.c src/input/list/file.h \
	src/input/list/remarks.c src/input/list/remarks.h \
	src/input/list/sniff.c src/input/list/sniff.h \
	src/input/macro/alternatives.c src/input/macro/alternatives.h \
	src/input/macro/arguments.c src/input/macro/arguments.h \
	src/input/macro/array_search.c src/input/macro/array_search.h \
	src/input/macro/branches.c src/input/macro/branches.h \
	src/input/macro/calls.c src/input/macro/calls.h \
	src/input/macro/constants.c src/input/macro/constants.h \
	src/input/macro/declarations.c src/input/macro/declarations.h \
	src/input/macro/directive.c src/input/macro/directive.h \
	src/input/macro/elements.c src/input/macro/elements.h \
	src/input/macro/enum_search.c src/input/macro/enum_search.h \
	src/input/macro/enumerators.c src/input/macro/enumerators.h \
	src/input/macro/expression.c src/input/macro/expression.h \
	src/input/macro/fields.c src/input/macro/fields.h \
	src/input/macro/file.c src/input/macro/file.h \
	src/input/macro/from_array.c \
	src/input/macro/from_calls.c \
	src/input/macro/from_defines.c \
	src/input/macro/from_enum.c \
	src/input/macro/from_list.c \
	src/input/macro/includes.c src/input/macro/includes.h \
	src/input/macro/macros.c src/input/macro/macros.h \
	src/input/macro/modes.h \
	src/input/macro/reader.c src/input/macro/reader.h \
	src/input/macro/skeleton.c src/input/macro/skeleton.h \
	src/input/macro/subscripts.c src/input/macro/subscripts.h \
	src/input/macro/tokens.c src/input/macro/tokens.h \
	src/request/base_doubts.c src/request/base_doubts.h \
	src/request/c_syntax.c src/request/c_syntax.h \
	src/request/c_token.c src/request/c_token.h \
	src/request/columns.c src/request/columns.h \
	src/request/conditions.c src/request/conditions.h \
	src/request/cxx_names.c src/request/cxx_names.h \
	src/request/entries.c src/request/entries.h \
	src/request/gperf_options.c src/request/gperf_options.h \
	src/request/initializer.c src/request/initializer.h \
	src/request/integer.c src/request/integer.h \
	src/request/key_filter.c src/request/key_filter.h \
	src/request/options.c src/request/options.h \
	src/request/origins.c src/request/origins.h \
	src/request/quoting.c src/request/quoting.h \
	src/request/request.c src/request/request.h \
	src/request/settings.c src/request/settings.h \
	src/request/values.c src/request/values.h \
	src/support/atomic_file.c src/support/atomic_file.h \
	src/support/buffer.c src/support/buffer.h \
	src/support/compiler.h \
	src/support/diag.c src/support/diag.h \
	src/support/digest.c src/support/digest.h \
	src/support/endian.h \
	src/support/memory.c src/support/memory.h \
	src/support/path.c src/support/path.h \
	src/support/progress.c src/support/progress.h \
	src/support/span.h \
	src/support/stamp.c src/support/stamp.h \
	src/support/string_list.c src/support/string_list.h \
	src/support/symbols.c src/support/symbols.h \
	src/support/system.c src/support/system.h \
	src/support/utf8.c src/support/utf8.h \
	src/support/writer.c src/support/writer.h

# Left out of a build without YAML.
yaml_sources = \
	src/input/yaml/events.c src/input/yaml/events.h \
	src/input/yaml/file.c src/input/yaml/file.h \
	src/input/yaml/gaps.c src/input/yaml/gaps.h \
	src/input/yaml/keys.c src/input/yaml/keys.h \
	src/input/yaml/settings.c src/input/yaml/settings.h \
	src/input/yaml/shield.c src/input/yaml/shield.h

templates = \
	$(srcdir)/templates/arrays.c.in \
	$(srcdir)/templates/batch.c.in \
	$(srcdir)/templates/c89.h.in \
	$(srcdir)/templates/c_strings.c.in \
	$(srcdir)/templates/choices.c.in \
	$(srcdir)/templates/compare.c.in \
	$(srcdir)/templates/conditions.c.in \
	$(srcdir)/templates/cxx.hpp.in \
	$(srcdir)/templates/cxx_values.hpp.in \
	$(srcdir)/templates/declarations.h.in \
	$(srcdir)/templates/definitions.c.in \
	$(srcdir)/templates/flash.c.in \
	$(srcdir)/templates/functions.c.in \
	$(srcdir)/templates/gperf.c.in \
	$(srcdir)/templates/gperf_case.c.in \
	$(srcdir)/templates/gperf_hash.c.in \
	$(srcdir)/templates/gperf_pool.c.in \
	$(srcdir)/templates/hash.h \
	$(srcdir)/templates/head.c.in \
	$(srcdir)/templates/header.h.in \
	$(srcdir)/templates/index_small.c.in \
	$(srcdir)/templates/key.c.in \
	$(srcdir)/templates/levels.c.in \
	$(srcdir)/templates/load.c.in \
	$(srcdir)/templates/macro_uses.c.in \
	$(srcdir)/templates/postlude.c.in \
	$(srcdir)/templates/prelude.c.in \
	$(srcdir)/templates/reverse.c.in \
	$(srcdir)/templates/search_integer.c.in \
	$(srcdir)/templates/search_small.c.in \
	$(srcdir)/templates/search_string.c.in \
	$(srcdir)/templates/source.c.in \
	$(srcdir)/templates/table.c.in \
	$(srcdir)/templates/values.c.in
