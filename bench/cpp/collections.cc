#include <fmt/ranges.h>

#include <array>

#include "peer.h"

using list = std::array<uint32_t, 1000>;

// Mirrors `SharedOrder` in src/suites/collections.rs.
struct order {
  uint32_t id;
  text item;
  int64_t cents;
  bool paid;
};

// Mirrors `Version` in src/inputs.rs.
struct version {
  uint32_t major, minor, patch;
};

struct no_spec {
  constexpr auto parse(fmt::format_parse_context& context) { return context.begin(); }
};

#define ORDER "Order {{ id: {}, item: {:?}, cents: {}, paid: {} }}"
#define VERSION "{}.{}.{}"

template <>
struct fmt::formatter<order> : no_spec {
  auto format(const order& x, fmt::format_context& context) const {
    return fmt::format_to(context.out(), ORDER, x.id, x.item.view(), x.cents, x.paid);
  }
};

template <>
struct fmt::formatter<version> : no_spec {
  auto format(const version& x, fmt::format_context& context) const {
    return fmt::format_to(context.out(), VERSION, x.major, x.minor, x.patch);
  }
};

// FMT_COMPILE is given the members, as a formatter written for speed would give them.
PEERS(collections_peers,
      BRACES("range", list, "{}", x),
      BRACES("join", list, "{}", fmt::join(x, ", ")),
      APPEND("struct", "{fmt}", order, fmt::format_to(out, "{}", x)),
      APPEND("struct", "FMT_COMPILE", order,
             fmt::format_to(out, FMT_COMPILE(ORDER), x.id, x.item.view(), x.cents, x.paid)),
      APPEND("display", "{fmt}", version, fmt::format_to(out, "{}", x)),
      APPEND("display", "FMT_COMPILE", version,
             fmt::format_to(out, FMT_COMPILE(VERSION), x.major, x.minor, x.patch)))
