// What the C++ peers share: the loops, and the macros that list a peer.
#pragma once

#include <fmt/compile.h>
#include <fmt/format.h>

#include <cinttypes>
#include <cstdio>

#include "records.h"

static_assert(FMT_VERSION / 100 == 1202, "the peer is {fmt} 12.2");

inline fmt::memory_buffer reused_buffer;
inline char reused_array[1024];

template <typename T>
text append_each(const job& job, auto call) {
  auto& buffer = reused_buffer;
  for (auto *x = static_cast<const T*>(job.inputs), *end = x + job.count; x != end; ++x) {
    buffer.clear();
    call(fmt::appender(buffer), *x);
    escape(&buffer);
  }
  return {buffer.data(), buffer.size()};
}

template <typename T>
text print_each(const job& job, auto call) {
  size_t size = 0;
  for (auto *x = static_cast<const T*>(job.inputs), *end = x + job.count; x != end; ++x) {
    size = call(reused_array, sizeof reused_array, *x);
    escape(reused_array);
  }
  return {reused_array, size};
}

#define PEER(workload, name, T, loop, call...) \
  peer{workload, name, sizeof(T), [](const job& job) { return loop<T>(job, call); }}

// A peer whose `call` appends the input `x` to `out`.
#define APPEND(workload, name, T, call...) \
  PEER(workload, name, T, append_each, [](fmt::appender out, const T& x) { call; })

// A peer whose `call` puts the input `x` into `out`, of `size` bytes, and returns its length.
#define PRINT(workload, name, T, call...) \
  PEER(workload, name, T, print_each, [](char* out, size_t size, const T& x) { return call; })

// Both of {fmt}'s paths.
#define BRACES(workload, T, string, args...)                       \
  APPEND(workload, "{fmt}", T, fmt::format_to(out, string, args)), \
      APPEND(workload, "FMT_COMPILE", T, fmt::format_to(out, FMT_COMPILE(string), args))

#define SNPRINTF(workload, T, string, args...) \
  PRINT(workload, "snprintf", T, snprintf(out, size, string, args))

// Defines the function `name`, which returns the peers and then an empty one.
#define PEERS(name, peers...)                      \
  static const peer name##_table[] = {peers, {}}; \
  extern "C" const peer* name() { return name##_table; }
