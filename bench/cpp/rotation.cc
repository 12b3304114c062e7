#include "peer.h"

// Mirrors `Record` in src/suites/rotation.rs, with a method for each member.
struct record {
  uint32_t site;
  uint32_t id_;
  int64_t delta_;
  double ratio_;
  text name_;
  uint32_t tag_;

  uint32_t id() const { return id_; }
  int64_t delta() const { return delta_; }
  double ratio() const { return ratio_; }
  fmt::string_view name() const { return name_.view(); }
  char tag() const { return char(tag_); }
};

using call_site = void (*)(fmt::appender, const record&);

#define SITE(string, args...) \
  [](fmt::appender out, const record& x) { fmt::format_to(out, string, args); },
static const call_site default_sites[] = {
#include "call_sites.inc"
    nullptr};
#undef SITE

#define SITE(string, args...) \
  [](fmt::appender out, const record& x) { fmt::format_to(out, FMT_COMPILE(string), args); },
static const call_site compiled_sites[] = {
#include "call_sites.inc"
    nullptr};

PEERS(rotation_peers,
      APPEND("rotation", "{fmt}", record, default_sites[x.site](out, x)),
      APPEND("rotation", "FMT_COMPILE", record, compiled_sites[x.site](out, x)))
