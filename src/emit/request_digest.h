/* A digest of all that was asked for: options, keys, values and gperf's user code. */
#ifndef EMIT_REQUEST_DIGEST_H
#define EMIT_REQUEST_DIGEST_H

#include "request/request.h"

/* The same on every machine and in every release, or an upgrade would fail users' --check. It
   reads every key, so a job calls it once, and emitters find it in their writer's stamp. */
uint64_t request_digest(const struct request *request);

#endif
