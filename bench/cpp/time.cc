#include <fmt/chrono.h>

#include <ctime>
#include <locale>

#include "peer.h"

static size_t print_time(char* out, size_t size, time_t seconds) {
  tm fields;
  return strftime(out, size, "%Y-%m-%d %H:%M:%S", gmtime_r(&seconds, &fields));
}

struct thousands : std::numpunct<char> {
  char do_thousands_sep() const override { return ','; }
  std::string do_grouping() const override { return "\3"; }
};

static const std::locale with_numpunct(std::locale::classic(), new thousands);

// {fmt}'s own facet, which spares it from asking `numpunct` on each call.
static const std::locale with_facet(std::locale::classic(),
                                    new fmt::format_facet<std::locale>(",", "\3"));

PEERS(time_peers,
      BRACES("time", int64_t, "{:%Y-%m-%d %H:%M:%S}",
             std::chrono::sys_seconds(std::chrono::seconds(x))),
      PRINT("time", "strftime", int64_t, print_time(out, size, x)),
      APPEND("grouped", "{fmt}", int64_t, fmt::format_to(out, with_numpunct, "{:L}", x)),
      APPEND("grouped", "format_facet", int64_t, fmt::format_to(out, with_facet, "{:L}", x)))
