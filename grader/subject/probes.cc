// Compiled once for each exercise, with LEMMA_PROBES naming its probes' header.

#ifdef LEMMA_PROBES
#include LEMMA_PROBES
#endif
