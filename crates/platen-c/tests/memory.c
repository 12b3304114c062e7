/* What a call takes of the heap, the stack and a stream's lock. It replaces glibc's malloc. */

#define _GNU_SOURCE

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "check.h"

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);

static volatile int allocations, is_full;

void *malloc(size_t size) { return allocations++, is_full ? NULL : __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return allocations++, __libc_calloc(count, size); }
void *realloc(void *block, size_t size) { return allocations++, __libc_realloc(block, size); }

enum { HUGE = 3 << 20 };
static char huge[HUGE + 1], latin[3001], stack[1 << 16];
static size_t stack_before;

static void in_a_handler(int signal) {
  char here;
  stack_before = (size_t)(stack + sizeof stack - &here);
  const struct timespec time = {0, 0};
  CHECK(platen_snprintf(out, 16, "<%s>", huge) == HUGE + 2 && !strcmp(out, "<xxxxxxxxxxxxxx"));
  CHECK(platen_format(out, sizeof out, "{:>4000?}|{:^4000}", latin + 2500, latin) == 8001);
  CHECK(platen_format(out, sizeof out, "\xe9{:\xb7>2000?}{:.1000f}", "text", 1e300) == 3303);
  CHECK(platen_format(out, sizeof out, "{:>900%c}{n}", platen_time(time), platen_named("n", signal)) > 0);
  errno = ENOENT;
  PRINTF("No such file or directory", "%m");
  FAILS(platen_format, "argument 0 is a string", "{:d}", huge);
  FAILS(platen_format, "there is no argument \"name\"", "\xe9{name}", 1);
  FAILS(platen_snprintf, "no such conversion", "%y");
}

static void a_buffer_takes_no_heap(void) {
  memset(stack, '!', sizeof stack);
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  sigaction(SIGUSR1, &(struct sigaction){.sa_handler = in_a_handler, .sa_flags = SA_ONSTACK}, NULL);
  allocations = 0;
  raise(SIGUSR1);
  CHECK(allocations == 0);
  /* The manual gives this bound. */
  CHECK(sizeof stack - strspn(stack, "!") - stack_before < 12 * 1024);
}

static void a_file_takes_none_either(void) {
  FILE *file = tmpfile();
  fputc('.', file);
  allocations = 0;
  CHECK(platen_fprintf(file, "<%s>%d", huge) < 0 && ftell(file) == 1);
  CHECK(platen_fprintf(file, "<%s>%d", huge, 42) == HUGE + 4 && ftell(file) == HUGE + 5);
  CHECK(allocations == 0);
  fseek(file, -4, SEEK_END);
  CHECK(fgets(out, sizeof out, file) && !strcmp(out, "x>42"));
  fclose(file);
}

static void too_much_for_an_int_or_the_heap(void) {
  static char format[3 * 700 + 1];
  for (int i = 0; i < 700; i++) memcpy(format + 3 * i, "{0}", 3);
  FAILS(platen_format, "INT_MAX", format, platen_string(huge, HUGE));
  CHECK(errno == EOVERFLOW);
  CHECK(platen_print(stdout, format, platen_string(huge, HUGE)) < 0 && errno == EOVERFLOW);

  char *text = out;
  is_full = 1;
  CHECK(platen_aformat(&text, "{}", 1) < 0 && !text && errno == ENOMEM);
  is_full = 0;
}

static void *print_huge(void *file) {
  platen_print((FILE *)file, "<{}>", huge);
  return NULL;
}

static void a_cancelled_thread_lets_go_of_the_stream(void) {
  int ends[2], waiting = 0;
  pthread_t thread;
  void *result;
  CHECK(pipe(ends) == 0);
  FILE *file = fdopen(ends[1], "w");
  setvbuf(file, NULL, _IONBF, 0);
  pthread_create(&thread, NULL, print_huge, file);
  while (ioctl(ends[0], FIONREAD, &waiting) == 0 && waiting < 2) usleep(100);
  CHECK(ftrylockfile(file) != 0);
  pthread_cancel(thread);
  pthread_join(thread, &result);
  CHECK(result == PTHREAD_CANCELED && ftrylockfile(file) == 0);
}

int main(void) {
  memset(huge, 'x', HUGE);
  memset(latin, '\xe9', sizeof latin - 1);
  a_buffer_takes_no_heap();
  a_file_takes_none_either();
  too_much_for_an_int_or_the_heap();
  a_cancelled_thread_lets_go_of_the_stream();
  return failures != 0;
}
