/* Decides which separator a CSV file has, and whether a .csv file has more than one column. */
#ifndef INPUT_GUESS_CSV_LAYOUT_H
#define INPUT_GUESS_CSV_LAYOUT_H

#include "input/guess/csv_survey.h"
#include "request/request.h"

/* Returns the survey for the file's separator, or reports a fatal error if the separator cannot be
   told. If the file starts with a line such as "sep=;", `*text` is moved past that line. */
struct csv_survey csv_layout_find(struct cursor *text, const struct request *request,
                                  const struct columns *columns);

/* Reports that the file has several columns, and that the user must choose with --columns. */
void csv_layout_refuse_columns(const struct csv_survey *survey);

/* Call this for a .csv file that is about to be read as a list. It refuses a file that clearly has
   several columns, and warns if the first line looks like a header. If the file may have several
   columns, it warns and returns true. */
bool csv_layout_check_one_column(struct cursor start, const struct settings *settings);

/* Whether some row has a heading for each column that is chosen by name. This prints nothing. */
bool csv_layout_has_header(struct cursor text, const struct settings *settings,
                           const struct columns *columns);

#endif
