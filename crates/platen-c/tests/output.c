/* Buffers, streams, errors and threads. */

#define _POSIX_C_SOURCE 200809L

#include <errno.h>
#include <pthread.h>
#include <unistd.h>

#include "check.h"

/* Each block is exactly as large as it is said to be, so the sanitizer sees a write past it. */
static void buffers_of_every_size(void) {
  const int widths[] = {0, 9, 1023, 1024, 1025, 3000};
  for (size_t i = 0; i < sizeof widths / sizeof *widths; i++) {
    for (size_t size = 1; size < 3020; size += size < 1040 ? 1 : 99) {
      char *ours = (char *)malloc(size), *theirs = (char *)malloc(size);
      const char *word = size % 3 ? "caf\xc3\xa9" : "caf\xe9";
      memset(ours, '!', size);
      memset(theirs, '!', size);
      int needed = snprintf(theirs, size, "%s%*d", word, widths[i], -42);
      CHECK(platen_snprintf(ours, size, "%s%*d", word, widths[i], -42) == needed);
      CHECK(memcmp(ours, theirs, size) == 0);
      free(ours);
      free(theirs);
    }
  }
  CHECK(platen_format(NULL, 0, "{:1000000}", 1) == 1000000);
  out[0] = '!';
  CHECK(platen_format(out, 0, "{}", 42) == 2 && platen_format(out, 0, "{") < 0 && out[0] == '!');

  strcpy(out, "itself");
  BRACES("<itself>", "<{}>", out);
}

static void errors(void) {
  const char *null = NULL;
  FAILS(platen_format, "(at byte 3)", "ab {", 1);
  FAILS(platen_format, "there is no argument 1", "{} {}", 1);
  FAILS(platen_format, "there is no argument 0", "{}");
  FAILS(platen_format, "argument 0 is a string, which has no format \"d\"", "{:d}", "text");
  FAILS(platen_snprintf, "argument 1 is a float", "%d %d", 1, 2.0);
  FAILS(platen_snprintf, "argument 0 is an integer", "%f", 1);
  FAILS(platen_snprintf, "%n", "%n", (void *)out);
  FAILS(platen_snprintf, "1,000,000", "%*d", INT_MAX, 1);
  FAILS(platen_format, "the format string is null", null, 1);
  FAILS(platen_snprintf, "the format string is null", null);
  check_error(__FILE__, __LINE__, "the buffer is null", platen_format(NULL, 1, "text"));
  check_error(__FILE__, __LINE__, "the stream is null", platen_print(NULL, "text"));
  check_error(__FILE__, __LINE__, "the format string is null", platen_fprintf(stdout, null));
  check_error(__FILE__, __LINE__, "no argument 0", platen_vformat(out, 9, "{}", 2, NULL, 1));

  platen_arg later = platen_make_arg(1);
  later.kind = 1000;
  FAILS(platen_format, "unknown to this library", "{}", later);
  FAILS(platen_snprintf, "unknown to this library", "%d", later);

  /* A long message is cut, and a call that succeeds leaves it alone. */
  char name[1000] = {'{'};
  memset(name + 1, 'n', sizeof name - 3);
  name[sizeof name - 2] = '}';
  FAILS(platen_format, "there is no argument \"nnn", name);
  BRACES("there", "{:.5}", platen_error());
  CHECK(strlen(platen_error()) == 255);
}

static void read_back(FILE *file) {
  rewind(file);
  out[fread(out, 1, sizeof out - 1, file)] = 0;
  fclose(file);
}

static void text_stays_in_order(void) {
  FILE *file = tmpfile();
  fprintf(file, "1 ");
  CHECK(platen_print(file, "{} ", 2) == 2);
  fputs("3 ", file);
  CHECK(platen_fprintf(file, "%s ", "\xff") == 2);
  CHECK(platen_print(file, "lost {} {}", 4) < 0);
  errno = EDOM;
  CHECK(platen_print(file, "") == 0 && platen_print(file, "5") == 1 && errno == EDOM);
  read_back(file);
  CHECK(strcmp(out, "1 2 3 \xff 5") == 0);
}

static void a_failed_write(void) {
  const int modes[] = {_IONBF, _IOLBF, _IOFBF};
  for (size_t i = 0; i < 3; i++) {
    FILE *full = fopen("/dev/full", "w");
    setvbuf(full, NULL, modes[i], BUFSIZ);
    for (int again = 0; again < 3; again++) {
      fputc('.', full);
      CHECK(platen_print(full, "{:{}}\n", 1, modes[i] == _IOFBF ? 100000 : 1) < 0);
      CHECK(errno == ENOSPC && strstr(platen_error(), strerror(ENOSPC)));
    }
    fclose(full);
  }
  FILE *read_only = fopen("/dev/null", "r");
  CHECK(platen_fprintf(read_only, "text") < 0 && errno == EBADF);
  fclose(read_only);
}

enum { THREADS = 4, LINES = 300, WIDTH = 3000 };
static FILE *shared;

/* Gives null if each message was this thread's own. */
static void *write_lines(void *letter) {
  char format[16], name[8];
  snprintf(format, sizeof format, "{%s}", (char *)letter);
  snprintf(name, sizeof name, "\"%s\"", (char *)letter);
  if (*platen_error()) return letter;
  for (int i = 0; i < LINES; i++) {
    if (platen_print(shared, format) >= 0) return letter;
    if (platen_print(shared, "{0}{0:>{1}}\n", (char *)letter, +WIDTH) < 0) return letter;
    if (!strstr(platen_error(), name)) return letter;
  }
  return NULL;
}

static void threads(void) {
  static char letters[THREADS][2] = {"a", "b", "c", "d"};
  pthread_t all[THREADS];
  shared = tmpfile();
  for (int i = 0; i < THREADS; i++) pthread_create(&all[i], NULL, write_lines, letters[i]);
  for (int i = 0; i < THREADS; i++) {
    void *fault;
    pthread_join(all[i], &fault);
    CHECK(!fault);
  }
  int whole = 0;
  rewind(shared);
  while (fgets(out, sizeof out, shared)) whole += strlen(out) == WIDTH + 2 && out[0] == out[WIDTH];
  CHECK(whole == THREADS * LINES);
  fclose(shared);
}

static void *fill_pipe(void *file) {
  while (platen_print((FILE *)file, "{:100000}", 1) > 0) continue;
  return NULL;
}

static void a_thread_is_cancelled_while_it_writes(void) {
  int ends[2];
  pthread_t thread;
  void *result;
  CHECK(pipe(ends) == 0);
  FILE *file = fdopen(ends[1], "w");
  setvbuf(file, NULL, _IONBF, 0);
  pthread_create(&thread, NULL, fill_pipe, file);
  pthread_cancel(thread);
  pthread_join(thread, &result);
  CHECK(result == PTHREAD_CANCELED);
  fclose(file);
  close(ends[0]);
}

int main(void) {
  CHECK(strcmp(platen_error(), "") == 0);
  buffers_of_every_size();
  errors();
  text_stays_in_order();
  a_failed_write();
  threads();
  a_thread_is_cancelled_while_it_writes();
  return failures != 0;
}
