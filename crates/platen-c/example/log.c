#include <platen.h>

static void log_line(const char *level, const char *format, size_t format_size,
                     const platen_arg *args, size_t count) {
  char message[200];
  int length = platen_vformat(message, sizeof message, format, format_size, args, count);
  platen_print(stdout, "{:<5} {}\n", level, length < 0 ? platen_error() : message);
}

#define LOG(level, ...) log_line(level, PLATEN_ARGS(__VA_ARGS__))

int main(void) {
  struct timespec started = {1700000000, 250000000};
  LOG("info", "up since {:.3%F %T}", platen_time(started));
  LOG("warn", "{free:,} bytes left", platen_named("free", 1048576));
  return 0;
}
