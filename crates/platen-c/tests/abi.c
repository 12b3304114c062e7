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
  FUNCTION(int platen_vaformat(char **, const char *, size_t, const platen_arg *, size_t));
  FUNCTION(int platen_vasprintf(char **, const char *, size_t, const platen_arg *, size_t));
  FUNCTION(int platen_vprintln(FILE *, const char *, size_t, const platen_arg *, size_t));
  FUNCTION(int platen_vwrite(platen_callback *, void *, const char *, size_t, const platen_arg *, size_t));
  FUNCTION(void platen_link_times(void));
  FUNCTION(void platen_link_ranges(void));
  puts(_Generic((platen_callback *)0, int (*)(void *, const char *, size_t):
                "platen_callback: int (void *, const char *, size_t)"));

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

  platen_named_arg named;
  platen_range range;
  printf(_Generic(named.name, const char *: "platen_named_arg: const char *name at %zu\n"),
         offsetof(platen_named_arg, name));
  printf(_Generic(named.value, platen_arg: "platen_named_arg: platen_arg value at %zu\n"),
         offsetof(platen_named_arg, value));
  printf(_Generic(range.next, int (*)(platen_range *, size_t, platen_arg *):
                  "platen_range: int (*next)(platen_range *, size_t, platen_arg *) at %zu\n"),
         offsetof(platen_range, next));
  printf("PLATEN_UNTIL_NUL = (size_t)%td\n", (ptrdiff_t)PLATEN_UNTIL_NUL);

  /* The script finds the kinds, units and shapes in the header, so that a new one cannot be left out. */
  KINDS
}
