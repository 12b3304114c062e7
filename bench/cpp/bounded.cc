// {fmt}'s counterpart of platen_format, and both libraries' calls that give a std::string.

#include <platen.h>

#include "from_c.h"
#include "peer.h"

static char array[4096];
static std::string last;

template <typename T>
static text store_each(const job& job, auto call) {
  size_t size = 0;
  for (auto *x = static_cast<const T*>(job.inputs), *end = x + job.count; x != end; ++x) {
    const fmt::format_to_n_result<char*> result = call(*x);
    *result.out = 0;
    size = result.size;
    escape(array);
  }
  return {array, size};
}

template <typename T>
static text string_each(const job& job, auto call) {
  for (auto *x = static_cast<const T*>(job.inputs), *end = x + job.count; x != end; ++x) {
    const std::string string = call(*x);
    escape(string.data());
    if (x + 1 == end) last = string;
  }
  return {last.data(), last.size()};
}

#define CALL(name, label, T, loop, call...) \
  PEER("c-" #name, label, T, loop, [](const T& x) { return call; }),
#define CALLS(name, T, braces, percents, args...)                                              \
  CALL(name, "format_to_n", T, store_each, fmt::format_to_n(array, sizeof array - 1, braces, args)) \
  CALL(name, "platen::format", T, string_each, platen::format(braces, args))                   \
  CALL(name, "fmt::format", T, string_each, fmt::format(braces, args))

PEERS(bounded_peers, C_WORKLOADS(CALLS) peer{})
