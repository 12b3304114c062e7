/* What Rust cannot portably say to the C library. system.rs declares each of these. */

#define _GNU_SOURCE

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#ifdef _WIN32
#define PRIVATE
#else
#include <langinfo.h>
#include <locale.h>
#include <pthread.h>
#define PRIVATE __attribute__((visibility("hidden")))
#endif

#ifdef _MSC_VER
#define _Thread_local __declspec(thread)
#endif

/* In the order of `Code`. */
PRIVATE const int platen_system_codes[] = {EINVAL, EOVERFLOW, ENOMEM, EIO, ECANCELED};

PRIVATE int *platen_system_errno(void) { return &errno; }

PRIVATE char (*platen_system_message(void))[256] {
  static _Thread_local char message[256];
  return &message;
}

PRIVATE const char *platen_system_strerror(int code, char *room, size_t size) {
#if defined(_WIN32)
  strerror_s(room, size, code);
  return room;
#elif defined(__GLIBC__)
#if __GLIBC_PREREQ(2, 32)
  /* strerror_r takes a lock to look for a translation, even where there can be none. */
  const char *words = strerrordesc_np(code);
  if (words && strcmp(nl_langinfo(_NL_LOCALE_NAME(LC_MESSAGES)), "C") == 0) return words;
#endif
  return strerror_r(code, room, size);
#else
  room[0] = 0;
  (void)strerror_r(code, room, size);
  return room;
#endif
}

#ifndef _WIN32
static void unlock(void *file) { funlockfile(file); }
#endif

/* The lock is let go even if the thread is cancelled while it waits in a write. */
PRIVATE void platen_system_locked(FILE *file, void (*work)(void *), void *context) {
#ifdef _WIN32
  _lock_file(file);
  work(context);
  _unlock_file(file);
#else
  flockfile(file);
  pthread_cleanup_push(unlock, file);
  work(context);
  pthread_cleanup_pop(true);
#endif
}

/* The members that standard C leaves out of a `struct tm`. Windows has neither. */
PRIVATE bool platen_system_offset(const struct tm *time, int64_t *offset) {
#ifdef _WIN32
  (void)time, (void)offset;
  return false;
#else
  *offset = time->tm_gmtoff;
  return true;
#endif
}

PRIVATE const char *platen_system_zone(const struct tm *time) {
#ifdef _WIN32
  (void)time;
  return NULL;
#else
  return time->tm_zone;
#endif
}
