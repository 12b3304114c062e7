/* platen: fast, exact and type-safe text formatting for C11 and C++11.
 *
 * With braces, as in "{:>8.2f}":
 *
 *   int platen_format(char *buffer, size_t size, const char *format, ...);
 *   int platen_aformat(char **text, const char *format, ...);
 *   int platen_print(FILE *file, const char *format, ...);
 *   int platen_write(platen_callback *callback, void *context, const char *format, ...);
 *
 * With printf's conversions, as in "%8.2f":
 *
 *   int platen_snprintf(char *buffer, size_t size, const char *format, ...);
 *   int platen_asprintf(char **text, const char *format, ...);
 *   int platen_fprintf(FILE *file, const char *format, ...);
 *
 * These are macros in C, for up to 32 arguments, and templates in C++. They pass the type of each
 * argument along with its value, so a format string cannot read what was not passed. C++ also has
 * platen::format and its relatives: see platen/calls.hpp.
 *
 * Each returns the length of the whole text, without a NUL. A buffer gets as much of the text as
 * fits, and always a NUL unless its size is 0. As with snprintf, it must not overlap the format
 * string or an argument. `*text` gets a string that the caller must free(). Other threads cannot
 * break into the text that a file gets.
 *
 * A negative result is an error. It sets errno, and platen_error() says what it was. A buffer then
 * holds an empty string, and `*text` is null. Nothing has gone to a file or a callback, unless that
 * is what failed.
 *
 * Any thread may call any function. Names that end in an underscore are private.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#ifndef PLATEN_H_
#define PLATEN_H_

#define PLATEN_VERSION_MAJOR 0
#define PLATEN_VERSION_MINOR 1
#define PLATEN_VERSION_PATCH 0
#define PLATEN_VERSION_STRING "0.1.0"
#define PLATEN_VERSION \
  (PLATEN_VERSION_MAJOR * 10000 + PLATEN_VERSION_MINOR * 100 + PLATEN_VERSION_PATCH)

#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What an argument is, and which member of its value is set. A later release may add kinds, and
 * an older library reports those as an error. */
enum platen_kind {
  PLATEN_KIND_INT32 = 1,            /* int32 */
  PLATEN_KIND_UINT32 = 2,           /* uint32 */
  PLATEN_KIND_INT64 = 3,            /* int64 */
  PLATEN_KIND_UINT64 = 4,           /* uint64 */
  PLATEN_KIND_FLOAT = 5,            /* float32 */
  PLATEN_KIND_DOUBLE = 6,           /* float64 */
  PLATEN_KIND_BOOL = 7,             /* uint32: true unless it is 0 */
  PLATEN_KIND_CHAR = 8,             /* int32: the value of a char */
  PLATEN_KIND_CODE_POINT = 9,       /* uint32: a Unicode character */
  PLATEN_KIND_C_STRING = 10,        /* pointer: null, or a string that ends in a NUL, or else after
                                       `size` bytes if that is not 0 */
  PLATEN_KIND_STRING = 11,          /* pointer: null, or `size` bytes */
  PLATEN_KIND_POINTER = 12,         /* pointer: an address, which is never read */
  PLATEN_KIND_ADDRESS = 13,         /* pointer: the same, for `%p` alone */
  PLATEN_KIND_NAMED = 14,           /* pointer: a platen_named_arg */
  PLATEN_KIND_TIME = 15,            /* int64: seconds since 1970, and `size` nanoseconds more */
  PLATEN_KIND_TM = 16,              /* pointer: null, or a struct tm */
  PLATEN_KIND_DURATION = 17,        /* int64: a count of the platen_unit in `size` */
  PLATEN_KIND_FLOAT_DURATION = 18,  /* float32: the same */
  PLATEN_KIND_DOUBLE_DURATION = 19, /* float64: the same */
  PLATEN_KIND_RANGE = 20            /* pointer: a platen_range, of the platen_shape in `size` */
};

enum platen_unit {
  PLATEN_UNIT_NANOSECOND = 0,
  PLATEN_UNIT_MICROSECOND = 1,
  PLATEN_UNIT_MILLISECOND = 2,
  PLATEN_UNIT_SECOND = 3,
  PLATEN_UNIT_MINUTE = 4,
  PLATEN_UNIT_HOUR = 5,
  PLATEN_UNIT_DAY = 6
};

enum platen_shape {
  PLATEN_SHAPE_LIST = 0, /* [1, 2] */
  PLATEN_SHAPE_SET = 1,  /* {1, 2} */
  PLATEN_SHAPE_MAP = 2,  /* {1: 2}, whose elements are a key, its value, the next key and so on */
  PLATEN_SHAPE_TUPLE = 3 /* (1, 2) */
};

/* One argument, as platen_make_arg(value) makes it. It borrows a string or a struct tm, and does
 * not copy it. The layout, 16 bytes on every platform, never changes. */
typedef struct platen_arg {
  uint32_t kind; /* an enum platen_kind */
  uint32_t size; /* 0, unless the kind gives it a meaning */
  union {
    uint64_t uint64;
    int64_t int64;
    uint32_t uint32;
    int32_t int32;
    double float64;
    float float32;
    const void *pointer;
  } value;
} platen_arg;

/* An argument that `{name}` finds. It keeps its position too. For a list that you build at run time,
 * fill one in and pass its address to platen_make_arg. */
typedef struct platen_named_arg {
  const char *name;
  platen_arg value;
} platen_named_arg;

/* The elements of a range, which may be read more than once. `index` is 0, or one more than the last
 * time. `next` returns 1 if it has set `element`, which must last until the next call; 0 at the
 * end; and -1 if it fails. It must not throw or jump out. */
typedef struct platen_range {
  int (*next)(struct platen_range *range, size_t index, platen_arg *element);
} platen_range;

/* Takes the next piece of a text, which has no NUL. It returns 0, or any other number to stop the
 * call, and must not throw or jump out. A text of up to 4096 bytes comes in one piece, and a longer
 * one in pieces of any size. It must not change or free an argument of the call. */
typedef int platen_callback(void *context, const char *data, size_t size);

/* The calls, for an array of `count` arguments and a format string of `format_size` bytes.
 *
 * PLATEN_ARGS("...", ...) expands to these last four parameters, and so does PLATEN_PRINTF_ARGS,
 * which also takes any pointer. Each evaluates an argument once, and the array lasts until the call
 * that it is passed to returns. */
int platen_vformat(char *buffer, size_t size, const char *format, size_t format_size,
                   const platen_arg *args, size_t count);
int platen_vaformat(char **text, const char *format, size_t format_size, const platen_arg *args,
                    size_t count);
int platen_vprint(FILE *file, const char *format, size_t format_size, const platen_arg *args,
                  size_t count);
int platen_vprintln(FILE *file, const char *format, size_t format_size, const platen_arg *args,
                    size_t count);
int platen_vwrite(platen_callback *callback, void *context, const char *format, size_t format_size,
                  const platen_arg *args, size_t count);
int platen_vsnprintf(char *buffer, size_t size, const char *format, size_t format_size,
                     const platen_arg *args, size_t count);
int platen_vasprintf(char **text, const char *format, size_t format_size, const platen_arg *args,
                     size_t count);
int platen_vfprintf(FILE *file, const char *format, size_t format_size, const platen_arg *args,
                    size_t count);

/* The `format_size` of a string that ends in a NUL. PLATEN_ARGS gives it for a string that is not
 * a literal, which it would have to evaluate again to measure. */
#define PLATEN_UNTIL_NUL SIZE_MAX

/* The code for times and durations, and that for ranges, is linked only into a program that calls
 * these. The header does so whenever it makes such an argument. If you fill one in yourself, so must
 * you. */
void platen_link_times(void);
void platen_link_ranges(void);

/* The message of the last call that failed on this thread, or "" if none has. It stays valid until
 * the thread ends, and the next failure overwrites it. */
const char *platen_error(void);

#ifdef __cplusplus
}
#define PLATEN_INLINE_ inline
#define PLATEN_CAST_(type, value) static_cast<type>(value)
#else
#define PLATEN_INLINE_ static inline
#define PLATEN_CAST_(type, value) ((type)(value))
#endif

#define PLATEN_MAKER_(name, type, kind, member)        \
  PLATEN_INLINE_ platen_arg name(type value) {         \
    platen_arg arg = {PLATEN_KIND_##kind, 0, {0}};     \
    arg.value.member = value;                          \
    return arg;                                        \
  }

PLATEN_MAKER_(platen_int32_, int32_t, INT32, int32)
PLATEN_MAKER_(platen_uint32_, uint32_t, UINT32, uint32)
PLATEN_MAKER_(platen_int64_, int64_t, INT64, int64)
PLATEN_MAKER_(platen_uint64_, uint64_t, UINT64, uint64)
PLATEN_MAKER_(platen_float_, float, FLOAT, float32)
PLATEN_MAKER_(platen_double_, double, DOUBLE, float64)
PLATEN_MAKER_(platen_bool_, uint32_t, BOOL, uint32)
PLATEN_MAKER_(platen_char_, int32_t, CHAR, int32)
PLATEN_MAKER_(platen_code_point_, uint32_t, CODE_POINT, uint32)
PLATEN_MAKER_(platen_c_string_, const void *, C_STRING, pointer)
PLATEN_MAKER_(platen_pointer_, const void *, POINTER, pointer)
PLATEN_MAKER_(platen_named_, const platen_named_arg *, NAMED, pointer)

#if LONG_MAX > INT32_MAX
#define PLATEN_LONG_ platen_int64_
#define PLATEN_UNSIGNED_LONG_ platen_uint64_
#else
#define PLATEN_LONG_ platen_int32_
#define PLATEN_UNSIGNED_LONG_ platen_uint32_
#endif

/* An argument for the `size` bytes at `data`, which need no NUL and may hold some. */
PLATEN_INLINE_ platen_arg platen_string(const char *data, size_t size) {
  /* All of a longer string would be too long for the result anyway. */
  platen_arg arg = {PLATEN_KIND_STRING, UINT32_MAX, {0}};
  if (size < UINT32_MAX) arg.size = PLATEN_CAST_(uint32_t, size);
  arg.value.pointer = data;
  return arg;
}

/* Strict C99 has no timespec. */
#if defined(__cplusplus) || __STDC_VERSION__ >= 201112L || defined(_POSIX_C_SOURCE)
/* An argument for a time since 1970, such as clock_gettime gives. It shows in UTC, and borrows
 * nothing. */
PLATEN_INLINE_ platen_arg platen_time(struct timespec since_1970) {
  platen_arg arg = {PLATEN_KIND_TIME, UINT32_MAX, {0}};
  if (since_1970.tv_nsec >= 0 && since_1970.tv_nsec < 1000000000) {
    arg.size = PLATEN_CAST_(uint32_t, since_1970.tv_nsec);
  }
  arg.value.int64 = since_1970.tv_sec;
  platen_link_times();
  return arg;
}
#endif

PLATEN_INLINE_ platen_arg platen_tm_(const struct tm *fields) {
  platen_arg arg = {PLATEN_KIND_TM, 0, {0}};
  arg.value.pointer = fields;
  platen_link_times();
  return arg;
}

PLATEN_INLINE_ platen_arg platen_address_(const volatile void *pointer) {
  platen_arg arg = {PLATEN_KIND_ADDRESS, 0, {0}};
  union { const volatile void *given; const void *plain; } same = {pointer};
  arg.value.pointer = same.plain;
  return arg;
}

/* Ends a string with its array, of `size` bytes. One of a single byte may be the old way to declare
 * a flexible member. */
PLATEN_INLINE_ platen_arg platen_within_(platen_arg arg, size_t size) {
  if (size > 1 && size < UINT32_MAX) arg.size = PLATEN_CAST_(uint32_t, size);
  return arg;
}

/* It is here, and not in the library, so that the compiler measures a literal. */
PLATEN_INLINE_ size_t platen_length_(const char *format) { return format ? strlen(format) : 0; }

/* Define PLATEN_CHECK_PRINTF to have gcc or clang warn of the printf calls as it does of printf. */
#if defined(PLATEN_CHECK_PRINTF) && defined(__GNUC__)
__attribute__((format(printf, 1, 2))) PLATEN_INLINE_ size_t platen_check_(const char *format, ...) {
  return platen_length_(format);
}
#define PLATEN_CHECKED_(count, ...) (0 ? platen_check_(__VA_ARGS__) : (count))
#else
#define PLATEN_CHECKED_(count, ...) count
#endif

#ifdef __cplusplus
/* In case the header is included inside extern "C". */
extern "C++" {
#include "platen/calls.hpp"
}
#else
#include "platen/macros.h"
#endif

#endif /* PLATEN_H_ */
