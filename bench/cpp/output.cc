#include <fmt/os.h>

#include <cstdlib>

#include "peer.h"

template <typename T>
void cycle(const job& job, auto print) {
  for (size_t left = job.lines; left != 0;) {
    size_t count = left < job.count ? left : job.count;
    for (auto *x = static_cast<const T*>(job.inputs), *end = x + count; x != end; ++x) print(*x);
    left -= count;
  }
}

template <typename T>
text to_stdio(const job& job, auto call) {
  FILE* file = fopen(job.path, "w");
  if (file) cycle<T>(job, [&](const T& x) { call(file, x); });
  if (!file || fclose(file) != 0) {
    perror(job.path);
    exit(1);
  }
  return {"", 0};
}

template <typename T>
text to_output_file(const job& job, auto call) {
  auto file = fmt::output_file(job.path);
  cycle<T>(job, [&](const T& x) { call(file, x); });
  file.close();
  return {"", 0};
}

#define STREAM(workload, name, T, loop, call...) \
  PEER(workload, name, T, loop, [](auto& out, const T& x) { call; })

PEERS(output_peers,
      STREAM("mixed-lines", "fmt::print", mixed, to_stdio,
             fmt::print(out, MIXED_BRACES, MIXED_ARGS(x.word.view()))),
      STREAM("mixed-lines", "fmt::output_file", mixed, to_output_file,
             out.print(MIXED_BRACES, MIXED_ARGS(x.word.view()))),
      STREAM("mixed-lines", "fprintf", mixed, to_stdio,
             fprintf(out, MIXED_PRINTF, MIXED_ARGS(x.word.data))),
      STREAM("integer-lines", "fmt::print", uint32_t, to_stdio, fmt::print(out, "{}\n", x)),
      STREAM("integer-lines", "fmt::output_file", uint32_t, to_output_file, out.print("{}\n", x)),
      STREAM("integer-lines", "fprintf", uint32_t, to_stdio, fprintf(out, "%u\n", x)))
