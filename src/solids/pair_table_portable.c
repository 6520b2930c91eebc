/* The table of pairs in plain C. */
#include "../number/lanes_portable.h"

/* A copy for each pair would be large, and slow to compile. */
#define PAIR_CODE ISECT_OUTLINE
#include "fast/pair_dispatch.h"

const pair_table isect_pair_table_portable = PAIR_TABLE;
