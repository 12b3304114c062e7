// {fmt}'s counterpart of platen_format.

#include "from_c.h"
#include "peer.h"

static size_t terminate(fmt::format_to_n_result<char*> result) {
  *result.out = 0;
  return result.size;
}

#define FORMAT_TO_N(name, T, braces, percents, args...) \
  PRINT("c-" #name, "format_to_n", T, terminate(fmt::format_to_n(out, size - 1, braces, args))),

PEERS(bounded_peers, C_WORKLOADS(FORMAT_TO_N) peer{})
