/* The values in headers.yaml. */
#ifndef HEADER_INFO_H
#define HEADER_INFO_H

#include <stdbool.h>

enum direction { REQUEST, RESPONSE, BOTH };

struct header_info {
    enum direction direction;
    bool hop_by_hop;
};

#endif
