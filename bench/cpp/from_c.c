// platen-c and the C library, called from C.

#include "from_c.h"

#include <inttypes.h>
#include <platen.h>

#include "records.h"

static char out[4096];

#define LOOP(function, name, T, ...)                                 \
  static struct text function##_##name(const struct job* job) {      \
    int size = 0;                                                    \
    for (const T *at = job->inputs, *end = at + job->count; at != end; ++at) { \
      const T x = *at;                                               \
      size = function(out, sizeof out, __VA_ARGS__);                 \
      escape(out);                                                   \
    }                                                                \
    return (struct text){out, size < 0 ? 0 : (size_t)size};          \
  }

#define LOOPS(name, T, braces, percents, ...)           \
  LOOP(platen_format, name, T, braces, __VA_ARGS__)     \
  LOOP(platen_snprintf, name, T, percents, __VA_ARGS__) \
  LOOP(snprintf, name, T, percents, __VA_ARGS__)

C_WORKLOADS(LOOPS)
LOOP(platen_snprintf, cut, struct text, "<%.*s>", (int)x.size - 2, x.data)
LOOP(snprintf, cut, struct text, "<%.*s>", (int)x.size - 2, x.data)

#define PEER(function, name, T) {"c-" #name, #function, sizeof(T), function##_##name},
#define PEERS(name, T, ...) \
  PEER(platen_format, name, T) PEER(platen_snprintf, name, T) PEER(snprintf, name, T)

const struct peer* c_peers(void) {
  static const struct peer table[] = {
      C_WORKLOADS(PEERS) PEER(platen_snprintf, cut, struct text) PEER(snprintf, cut, struct text){0}};
  return table;
}
