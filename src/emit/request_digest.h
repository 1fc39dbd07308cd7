/* Computes the input digest of the stamp, from the options, keys and values, and the user's code in
   a gperf file. */
#ifndef EMIT_REQUEST_DIGEST_H
#define EMIT_REQUEST_DIGEST_H

#include "request/request.h"

/* The result must be the same on every machine and in every release, or users' --check would fail
   after an upgrade. This function reads every key, so it is called only once. The emitter finds the
   result in its writer's stamp. */
uint64_t request_digest(const struct request *request);

#endif
