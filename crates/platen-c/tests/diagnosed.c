/* Compiled with each of several calls, for what the compiler says of it. */

#include <platen.h>
#ifdef __cplusplus
#include <iterator>

struct once {
  std::istream_iterator<int> begin() const;
  std::istream_iterator<int> end() const;
};
#endif

#define EIGHT 1, (2), 3, 4, 5, 6, 7, 8

char text[8];

int main(void) { return CALL; }
