/* Memory for the large arrays of a build. */
#ifndef FKS_ALLOCATE_H
#define FKS_ALLOCATE_H

#include <stddef.h>

/* calloc(), but on huge pages where the system has them. These arrays are visited at random, so
   with small pages, page faults and TLB misses take as long as the work. */
void *fks_allocate(size_t count, size_t size);

#endif
