/* Allocates the large arrays that building a table needs. */
#ifndef FKS_ALLOCATE_H
#define FKS_ALLOCATE_H

#include <stddef.h>

/* Like calloc(), but asks for huge pages where the system has them. These arrays are accessed at
   random, so with small pages the page faults and TLB misses would take as long as the work
   itself. */
void *fks_allocate(size_t count, size_t size);

#endif
