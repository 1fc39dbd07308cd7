/* Notices a YAML or gperf file that is being read as a list. One odd line could be a key, so each
   verdict rests on two signs. */
#ifndef INPUT_LIST_SNIFF_H
#define INPUT_LIST_SNIFF_H

#include "support/diag.h"

/* Starts as all zeros. */
struct sniffer {
    uint32_t lines_seen;
    bool after_yaml_opening;
    bool after_only_separator;
    bool saw_declaration;
    struct place separator;  /* of a %%, once there has been one */
    struct place first_item; /* of "- key", while no other kind of line has come */
};

/* Takes each line that is not empty or a comment, and gives a fatal error for another format. */
void sniff_line(struct sniffer *sniffer, struct span line, uint32_t line_number);
void sniff_end(const struct sniffer *sniffer);

#endif
