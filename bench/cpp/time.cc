#include <fmt/chrono.h>

#include <ctime>
#include <locale>

#include "peer.h"

static size_t print_time(char* out, size_t size, const char* pattern, time_t seconds) {
  tm fields;
  return strftime(out, size, pattern, gmtime_r(&seconds, &fields));
}

#define TIME(name, pattern)                                                                   \
  BRACES(name, int64_t, "{:" pattern "}", std::chrono::sys_seconds(std::chrono::seconds(x))), \
      PRINT(name, "strftime", int64_t, print_time(out, size, pattern, x))

struct thousands : std::numpunct<char> {
  char do_thousands_sep() const override { return ','; }
  std::string do_grouping() const override { return "\3"; }
};

static const std::locale with_numpunct(std::locale::classic(), new thousands);

// {fmt}'s own facet, which spares it from asking `numpunct` on each call.
static const std::locale with_facet(std::locale::classic(),
                                    new fmt::format_facet<std::locale>(",", "\3"));

PEERS(time_peers,
      TIME("time", "%Y-%m-%d %H:%M:%S"),
      TIME("iso", "%FT%T%z"),
      TIME("european", "%d.%m.%Y %H:%M"),
      TIME("http", "%a, %d %b %Y %H:%M:%S GMT"),
      APPEND("grouped", "{fmt}", int64_t, fmt::format_to(out, with_numpunct, "{:L}", x)),
      APPEND("grouped", "format_facet", int64_t, fmt::format_to(out, with_facet, "{:L}", x)))
