/* What each type of argument prints. */

#include <errno.h>
#include <inttypes.h>
#include <stdbool.h>

#include "check.h"

static void numbers(void) {
  BRACES("-128 255 -32768 65535", "{} {} {} {}", (signed char)-128, (unsigned char)255,
         (short)-32768, (unsigned short)65535);
  AS_LIBC("%d %u %ld %lu %lld %llu", INT_MIN, UINT_MAX, LONG_MIN, ULONG_MAX, LLONG_MIN, ULLONG_MAX);
  AS_LIBC("%zu %td %" PRIx64 " %jd", SIZE_MAX, PTRDIFF_MIN, UINT64_MAX, INTMAX_MIN);
  AS_LIBC("%u %x %lx %hhx %x %o", -1, -1, -1L, (signed char)-1, (short)-1, (signed char)-1);
  BRACES("-ff", "{:x}", -255);
  BRACES("0.1 0.1 1,234.50", "{} {} {:,.2f}", 0.1f, 0.1, 1234.5);
  PRINTF("0.100000001490116 1.000000e-01", "%.15f %e", 0.1f, 0.1);
  BRACES("  1.50", "{:{}.{}f}", 1.5, (size_t)6, (short)2);
}

static void qualifiers_enums_and_bit_fields(void) {
  enum color { RED, GREEN, BELOW = -1 } color = BELOW;
  struct { unsigned low : 3; int high : 5; bool flag : 1; } bits = {5, -3, true};
  const volatile int seven = 7;
  const bool yes = true, no = false;
  BRACES("-1 1 5 -3 true 7", "{} {} {} {} {} {}", color, GREEN, bits.low, bits.high, bits.flag,
         seven);
  BRACES("true false 1", "{} {} {:d}", yes, no, yes);
  PRINTF("1 false", "%d %s", yes, no);
}

static void characters(void) {
  const char letter = 'a', high = '\xe9';
  BRACES("a 97 'a' a", "{0} {0:d} {0:?} {1:c}", letter, 'a');
  BRACES("\xe9|  \xe9|e9|'\\x{e9}'", "{0}|{0:>3}|{0:x}|{0:?}", high);
  BRACES("\xe9 \xc3\xa9", "{:c} {:c}", '\xe9', 0xe9);
  AS_LIBC("%c%c%c %d %x", letter, 'b', high, high, high);
  /* A program that copies UTF-8 with getchar. */
  AS_LIBC("%c%c|%3c|%-3c|%c", 0xc3, 0xa9, '\xe9', (unsigned char)0xff, 0);
  PRINTF("\xe2\x82\xac", "%lc", 0x20ac);
  FAILS(platen_snprintf, "Unicode scalar", "%c", 0xd800);
}

static void strings(void) {
  char array[8] = "array", *null = NULL;
  const unsigned char bytes[] = "bytes";
  BRACES("array bytes \"a\\n\"", "{} {} {:?}", array, bytes, "a\n");
  BRACES("  \xe4\xbd\xa0|\xc3\xa9\xc3\xa0", "{:>4}|{:.2}", "\xe4\xbd\xa0", "\xc3\xa9\xc3\xa0z");
  BRACES("a\0b|a|", "{}|{:.1}|{}", platen_string("a\0bc", 3), platen_string("ab", 2),
         platen_string(NULL, 0));
  BRACES("(null)   (null) (null)", "{0} {0:>8} {1}", null, platen_string(NULL, 1));
  PRINTF("(null)||(null)|(null)", "%s|%.5s|%.6s|%s", null, null, null, (void *)NULL);
  BRACES("{} %s", "{}", "{} %s");
}

/* Each block is exactly as large as its text, so the sanitizer sees a read past it. */
static void strings_with_no_nul(void) {
  char *text = (char *)malloc(4);
  memcpy(text, "ab\xc3\xa9", 4);
  PRINTF("ab|ab\xc3|ab\xc3\xa9|  a|", "%.2s|%.3s|%.*s|%*.*s|%.0s", text, text, 4, text, 3, 1, text,
         text + 4);
  PRINTF("ab\xc3\xa9 a", "%1$.4s %1$.1s", text);
  PRINTF("all", "%.*s", -1, "all");
  BRACES("ab\xc3\xa9", "{}", platen_string(text, 4));
  BRACES("unused", "unused", text);
  AS_LIBC("%p %*p", (void *)text, 20, (void *)text);
  char address[32];
  snprintf(address, sizeof address, "%p", (void *)text);
  CHECK(platen_snprintf(out, sizeof out, "%p", text) > 0 && strcmp(out, address) == 0);
  CHECK(platen_format(out, sizeof out, "{:p}", text) > 0 && strcmp(out, address) == 0);
  FAILS(platen_snprintf, "is a string", "%d", text);
  FAILS(platen_snprintf, "is a string", "%*d", text, 1);
  FAILS(platen_snprintf, "no argument 1", "%.4s%s", text);
  free(text);
}

static void bytes_that_are_not_utf8(void) {
  AS_LIBC("%s|%6s|%-6s|%.3s|%6.4s", "caf\xe9", "caf\xe9", "\xff\xfe", "\xe9\xe8\xe7\xe6", "a\x80");
  BRACES("*caf\xe9*|\"caf\\x{e9}\"|caf\xe9", "{0:*^6}|{0:?}|{0:s}", "caf\xe9");
  FAILS(platen_format, "is a string", "{:x}", "caf\xe9");
  BRACES("\xb7\xb7" "7 \xe9\x1e\x0a\xff", "{:\xb7>3} \xe9{}", 7, "\x1e\x0a\xff");
  FAILS(platen_format, "(at byte 2)", "\xe9\xe9{", 1);

  /* Every byte, at every place in strings of each length that is read in a way of its own. */
  for (int byte = 0x80; byte <= 0xff; byte++) {
    for (size_t size = 1; size <= 26; size++) {
      char same[32] = {0}, format[40];
      memset(same, 'x', size);
      same[(size_t)byte % size] = (char)byte;
      AS_LIBC("%s", same);
      snprintf(format, sizeof format, "%s%%s", same);
      AS_LIBC(format, "\xc3\xa9");
    }
  }
}

static void pointers(void) {
  const void *address = (const void *)(uintptr_t)0xbeef;
  BRACES("0xbeef 0x0", "{} {}", address, (void *)NULL);
  PRINTF("0xbeef (nil) (nil)", "%p %p %p", address, (void *)NULL, (char *)NULL);
}

static void counts_of_arguments(void) {
  BRACES("", "");
  BRACES("{none}", "{{none}}");
  PRINTF("100%", "100%%");
  BRACES("1 16 17 32", "{0} {15} {16} {31}", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
         17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32);

  int calls = 0;
  BRACES("0", "{}", calls++);
  CHECK(calls == 1);

  platen_arg args[100];
  for (int i = 0; i < 100; i++) args[i] = platen_make_arg(i);
  CHECK(platen_vformat(out, sizeof out, "{99}{1}{", 7, args, 100) == 3 && !strcmp(out, "991"));
}

static void the_message_of_errno(void) {
  char expected[256];
  snprintf(expected, sizeof expected, "\xe9: %s", strerror(ENOENT));
  errno = ENOENT;
  CHECK(platen_snprintf(out, sizeof out, "%s: %m", "\xe9") > 0 && strcmp(out, expected) == 0);
  CHECK(errno == ENOENT);
}

int main(void) {
  numbers();
  qualifiers_enums_and_bit_fields();
  characters();
  strings();
  strings_with_no_nul();
  bytes_that_are_not_utf8();
  pointers();
  counts_of_arguments();
  the_message_of_errno();
  return failures != 0;
}
