/* Prints what a compiled program relies on, for comparison with abi.txt. */

#include <platen.h>

/* A declaration that differs from the header's does not compile. */
#define FUNCTION(...) __VA_ARGS__; puts(#__VA_ARGS__)
#define MEMBER(type, name) \
  printf(_Generic(arg.name, type: "platen_arg: %s at %zu\n"), #type " " #name, \
         offsetof(platen_arg, name))
#define KIND(name) printf("%s = %d\n", #name, name)

int main(void) {
  FUNCTION(const char *platen_error(void));
  FUNCTION(int platen_vformat(char *, size_t, const char *, size_t, const platen_arg *, size_t));
  FUNCTION(int platen_vfprintf(FILE *, const char *, size_t, const platen_arg *, size_t));
  FUNCTION(int platen_vprint(FILE *, const char *, size_t, const platen_arg *, size_t));
  FUNCTION(int platen_vsnprintf(char *, size_t, const char *, size_t, const platen_arg *, size_t));

  platen_arg arg;
  printf("platen_arg: %zu bytes\n", sizeof arg);
  MEMBER(uint32_t, kind);
  MEMBER(uint32_t, size);
  MEMBER(uint64_t, value.uint64);
  MEMBER(int64_t, value.int64);
  MEMBER(uint32_t, value.uint32);
  MEMBER(int32_t, value.int32);
  MEMBER(double, value.float64);
  MEMBER(float, value.float32);
  MEMBER(const void *, value.pointer);

  /* The script finds the kinds in the header, so that a new one cannot be left out. */
  KINDS
}
