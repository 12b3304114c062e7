// What C and C++ share with Rust: the inputs, and the tables that src/peers.rs reads.
#pragma once

#include <stddef.h>
#include <stdint.h>

// Mirrors `Text` in harness/src/inputs.rs. A word is followed by a NUL, for the sake of C.
struct text {
  const char* data;
  size_t size;
#ifdef __cplusplus
  fmt::string_view view() const { return {data, size}; }
#endif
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
#ifdef __cplusplus
  text (*run)(const job&);
#else
  struct text (*run)(const struct job*);
#endif
};

// Mirrors `Mixed` in harness/src/inputs.rs.
struct mixed {
  double fixed;
  uint32_t padded;
  double shortest;
  struct text word;
  const void* pointer;
  uint32_t letter;
};

#define MIXED_BRACES "{:.10f}:{:04}:{:+}:{}:{}:{}:%\n"
#define MIXED_PRINTF "%.10f:%04u:%+.8g:%s:%p:%c:%%\n"
#define MIXED_ARGS(word) x.fixed, x.padded, x.shortest, word, x.pointer, (char)x.letter

// Mirrors `LogLine` in harness/src/inputs.rs.
struct log_line {
  struct text level;
  uint32_t request;
  struct text user;
  double millis;
};

// Mirrors `Inbox` in harness/src/inputs.rs.
struct inbox {
  struct text user;
  uint32_t unread;
};

// The counterpart of Rust's `black_box`.
static inline void escape(const void* pointer) { __asm__ volatile("" : : "r"(pointer) : "memory"); }
