/* What no lookup can avoid: the loop, the call, and the caller's own mispredictions. It is handed
   the answer, in the byte before a string or in place of an integer. */
#include "bench.h"

bool table_contains(KEY_PARAMETERS)
{
#ifdef INTEGER_KEYS
    return key != 0;
#else
    (void)len;
    return text[-1] != 0;
#endif
}
