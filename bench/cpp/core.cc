#include "peer.h"

#define INBOX "user {} has {} new messages in the inbox"

template <typename T>
text allocate_each(const job& job, auto call) {
  static std::string last;
  for (auto *x = static_cast<const T*>(job.inputs), *end = x + job.count; x != end; ++x) {
    std::string string = call(*x);
    escape(&string);
    if (x + 1 == end) last = std::move(string);
  }
  return {last.data(), last.size()};
}

#define ALLOCATE(name, string)                \
  PEER("string", name, inbox, allocate_each, \
       [](const inbox& x) { return fmt::format(string, x.user.view(), x.unread); })

PEERS(core_peers,
      BRACES("u32", uint32_t, "{}", x),
      SNPRINTF("u32", uint32_t, "%u", x),
      BRACES("i64", int64_t, "{}", x),
      SNPRINTF("i64", int64_t, "%" PRId64, x),
      BRACES("hex", uint32_t, "{:#010x}", x),
      SNPRINTF("hex", uint32_t, "0x%08x", x),
      BRACES("f64", double, "{}", x),
      SNPRINTF("f64", double, "%.17g", x),
      BRACES("fixed", double, "{:.2f}", x),
      SNPRINTF("fixed", double, "%.2f", x),
      BRACES("exponent", double, "{:.6e}", x),
      SNPRINTF("exponent", double, "%.6e", x),
      BRACES("padded", text, "{:>20}", x.view()),
      SNPRINTF("padded", text, "%20s", x.data),
      BRACES("mixed", mixed, MIXED_BRACES, MIXED_ARGS(x.word.view())),
      SNPRINTF("mixed", mixed, MIXED_PRINTF, MIXED_ARGS(x.word.data)),
      BRACES("log", log_line, "[{}] request {} from {} took {:.3f} ms\n",
             x.level.view(), x.request, x.user.view(), x.millis),
      SNPRINTF("log", log_line, "[%s] request %u from %s took %.3f ms\n",
               x.level.data, x.request, x.user.data, x.millis),
      ALLOCATE("{fmt}", INBOX),
      ALLOCATE("FMT_COMPILE", FMT_COMPILE(INBOX)))
