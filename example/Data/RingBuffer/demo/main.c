#include <stdio.h>
#include "../ring.h"

int main(void) {
  Ring ring = {0};
  for (int item = 1; ring_push(&ring, item); item++) {}
  for (int item; ring_pop(&ring, &item);) printf("%d\n", item);
}
