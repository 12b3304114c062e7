// What `scripts/c.sh --costs` compiles, with platen and with {fmt}.

#ifdef WITH_FMT
#include <fmt/format.h>
namespace library = fmt;
#else
#include <platen.h>
namespace library = platen;
#endif

int main(int count, char **words) {
  const std::string name = library::format("{}:{}", words[0], count);
  library::print("{:>20} {:.2f}\n", name, count * 0.5);
  library::println("{:#x} {}", 255u, true);
  library::println(stderr, "{} of {}", name.size(), 'c');
  return library::format("{:e}", 1.5f).empty();
}
