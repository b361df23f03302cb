/* Marks integer loops to be compiled for wider vectors too; the results are the same. */
#ifndef CORE_VECTOR_H
#define CORE_VECTOR_H

#include <stdint.h> /* for __GLIBC__ */

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(LCDCAST_NO_VECTOR_CLONES)
#define VECTOR_CLONES __attribute__((target_clones("avx2", "default")))
#else
#define VECTOR_CLONES
#endif

#endif
