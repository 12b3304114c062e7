/* Assertions for the tests, which are compiled both as C and as C++. */

#include <platen.h>
#include <stdlib.h>

static int failures;
static char out[4096];

static inline void fail(const char *file, int line, int result) {
  fprintf(stderr, "%s:%d: failed, with the result %d, the text \"%s\" and the message \"%s\"\n",
          file, line, result, out, platen_error());
  failures++;
}

static inline void check_text(const char *file, int line, const char *text, size_t size,
                              int result) {
  if (result < 0 || (size_t)result != size || memcmp(out, text, size + 1) != 0) {
    fail(file, line, result);
  }
}

static inline void check_error(const char *file, int line, const char *words, int result) {
  if (result >= 0 || out[0] != 0 || !strstr(platen_error(), words)) fail(file, line, result);
}

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, 0))

/* The call gives the literal `text`. */
#define GIVES(function, text, ...) \
  check_text(__FILE__, __LINE__, text, sizeof text - 1, function(out, sizeof out, __VA_ARGS__))
#define BRACES(...) GIVES(platen_format, __VA_ARGS__)
#define PRINTF(...) GIVES(platen_snprintf, __VA_ARGS__)

/* The call fails, empties the buffer, and leaves a message that has `words` in it. */
#define FAILS(function, words, ...) \
  (out[0] = '!', check_error(__FILE__, __LINE__, words, function(out, sizeof out, __VA_ARGS__)))

/* platen_snprintf gives what the C library does. */
#define AS_LIBC(...)                                                                            \
  do {                                                                                          \
    char text[sizeof out];                                                                      \
    size_t size = (size_t)snprintf(text, sizeof text, __VA_ARGS__);                             \
    check_text(__FILE__, __LINE__, text, size, platen_snprintf(out, sizeof out, __VA_ARGS__)); \
  } while (0)
