#include "cli/job.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

#include "cli/check.h"
#include "cli/print_entries.h"
#include "cli/stats.h"
#include "cli/usage.h"
#include "emit/gperf/file.h"
#include "emit/native/enumerators.h"
#include "emit/native/file.h"
#include "emit/native/name_clashes.h"
#include "emit/request_digest.h"
#include "emit/spelling/identifiers.h"
#include "fks/build.h"
#include "input/input.h"
#include "input/repeats.h"
#include "support/atomic_file.h"
#include "support/memory.h"
#include "support/path.h"
#include "support/progress.h"
#include "support/system.h"

/* Turns "-" into /dev/stdout, so that check_paths() notices if the shell has redirected standard
   output to the input file or to the header. */
static const char *path_for_comparison(const char *output_path)
{
    return path_is_standard(output_path) ? "/dev/stdout" : output_path;
}

static void check_paths(const struct job *job)
{
    const char *const input = job->request.path ? job->request.path : "/dev/stdin";
    const char *const paths[] = {path_for_comparison(job->output_path),
                                 path_for_comparison(job->header_path)};
    for (size_t i = 0; i < (job->header_path ? 2U : 1U); i++) {
        if (paths[i][0] == '\0')
            usage_error("an output file's name is empty");
        if (path_same_file(paths[i], input))
            usage_error("%s is the input, and would be overwritten", paths[i]);
    }
    if (job->header_path &&
        !(path_is_standard(job->output_path) && path_is_standard(job->header_path)) &&
        path_same_file(paths[0], paths[1]))
        usage_error("the output and the header are the same file");
    if (job->check && (path_is_standard(job->output_path) ||
                       (job->header_path && path_is_standard(job->header_path))))
        usage_error("--check needs the name of the output file to compare with");
}

/* Warns if the file's name gives a reserved identifier. A name from an option is the user's own
   choice, and gets no warning. Only C++ reserves names that have __ in the middle. */
static void check_implied_name(const struct request *request)
{
    if (request->settings.name || request->settings.searched_array ||
        request->settings.format == FORMAT_GPERF)
        return;
    const bool is_cxx = request->settings.language == LANGUAGE_CXX;
    char *const name = identifier_for_table(request);
    if (name[0] == '_' || (is_cxx && strstr(name, "__")))
        diag_warning(WHOLE_FILE,
                     "the file's name gives the identifier '%s%s', which %s reserves; "
                     "choose another with --name",
                     name, is_cxx ? "" : "_contains", is_cxx ? "C++" : "C");
    free(name);
}

static bool read_input(struct request *request)
{
    diag_begin_input(request->path ? request->path : "<stdin>", stderr);
    settings_warn_of_overrides(&request->settings);
    FILE *const stream = request->path ? system_open(request->path, "rb") : stdin;
    if (!stream) {
        diag_error(WHOLE_FILE, "cannot open: %s", strerror(errno));
        return false;
    }
    const bool ok = input_read(request, stream);
    if (request->path)
        fclose(stream);
    return ok;
}

static bool build_table(struct request *request, struct fks_table *table)
{
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    const struct fks_options options = {.layout = request->settings.layout,
                                        .tune = settings_tune(&request->settings),
                                        .seed = request->settings.seed,
                                        .for_padded_queries = request->settings.padded,
                                        .progress = progress_report};
    switch (fks_build(table, &keys, &options)) {
    case FKS_OK:
        return true;
    case FKS_NO_MEMORY:
        memory_exhausted();
    case FKS_DUPLICATE_KEY:
        repeats_report(request);
        return false;
    case FKS_TOO_MANY_KEYS:
        diag_error(entries_place(&request->entries, FKS_MAX_FLAT_KEYS),
                   "too many keys for the flat layout, whose size grows with the square of their "
                   "number: the limit is %d",
                   FKS_MAX_FLAT_KEYS);
        diag_note(entries_place(&request->entries, FKS_MAX_FLAT_KEYS),
                  "use --layout=compact, which takes about one slot for each key");
        return false;
    case FKS_OUT_OF_TRIES:
        diag_error(WHOLE_FILE, "found no perfect hash function; try another --seed");
        return false;
    default:
        diag_error(WHOLE_FILE, "internal error: the table failed its check, and was not written");
        return false;
    }
}

/* These are warnings and not errors, because the output still works on machines other than AVR. */
static void check_flash(const struct fks_table *table, struct footprint footprint)
{
    if (footprint.largest > FOOTPRINT_MAX_16_BIT_ARRAY)
        diag_warning(WHOLE_FILE,
                     "an array of the table takes %" PRIu64
                     " bytes, and on AVR the limit for one array is 32,767; %s",
                     footprint.largest, footprint_remedy(table));
    else if (footprint.bytes > FOOTPRINT_MAX_NEAR_FLASH)
        diag_warning(WHOLE_FILE,
                     "the table takes %" PRIu64
                     " bytes, and on AVR a pointer reaches only the first "
                     "64 KiB of flash; see \"Limits on AVR\" in fksgen(3), or %s",
                     footprint.bytes, footprint_remedy(table));
}

static void write_product(struct writer *writer, const struct product *product,
                          const struct request *request, const struct fks_table *table)
{
    writer->stamp = product->stamp;
    /* On a pipe, the stamp cannot be corrected afterwards, so the digest must be known first.
       Generating the text twice is faster than keeping it all in memory. */
    if (!writer->rewinds) {
        struct writer dry_run = {.stamp = product->stamp};
        product->write(&dry_run, request, table);
        writer->stamp.text = writer_finish(&dry_run);
    }
    product->write(writer, request, table);
}

/* All the files are written completely before any of them replaces an old file. */
static enum exit_status write_files(const struct product *products, size_t count,
                                    const struct request *request, const struct fks_table *table)
{
    struct atomic_file outputs[ATOMIC_FILE_MAX_OPEN] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = atomic_file_open(&outputs[i], products[i].path);
        if (ok) {
            write_product(&outputs[i].writer, &products[i], request, table);
            ok = atomic_file_close(&outputs[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        ok = ok && atomic_file_commit(&outputs[i]);
        atomic_file_release(&outputs[i]);
    }
    return ok ? STATUS_DONE : STATUS_FAILED;
}

static void print_left_out(const struct request *request)
{
    const struct left_out rows = request->entries.left_out;
    if (request->settings.skip_empty || request->settings.excluded.len > 0 ||
        request->settings.excluded_patterns.len > 0)
        fprintf(stderr, "rows left out: %zu (%zu empty, %zu excluded)\n",
                rows.empty + rows.excluded, rows.empty, rows.excluded);
}

static enum exit_status deliver_entries(const struct job *job)
{
    progress_stop();
    print_entries(&job->request, stdout);
    if (job->stats)
        print_left_out(&job->request);
    return atomic_file_flush_stdout() ? STATUS_DONE : STATUS_FAILED;
}

static enum exit_status deliver_table(struct job *job)
{
    struct request *const request = &job->request;
    /* fksgen-gperf has no --print-entries. */
    if (diag_warned() && request->entries.count > 0 && request->settings.format != FORMAT_GPERF)
        diag_note(WHOLE_FILE, "--print-entries shows what was read");
    const uint64_t input = request_digest(request);
    /* The header is written first, so that make never finds it newer than the C file. */
    const struct product both[] = {
        {job->header_path,
         {.format = STAMP_FORMAT,
          .is_header = !settings_header_is_table(&request->settings),
          .input = input},
         native_write_header},
        {job->output_path,
         {.format = STAMP_FORMAT, .input = input},
         request->settings.format == FORMAT_GPERF ? gperf_write : native_write_source},
    };
    const size_t count = job->header_path ? 2 : 1;
    _Static_assert(COUNT_OF(both) <= ATOMIC_FILE_MAX_OPEN, "write_files() opens them all at once");
    const struct product *const products = both + COUNT_OF(both) - count;
    check_implied_name(request);
    enumerators_report_namesakes(request);
    name_clashes_report(request, &job->avoided_names);
    if (diag_failed())
        return STATUS_FAILED;
    if (!request->will_build)
        return check_files(products, count, job);

    struct fks_table table;
    if (!build_table(request, &table))
        return STATUS_FAILED;
    if (request->settings.progmem)
        check_flash(&table, native_write_source(NULL, request, &table));
    enum exit_status status = STATUS_FAILED;
    if (!diag_failed())
        status = job->check ? check_files(products, count, job)
                            : write_files(products, count, request, &table);
    progress_stop();
    if (job->stats) {
        print_left_out(request);
        stats_print(&table, &request->settings, both[1].write(NULL, request, &table).bytes);
    }
    fks_table_free(&table);
    return status;
}

static void report_error(const char *message)
{
    diag_program_error("%s", message);
}

enum exit_status job_run(struct job *job)
{
    memory_set_reporter(report_error);
    job->request.output_names[0] = job->output_path ? path_base(job->output_path) : NULL;
    job->request.output_names[1] = job->header_path ? path_base(job->header_path) : NULL;
    /* Users add --print-entries to a command that names its output files, and those files must be
       left alone. */
    if (job->prints_entries) {
        job->output_path = "-";
        job->header_path = NULL;
    }
    check_paths(job);
    diag_set_warnings(job->warnings);
    job->request.will_build = !job->prints_entries && (!job->check || job->stats);
    progress_start();
    enum exit_status status = STATUS_FAILED;
    if (read_input(&job->request))
        status = job->prints_entries ? deliver_entries(job) : deliver_table(job);
    progress_stop();
    request_free(&job->request);
    symbols_free(&job->avoided_names);
    return status;
}
