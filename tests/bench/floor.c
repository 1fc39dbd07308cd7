/* The cost of the loop and the call alone. */
#include "bench.h"

bool table_contains(KEY_PARAMETERS)
{
    DECLARE_KEY();
    (void)key;
    return false;
}
