#include "fks/allocate.h"

#include <stdint.h>
#include <stdlib.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

enum { HUGE_PAGE = 2 << 20 };

void *fks_allocate(size_t count, size_t size)
{
    char *const block = calloc(count, size);
#ifdef MADV_HUGEPAGE
    const size_t lead = (0 - (uintptr_t)block) % HUGE_PAGE;
    if (block && count * size >= lead + HUGE_PAGE)
        madvise(block + lead, (count * size - lead) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
    return block;
}
