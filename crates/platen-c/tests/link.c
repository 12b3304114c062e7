/* Linked with platen before libm, and beside another Rust library from neighbour/. */

#include <errno.h>
#include <math.h>

#include "check.h"

int neighbour(void);

int main(void) {
  volatile double negative = -1;
  errno = 0;
  CHECK(isnan(sqrt(negative)) && errno == EDOM);
  BRACES("7 0.1", "{} {}", neighbour(), 0.1);
  return failures != 0;
}
