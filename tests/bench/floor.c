/* What no lookup can avoid: the loop, the call, and the caller's own mispredictions. It is handed
   the answer, in the byte before a string or in place of an integer. */
#include "bench.h"

#ifdef INTEGER_KEYS
#define ANSWER ((int32_t)key)
#else
#define ANSWER ((void)len, text[-1])
#endif

#ifdef VALUE_OF
int32_t VALUE_OF(KEY_PARAMETERS)
{
    return ANSWER - 1;
}
#else
bool table_contains(KEY_PARAMETERS)
{
    return ANSWER != 0;
}
#endif
