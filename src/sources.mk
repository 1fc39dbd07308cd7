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
	src/cli/gperf_usage.c src/cli/gperf_usage.h \
	src/cli/help.c src/cli/help.h \
	src/cli/job.c src/cli/job.h \
	src/cli/option_parser.c src/cli/option_parser.h \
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
	src/emit/lookup/prefix.c src/emit/lookup/prefix.h \
	src/emit/lookup/search.c src/emit/lookup/search.h \
	src/emit/native/array_search.c src/emit/native/array_search.h \
	src/emit/native/branch_macros.c src/emit/native/branch_macros.h \
	src/emit/native/alternatives.c src/emit/native/alternatives.h \
	src/emit/native/enumerators.c src/emit/native/enumerators.h \
	src/emit/native/families.c src/emit/native/families.h \
	src/emit/native/file.c src/emit/native/file.h \
	src/emit/native/name_clashes.c src/emit/native/name_clashes.h \
	src/emit/native/subscripts.c src/emit/native/subscripts.h \
	src/emit/native/values.c src/emit/native/values.h \
	src/emit/spelling/dialect.c src/emit/spelling/dialect.h \
	src/emit/spelling/identifiers.c src/emit/spelling/identifiers.h \
	src/emit/spelling/list_line.c src/emit/spelling/list_line.h \
	src/emit/spelling/literal.c src/emit/spelling/literal.h \
	src/emit/spelling/template.c src/emit/spelling/template.h \
	src/emit/spelling/wrap.c src/emit/spelling/wrap.h \
	src/input/comments.c src/input/comments.h \
	src/input/input.c src/input/input.h \
	src/input/names.c src/input/names.h \
	src/input/repeats.c src/input/repeats.h \
	src/input/c/arguments.c src/input/c/arguments.h \
	src/input/c/declarations.c src/input/c/declarations.h \
	src/input/c/fields.c src/input/c/fields.h \
	src/input/c/file.c src/input/c/file.h \
	src/input/c/merge.c src/input/c/merge.h \
	src/input/c/modes.h \
	src/input/c/reader.c src/input/c/reader.h \
	src/input/c/tokens.c src/input/c/tokens.h \
	src/input/c/arrays/advice.c src/input/c/arrays/advice.h \
	src/input/c/arrays/array_entries.c src/input/c/arrays/array_entries.h \
	src/input/c/arrays/elements.c src/input/c/arrays/elements.h \
	src/input/c/arrays/from_array.c \
	src/input/c/arrays/head.c src/input/c/arrays/head.h \
	src/input/c/arrays/key_finder.c src/input/c/arrays/key_finder.h \
	src/input/c/arrays/overrides.c src/input/c/arrays/overrides.h \
	src/input/c/arrays/copied_rows.c src/input/c/arrays/row.c src/input/c/arrays/row.h \
	src/input/c/arrays/searched_rows.c \
	src/input/c/arrays/subscripts.c src/input/c/arrays/subscripts.h \
	src/input/c/arrays/types.c src/input/c/arrays/types.h \
	src/input/c/calls/calls.c src/input/c/calls/calls.h \
	src/input/c/calls/from_calls.c \
	src/input/c/calls/from_list.c \
	src/input/c/constants/constants.c src/input/c/constants/constants.h \
	src/input/c/constants/enum_search.c src/input/c/constants/enum_search.h \
	src/input/c/constants/enumerators.c src/input/c/constants/enumerators.h \
	src/input/c/constants/from_defines.c \
	src/input/c/constants/from_enum.c \
	src/input/c/preprocessor/alternatives.c src/input/c/preprocessor/alternatives.h \
	src/input/c/preprocessor/branches.c src/input/c/preprocessor/branches.h \
	src/input/c/preprocessor/copied_code.c src/input/c/preprocessor/copied_code.h \
	src/input/c/preprocessor/copied_directives.c src/input/c/preprocessor/copied_directives.h \
	src/input/c/preprocessor/directive.c src/input/c/preprocessor/directive.h \
	src/input/c/preprocessor/expression.c src/input/c/preprocessor/expression.h \
	src/input/c/preprocessor/includes.c src/input/c/preprocessor/includes.h \
	src/input/c/preprocessor/macros.c src/input/c/preprocessor/macros.h \
	src/input/c/preprocessor/preprocessing.c src/input/c/preprocessor/preprocessing.h \
	src/input/c/preprocessor/standard_headers.c src/input/c/preprocessor/standard_headers.h \
	src/input/csv/file.c src/input/csv/file.h \
	src/input/csv/rows.c src/input/csv/rows.h \
	src/input/gperf/declarations.c src/input/gperf/declarations.h \
	src/input/gperf/file.c src/input/gperf/file.h \
	src/input/guess/c_signs.c src/input/guess/c_signs.h \
	src/input/guess/comment_signs.c src/input/guess/comment_signs.h \
	src/input/guess/csv_header.c src/input/guess/csv_header.h \
	src/input/guess/csv_layout.c src/input/guess/csv_layout.h \
	src/input/guess/csv_survey.c src/input/guess/csv_survey.h \
	src/input/guess/format.c src/input/guess/format.h \
	src/input/guess/list_signs.c src/input/guess/list_signs.h \
	src/input/guess/words.h \
	src/input/guess/yaml_gperf_signs.c src/input/guess/yaml_gperf_signs.h \
	src/input/json/parser.c src/input/json/parser.h \
	src/input/records/file.c src/input/records/file.h \
	src/input/records/tree.c src/input/records/tree.h \
	src/input/records/walker.c src/input/records/walker.h \
	src/input/list/file.c src/input/list/file.h \
	src/input/text/converter.c src/input/text/converter.h \
	src/input/text/cursor.h \
	src/input/text/decoder.c src/input/text/decoder.h \
	src/input/text/disputed.c src/input/text/disputed.h \
	src/input/text/source.c src/input/text/source.h \
	src/input/text/wide.c src/input/text/wide.h \
	src/request/array_layout.c src/request/array_layout.h \
	src/request/base_doubts.c src/request/base_doubts.h \
	src/request/columns.c src/request/columns.h \
	src/request/conditions.c src/request/conditions.h \
	src/request/conflicts.c src/request/conflicts.h \
	src/request/entries.c src/request/entries.h \
	src/request/gperf_options.c src/request/gperf_options.h \
	src/request/integer.c src/request/integer.h \
	src/request/key_filter.c src/request/key_filter.h \
	src/request/options.c src/request/options.h \
	src/request/origins.c src/request/origins.h \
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
	src/support/writer.c src/support/writer.h \
	src/syntax/c_syntax.c src/syntax/c_syntax.h \
	src/syntax/c_token.c src/syntax/c_token.h \
	src/syntax/cxx_names.c src/syntax/cxx_names.h \
	src/syntax/initializer.c src/syntax/initializer.h \
	src/syntax/string_literal.c src/syntax/string_literal.h

# Left out of a build without YAML.
yaml_sources = \
	src/input/yaml/events.c src/input/yaml/events.h \
	src/input/yaml/file.c src/input/yaml/file.h \
	src/input/yaml/gaps.c src/input/yaml/gaps.h \
	src/input/yaml/keys.c src/input/yaml/keys.h src/input/yaml/records.c \
	src/input/yaml/settings.c src/input/yaml/settings.h \
	src/input/yaml/shield.c src/input/yaml/shield.h

templates = \
	$(srcdir)/templates/array_copy.c.in \
	$(srcdir)/templates/array_in_place.c.in \
	$(srcdir)/templates/array_macros.c.in \
	$(srcdir)/templates/array_search.c.in \
	$(srcdir)/templates/arrays.c.in \
	$(srcdir)/templates/batch.c.in \
	$(srcdir)/templates/batch_stages.c.in \
	$(srcdir)/templates/c89.h.in \
	$(srcdir)/templates/family.c.in $(srcdir)/templates/family.h.in \
	$(srcdir)/templates/search_masked.c.in $(srcdir)/templates/search_padded.c.in \
	$(srcdir)/templates/search_prefix.c.in \
	$(srcdir)/templates/value_numbers.c.in \
	$(srcdir)/templates/compare.c.in \
	$(srcdir)/templates/conditions.c.in \
	$(srcdir)/templates/cxx.hpp.in \
	$(srcdir)/templates/cxx_values.hpp.in \
	$(srcdir)/templates/data_prelude.c.in \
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
	$(srcdir)/templates/includes.h.in \
	$(srcdir)/templates/index_small.c.in \
	$(srcdir)/templates/key.c.in \
	$(srcdir)/templates/key_in.c.in \
	$(srcdir)/templates/levels.c.in \
	$(srcdir)/templates/load.c.in \
	$(srcdir)/templates/macro_uses.c.in \
	$(srcdir)/templates/overview.c.in \
	$(srcdir)/templates/postlude.c.in \
	$(srcdir)/templates/pragmas.c.in \
	$(srcdir)/templates/prelude.c.in \
	$(srcdir)/templates/reverse.c.in \
	$(srcdir)/templates/search_integer.c.in \
	$(srcdir)/templates/search_small.c.in \
	$(srcdir)/templates/search_string.c.in \
	$(srcdir)/templates/source.c.in \
	$(srcdir)/templates/static.h.in \
	$(srcdir)/templates/strlen.c.in \
	$(srcdir)/templates/table.c.in \
	$(srcdir)/templates/values.c.in
