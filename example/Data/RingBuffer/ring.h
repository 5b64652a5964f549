#include <stdbool.h>

enum { RING_SIZE = 8 }; /* A power of two, so that the counters may wrap. */

typedef struct {
  int items[RING_SIZE];
  unsigned head, tail;
} Ring;

static inline bool ring_push(Ring *ring, int item) {
  if (ring->head - ring->tail == RING_SIZE) return false;
  ring->items[ring->head++ % RING_SIZE] = item;
  return true;
}

static inline bool ring_pop(Ring *ring, int *item) {
  if (ring->head == ring->tail) return false;
  *item = ring->items[ring->tail++ % RING_SIZE];
  return true;
}
