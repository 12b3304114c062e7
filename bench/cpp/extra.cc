#include "peer.h"

// Mirrors `Twelve` in src/inputs.rs.
struct twelve {
  uint32_t counts[4];
  int64_t deltas[2];
  text words[4];
  double prices[2];
};

#define LITERAL(field)                                                                     \
  "The connection was closed by the other side before the whole of the reply had arrived. " \
  "The request will be sent again in " field " milliseconds, unless it is cancelled first, " \
  "and no data has been lost.\n"

#define TWELVE_ARGS(get)                                                                    \
  x.counts[0], x.words[0].get, x.deltas[0], x.counts[1], x.words[1].get, x.prices[0],       \
      x.counts[2], x.words[2].get, x.deltas[1], x.counts[3], x.words[3].get, x.prices[1]

PEERS(extra_peers,
      BRACES("u128", unsigned __int128, "{}", x),
      BRACES("f32", float, "{}", x),
      SNPRINTF("f32", float, "%.9g", x),
      BRACES("general", double, "{:g}", x),
      SNPRINTF("general", double, "%g", x),
      BRACES("exponent-17", double, "{:.17e}", x),
      SNPRINTF("exponent-17", double, "%.17e", x),
      BRACES("fixed-30", double, "{:.30f}", x),
      SNPRINTF("fixed-30", double, "%.30f", x),
      BRACES("cjk", text, "{:>20}", x.view()),
      BRACES("escaped", text, "{:?}", x.view()),
      BRACES("literal", uint32_t, LITERAL("{}"), x),
      SNPRINTF("literal", uint32_t, LITERAL("%u"), x),
      BRACES("twelve", twelve, "{},{},{},{},{},{},{},{},{},{},{},{}\n", TWELVE_ARGS(view())),
      SNPRINTF("twelve", twelve, "%u,%s,%" PRId64 ",%u,%s,%.8g,%u,%s,%" PRId64 ",%u,%s,%.8g\n",
               TWELVE_ARGS(data)))
