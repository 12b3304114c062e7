/* Each call beyond the first four, and the arguments that borrow or are bounded. */

#define _DEFAULT_SOURCE 1

#include <errno.h>
#include <stdbool.h>
#include <wchar.h>

#include "check.h"

static size_t last_format_size, last_count;

static int logged(const char *format, size_t format_size, const platen_arg *args, size_t count) {
  last_format_size = format_size;
  last_count = count;
  return platen_vformat(out, sizeof out, format, format_size, args, count);
}

static void a_function_of_ones_own(void) {
  CHECK(logged(PLATEN_ARGS("none")) == 4 && last_format_size == 4 && last_count == 0);
  const char *formats[] = {"{} {}", "unused"};
  int nth = 0, calls = 0;
  CHECK(logged(PLATEN_ARGS(formats[nth++], calls++, "x")) == 3 && !strcmp(out, "0 x"));
  CHECK(nth == 1 && calls == 1 && last_format_size == PLATEN_UNTIL_NUL && last_count == 2);
  CHECK(platen_vsnprintf(out, sizeof out, PLATEN_PRINTF_ARGS("%p", (int *)NULL)) == 5);
}

static void a_new_string(void) {
  char *text = out;
  CHECK(platen_aformat(&text, "{} {}", 1, 2, 3) == 3 && !strcmp(text, "1 2"));
  free(text);
  CHECK(platen_aformat(&text, "") == 0 && !*text);
  free(text);
  for (int width = 1020; width < 1030; width++) {
    snprintf(out, sizeof out, "%*s", width, "caf\xe9");
    CHECK(platen_asprintf(&text, "%*s", width, "caf\xe9") == width && !strcmp(text, out));
    free(text);
  }
  CHECK(platen_asprintf(&text, "%5000d%d", 1) < 0 && !text && errno == EINVAL);
  CHECK(platen_aformat(NULL, "") < 0 && strstr(platen_error(), "null"));
}

struct pieces {
  int count, stop_at, code;
  size_t size;
  char text[20000];
};

static int collect(void *context, const char *data, size_t size) {
  struct pieces *pieces = (struct pieces *)context;
  if (++pieces->count == pieces->stop_at) {
    if (pieces->code) errno = pieces->code;
    return 1;
  }
  memcpy(pieces->text + pieces->size, data, size);
  pieces->size += size;
  return 0;
}

static void a_callback(void) {
  static struct pieces pieces;
  static char expected[sizeof pieces.text];
  const int widths[] = {1, 4090, 4091, 4092, 4093, 15000};
  for (size_t i = 0; i < sizeof widths / sizeof *widths; i++) {
    memset(&pieces, 0, sizeof pieces);
    int size = snprintf(expected, sizeof expected, "\xe9%*d%s", widths[i], 7, "end");
    errno = EDOM;
    CHECK(platen_write(collect, &pieces, "\xe9{:{}}{}", 7, widths[i], "end") == size);
    CHECK(!strcmp(pieces.text, expected) && (pieces.count == 1 || size > 4096) && errno == EDOM);
  }

  memset(&pieces, 0, sizeof pieces);
  CHECK(platen_write(collect, &pieces, "{:15000}{}", 1) < 0 && pieces.count == 0);
  CHECK(platen_write(collect, &pieces, "") == 0 && pieces.count == 0);
  pieces.stop_at = 2;
  CHECK(platen_write(collect, &pieces, "{:15000}", 1) < 0 && pieces.count == 2);
  CHECK(errno == ECANCELED && strstr(platen_error(), "callback"));
  pieces.stop_at = 3;
  pieces.code = EPIPE;
  CHECK(platen_write(collect, &pieces, "short") < 0 && errno == EPIPE);
  CHECK(platen_write(NULL, NULL, "") < 0 && errno == EINVAL);
}

static void names(void) {
  BRACES("  1.50 tea 1", "{price:{width}.2f} {item} {3}", platen_named("item", "tea"),
         platen_named("price", 1.5), platen_named("width", 6), platen_named("n", 1));
  PRINTF("7", "%d", platen_named("n", 7));
  FAILS(platen_format, "the names on offer are \"n\"", "{m}", platen_named("n", 7));
  FAILS(platen_format, "argument \"n\" is an integer", "{n:s}", platen_named("n", 7));

  platen_named_arg kept[2];
  platen_arg args[2];
  for (int i = 0; i < 2; i++) {
    kept[i].name = i ? "b" : NULL;
    kept[i].value = platen_make_arg(i);
    args[i] = platen_make_arg(&kept[i]);
  }
  CHECK(platen_vformat(out, sizeof out, "{b}{0}", 6, args, 2) == 2 && !strcmp(out, "10"));
}

static void times(void) {
  platen_arg own = platen_make_arg((long long)86400);
  own.kind = PLATEN_KIND_TIME;
  FAILS(platen_format, "platen_link_times has not been called", "{}", own);
  platen_link_times();
  BRACES("1970-01-02 00:00:00", "{}", own);

  struct timespec time = {-1, 500000000};
  BRACES("1969-12-31 23:59:59.500|  23:59:59.5|UTC", "{0}|{0:>12.1%T}|{0:%Z}", platen_time(time));
  FAILS(platen_format, "a date and time", "{:d}", platen_time(time));
  time.tv_nsec = 1000000000;
  FAILS(platen_format, "out of its range", "{}", platen_time(time));

  setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3", 1);
  tzset();
  for (time_t at = 0; at < 2000000000; at += 77777777) {
    struct tm fields;
    char expected[100];
    const char *pattern = "%a %F %T %j %z %Z %s";
    size_t size = strftime(expected, sizeof expected, pattern, localtime_r(&at, &fields));
    check_text(__FILE__, __LINE__, expected, size,
               platen_format(out, sizeof out, "{:%a %F %T %j %z %Z %s}", &fields));
  }

  /* Only the members that a pattern shows need to be set. */
  struct tm some;
  memset(&some, 0x7f, sizeof some);
  some.tm_hour = 23, some.tm_min = 59, some.tm_sec = 60;
  BRACES("23:59:60 23\xb7" "59", "{0:%T} {0:%H\xb7%M}", &some);
  FAILS(platen_format, "out of its range", "{:%F}", &some);
  some.tm_year = 124, some.tm_mon = 1, some.tm_mday = 29;
  BRACES("2024-02-29 23:59:60|  Feb", "{0}|{0:>5%b}", &some);
  PRINTF("2024-02-29", "%.10s", &some);
  FAILS(platen_format, "out of its range", "{:%z}", &some);
  BRACES("(null)", "{:%F}", (const struct tm *)NULL);
}

extern const char of_unknown_size[];

static void arrays_with_no_nul(void) {
  struct { char tag[4], next[4]; } header = {{'R', 'I', 'F', 'F'}, "WAV"};
  const unsigned char alone[2] = {'o', 'k'};
  BRACES("RIFF RIFF \"RIFF\"   ok", "{0:.4} {0} {0:?} {1:>4}", header.tag, alone);
  PRINTF("RIFF RI ok WAV", "%s %.2s %.9s %s", header.tag, header.tag, alone, header.next);

  struct packet { int size; char data[1]; } *packet = (struct packet *)malloc(sizeof *packet + 8);
  memcpy((char *)packet + offsetof(struct packet, data), "flexible", 9);
  BRACES("flexible", "{}", packet->data);
  free(packet);

#ifndef __cplusplus
  struct { int size; char data[]; } *flexible = calloc(1, 16);
  char variable[header.tag[0]], (*row)[4] = &header.tag;
  strcpy(flexible->data, "c99");
  strcpy(variable, "vla");
  BRACES("c99 vla later RIFF", "{} {} {} {}", flexible->data, variable, of_unknown_size, *row++);
  CHECK(row == &header.next);
  free(flexible);
#endif
}

const char of_unknown_size[] = "later";

static void what_printf_takes(void) {
  PRINTF("\xc3\xa9 \xc3\xa9|  \xc3\xa9", "%lc %C|%3lc", L'\xe9', (wint_t)0xe9, 0xe9);
  PRINTF("\xe9\xe9\xe9\xe9", "%c%c%c%hc", 0xe9L, 0xe9ULL, -23LL, 0xe9);
  AS_LIBC("%*d|%-*d|%.*f|%*d", (char)4, 1, (signed char)3, 2, (bool)true, 0.25, (char)-3, 4);
  AS_LIBC("%3s|%30s", "far longer than its width, caf\xe9", "not so long as its width");
  PRINTF(" a\x1b[1;38;2;255;255;255;48;2;1;1;1m", "%2s", "a\x1b[1;38;2;255;255;255;48;2;1;1;1m");
  AS_LIBC("%*s|%-*s|%*.*s|%0*d|%*s|%.*s", 4, "a", 3, "b", 5, 2, "cde", 4, -1, -3, "f", 0, "g");
  PRINTF(" 1 +2 +3 4 5 010", "% d % +d %+ d %zu %llx %#o", 1, 2, 3, (size_t)4, 5ULL, 8u);

  __extension__ struct { unsigned long long wide : 40; long long negative : 40; } bits = {1ULL << 39, -5};
  BRACES("549755813888 -5", "{} {}", bits.wide, bits.negative);

  int numbers[2];
  struct tm fields;
  char expected[100];
  size_t size = (size_t)snprintf(expected, sizeof expected, "%p %20p %p", (void *)&bits,
                                 (void *)numbers, (void *)&fields);
  check_text(__FILE__, __LINE__, expected, size,
             platen_snprintf(out, sizeof out, "%p %20p %p", &bits, numbers, &fields));
  FAILS(platen_snprintf, "(at byte 0)", "%ls", L"wide");
  FAILS(platen_snprintf, "is a pointer", "%d", numbers);
}

static void a_string_takes_any_precision(void) {
  enum { SIZE = 1500000 };
  char *text = (char *)malloc(SIZE);
  memset(text, 'x', SIZE);
  CHECK(platen_snprintf(NULL, 0, "%.*s", +SIZE, text) == SIZE);
  CHECK(platen_snprintf(NULL, 0, "%1$.1499999s", text) == SIZE - 1);
  CHECK(platen_format(NULL, 0, "{:.{}}", platen_string(text, SIZE), SIZE - 2) == SIZE - 2);
  free(text);
  PRINTF("abc|  \xe9|abc", "%.*s|%3.*s|%.*s", INT_MAX, "abc", INT_MAX, "\xe9", SIZE_MAX, "abc");
  FAILS(platen_snprintf, "1,000,000", "%.*f", INT_MAX, 1.0);
  FAILS(platen_format, "1,000,000", "{:.{}}", 1.0, INT_MAX);
}

static void a_failure_sets_errno(void) {
  errno = 0;
  CHECK(platen_format(out, sizeof out, "{") < 0 && errno == EINVAL);
  CHECK(platen_snprintf(out, sizeof out, "%2000000d", 1) < 0 && errno == EOVERFLOW);
  CHECK(platen_print(NULL, "") < 0 && errno == EINVAL);
  errno = EDOM;
  CHECK(platen_format(out, sizeof out, "{}", 1) == 1 && errno == EDOM);
  errno = 12345;
  CHECK(platen_snprintf(out, sizeof out, "%m") > 0 && !strcmp(out, strerror(12345)));
}

static void messages_that_help(void) {
  FAILS(platen_format, "{:>8.2f}", "{:.2f>8}", 1.0);
  FAILS(platen_format, "cannot be a width", "{:{}}", 1, 2.0);
  FAILS(platen_format, "no format \"s\" (at byte 5)", "\xe9{}\xe9\xe9{:s}", 1, 2);
  FAILS(platen_format, "do not mix", "{}\xe9{0}", 1);
  BRACES("{\xe9} 2 1", "{{\xe9}} {1} {0}", 1, 2);
  AS_LIBC("%d\xe9%%%*d\xe9", 1, 3, 2);
}

int main(void) {
  times();
  a_function_of_ones_own();
  a_new_string();
  a_callback();
  names();
  arrays_with_no_nul();
  what_printf_takes();
  a_string_takes_any_precision();
  a_failure_sets_errno();
  messages_that_help();
  return failures != 0;
}
