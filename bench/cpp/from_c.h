// The core workloads as a C program has them, with strings that end in a NUL. Each is
// X(name, type of the input x, string with braces, printf string, arguments).
#define C_WORKLOADS(X)                                                                       \
  X(u32, uint32_t, "{}", "%u", x)                                                            \
  X(i64, int64_t, "{}", "%" PRId64, x)                                                       \
  X(hex, uint32_t, "{:#010x}", "0x%08x", x)                                                  \
  X(f64, double, "{}", "%.17g", x)                                                           \
  X(fixed, double, "{:.2f}", "%.2f", x)                                                      \
  X(exponent, double, "{:.6e}", "%.6e", x)                                                   \
  X(padded, struct text, "{:>20}", "%20s", x.data)                                           \
  X(mixed, struct mixed, MIXED_BRACES, MIXED_PRINTF, MIXED_ARGS(x.word.data))                \
  X(log, struct log_line, "[{}] request {} from {} took {:.3f} ms\n",                        \
    "[%s] request %u from %s took %.3f ms\n", x.level.data, x.request, x.user.data, x.millis) \
  X(string, struct inbox, "user {} has {} new messages in the inbox",                        \
    "user %s has %u new messages in the inbox", x.user.data, x.unread)                        \
  X(long, struct text, "<{}>", "<%s>", x.data)
