// What the C++ peers share: the loops, the inputs and the tables that src/peers.rs reads.
#pragma once

#include <fmt/compile.h>
#include <fmt/format.h>

#include <cinttypes>
#include <cstdio>

static_assert(FMT_VERSION / 100 == 1202, "the peer is {fmt} 12.2");

// Mirrors `Text` in src/inputs.rs. A word is followed by a NUL, for the sake of C.
struct text {
  const char* data;
  size_t size;
  fmt::string_view view() const { return {data, size}; }
};

// Mirrors `Job` in src/peers.rs.
struct job {
  const void* inputs;
  size_t count;
  // For a peer that writes a file: its path, and how many lines to make by cycling the inputs.
  const char* path;
  size_t lines;
};

// Mirrors `Peer` in src/peers.rs. `run` returns the text of the last input.
struct peer {
  const char* workload;
  const char* name;
  size_t input_size;
  text (*run)(const job&);
};

// Mirrors `Mixed` in src/inputs.rs.
struct mixed {
  double fixed;
  uint32_t padded;
  double shortest;
  text word;
  const void* pointer;
  uint32_t letter;
};

#define MIXED_BRACES "{:.10f}:{:04}:{:+}:{}:{}:{}:%\n"
#define MIXED_PRINTF "%.10f:%04u:%+.8g:%s:%p:%c:%%\n"
#define MIXED_ARGS(word) x.fixed, x.padded, x.shortest, word, x.pointer, char(x.letter)

// The counterpart of Rust's `black_box`.
inline void escape(const void* pointer) { asm volatile("" : : "r"(pointer) : "memory"); }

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
