/* Compiled with each of several arguments, none of which the compiler may accept. */

#include <platen.h>

struct point { int x, y; } point;
int numbers[2];

int main(void) { return platen_print(stdout, "{}", ARGUMENT); }
