/* platen: fast, exact and type-safe text formatting for C11 and C++11.
 *
 *   int platen_format(char *buffer, size_t size, const char *format, ...);    "{:>8.2f}"
 *   int platen_print(FILE *file, const char *format, ...);
 *   int platen_snprintf(char *buffer, size_t size, const char *format, ...);  "%8.2f"
 *   int platen_fprintf(FILE *file, const char *format, ...);
 *
 * These are macros in C, for up to 32 arguments, and templates in C++. They pass the type of each
 * argument along with its value, so a format string cannot read what was not passed.
 *
 * Each returns the length of the whole text, without a NUL. A buffer gets as much of the text as
 * fits, and always a NUL unless its size is 0. As with snprintf, it must not overlap the format
 * string or an argument. A file gets the text in one fwrite.
 *
 * A negative result is an error, and platen_error() says what it was. The buffer then holds an
 * empty string. Nothing has gone to the file, unless it was the write that failed.
 *
 * Any thread may call any function. Names that end in an underscore are private.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#ifndef PLATEN_H_
#define PLATEN_H_

#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What an argument is, and which member of its value is set. A later release may add kinds, and
 * an older library reports those as an error. */
enum platen_kind {
  PLATEN_KIND_INT32 = 1,      /* int32 */
  PLATEN_KIND_UINT32 = 2,     /* uint32 */
  PLATEN_KIND_INT64 = 3,      /* int64 */
  PLATEN_KIND_UINT64 = 4,     /* uint64 */
  PLATEN_KIND_FLOAT = 5,      /* float32 */
  PLATEN_KIND_DOUBLE = 6,     /* float64 */
  PLATEN_KIND_BOOL = 7,       /* uint32: true unless it is 0 */
  PLATEN_KIND_CHAR = 8,       /* int32: the value of a char */
  PLATEN_KIND_CODE_POINT = 9, /* uint32: a Unicode character */
  PLATEN_KIND_C_STRING = 10,  /* pointer: null, or a string that ends in a NUL */
  PLATEN_KIND_STRING = 11,    /* pointer: null, or `size` bytes */
  PLATEN_KIND_POINTER = 12    /* pointer: an address, which is never read */
};

/* One argument, as platen_make_arg(value) makes it. It borrows a string, and does not copy it.
 * The layout, 16 bytes on every platform, never changes. */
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

/* The four calls, for an array of `count` arguments and a format string of `format_size` bytes. */
int platen_vformat(char *buffer, size_t size, const char *format, size_t format_size,
                   const platen_arg *args, size_t count);
int platen_vprint(FILE *file, const char *format, size_t format_size, const platen_arg *args,
                  size_t count);
int platen_vsnprintf(char *buffer, size_t size, const char *format, size_t format_size,
                     const platen_arg *args, size_t count);
int platen_vfprintf(FILE *file, const char *format, size_t format_size, const platen_arg *args,
                    size_t count);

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

/* It is here, and not in the library, so that the compiler measures a literal. */
PLATEN_INLINE_ size_t platen_length_(const char *format) { return format ? strlen(format) : 0; }

#ifndef __cplusplus

static inline platen_arg platen_same_(platen_arg arg) { return arg; }

/* No value has this type, so the compiler's error names the type that platen does not know. */
typedef struct { char unused; } platen_cannot_format_this_type_;
platen_arg platen_unknown_type_(platen_cannot_format_this_type_ value);

/* The platen_arg for `x`, which is evaluated once. To GCC a bit-field has a type of its own, which
 * the conditional promotes. */
#define platen_make_arg(x)                        \
  _Generic((x),                                   \
      _Bool: platen_bool_,                        \
      char: platen_char_,                         \
      signed char: platen_int32_,                 \
      unsigned char: platen_uint32_,              \
      short: platen_int32_,                       \
      unsigned short: platen_uint32_,             \
      int: platen_int32_,                         \
      unsigned: platen_uint32_,                   \
      long: PLATEN_LONG_,                         \
      unsigned long: PLATEN_UNSIGNED_LONG_,       \
      long long: platen_int64_,                   \
      unsigned long long: platen_uint64_,         \
      float: platen_float_,                       \
      double: platen_double_,                     \
      char *: platen_c_string_,                   \
      const char *: platen_c_string_,             \
      signed char *: platen_c_string_,            \
      const signed char *: platen_c_string_,      \
      unsigned char *: platen_c_string_,          \
      const unsigned char *: platen_c_string_,    \
      void *: platen_pointer_,                    \
      const void *: platen_pointer_,              \
      platen_arg: platen_same_,                   \
      default: _Generic(1 ? (x) : (x),            \
          int: platen_int32_,                     \
          unsigned: platen_uint32_,               \
          default: platen_unknown_type_))(x)

static inline int platen_format_(char *buffer, size_t size, const char *format,
                                 const platen_arg *args, size_t count) {
  return platen_vformat(buffer, size, format, platen_length_(format), args, count);
}

static inline int platen_print_(FILE *file, const char *format, const platen_arg *args,
                                size_t count) {
  return platen_vprint(file, format, platen_length_(format), args, count);
}

static inline int platen_snprintf_(char *buffer, size_t size, const char *format,
                                   const platen_arg *args, size_t count) {
  return platen_vsnprintf(buffer, size, format, platen_length_(format), args, count);
}

static inline int platen_fprintf_(FILE *file, const char *format, const platen_arg *args,
                                  size_t count) {
  return platen_vfprintf(file, format, platen_length_(format), args, count);
}

#define platen_format(buffer, size, ...) platen_format_(buffer, size, PLATEN_CALL_(__VA_ARGS__))
#define platen_print(file, ...) platen_print_(file, PLATEN_CALL_(__VA_ARGS__))
#define platen_snprintf(buffer, size, ...) platen_snprintf_(buffer, size, PLATEN_CALL_(__VA_ARGS__))
#define platen_fprintf(file, ...) platen_fprintf_(file, PLATEN_CALL_(__VA_ARGS__))

/* From `format, a, b` to `format, array, 2`. C11 wants something for every `...`, so the format
 * string travels with the arguments, and a `~` follows them. */
#define PLATEN_CALL_(...) \
  PLATEN_ARRAY_(PLATEN_LIST_(__VA_ARGS__), __VA_ARGS__, ~), PLATEN_COUNT_(__VA_ARGS__)
#define PLATEN_ARRAY_(list, format, ...) format, (const platen_arg[]){list(__VA_ARGS__)}

#define PLATEN_PICK_(format, _1, _2, _3, _4, _5, _6, _7, _8, _9, _10, _11, _12, _13, _14, _15, \
    _16, _17, _18, _19, _20, _21, _22, _23, _24, _25, _26, _27, _28, _29, _30, _31, _32, picked, \
    ...) picked
#define PLATEN_COUNT_(...) \
  PLATEN_PICK_(__VA_ARGS__, 32, 31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, \
    15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, ~)
#define PLATEN_LIST_(...) \
  PLATEN_PICK_(__VA_ARGS__, PLATEN_LIST32_, PLATEN_LIST31_, PLATEN_LIST30_, PLATEN_LIST29_, \
    PLATEN_LIST28_, PLATEN_LIST27_, PLATEN_LIST26_, PLATEN_LIST25_, PLATEN_LIST24_, \
    PLATEN_LIST23_, PLATEN_LIST22_, PLATEN_LIST21_, PLATEN_LIST20_, PLATEN_LIST19_, \
    PLATEN_LIST18_, PLATEN_LIST17_, PLATEN_LIST16_, PLATEN_LIST15_, PLATEN_LIST14_, \
    PLATEN_LIST13_, PLATEN_LIST12_, PLATEN_LIST11_, PLATEN_LIST10_, PLATEN_LIST9_, \
    PLATEN_LIST8_, PLATEN_LIST7_, PLATEN_LIST6_, PLATEN_LIST5_, PLATEN_LIST4_, PLATEN_LIST3_, \
    PLATEN_LIST2_, PLATEN_LIST1_, PLATEN_LIST0_, ~)

#define PLATEN_LIST0_(...) {0, 0, {0}}
#define PLATEN_LIST1_(x, ...) platen_make_arg(x)
#define PLATEN_LIST2_(x, ...) platen_make_arg(x), PLATEN_LIST1_(__VA_ARGS__)
#define PLATEN_LIST3_(x, ...) platen_make_arg(x), PLATEN_LIST2_(__VA_ARGS__)
#define PLATEN_LIST4_(x, ...) platen_make_arg(x), PLATEN_LIST3_(__VA_ARGS__)
#define PLATEN_LIST5_(x, ...) platen_make_arg(x), PLATEN_LIST4_(__VA_ARGS__)
#define PLATEN_LIST6_(x, ...) platen_make_arg(x), PLATEN_LIST5_(__VA_ARGS__)
#define PLATEN_LIST7_(x, ...) platen_make_arg(x), PLATEN_LIST6_(__VA_ARGS__)
#define PLATEN_LIST8_(x, ...) platen_make_arg(x), PLATEN_LIST7_(__VA_ARGS__)
#define PLATEN_LIST9_(x, ...) platen_make_arg(x), PLATEN_LIST8_(__VA_ARGS__)
#define PLATEN_LIST10_(x, ...) platen_make_arg(x), PLATEN_LIST9_(__VA_ARGS__)
#define PLATEN_LIST11_(x, ...) platen_make_arg(x), PLATEN_LIST10_(__VA_ARGS__)
#define PLATEN_LIST12_(x, ...) platen_make_arg(x), PLATEN_LIST11_(__VA_ARGS__)
#define PLATEN_LIST13_(x, ...) platen_make_arg(x), PLATEN_LIST12_(__VA_ARGS__)
#define PLATEN_LIST14_(x, ...) platen_make_arg(x), PLATEN_LIST13_(__VA_ARGS__)
#define PLATEN_LIST15_(x, ...) platen_make_arg(x), PLATEN_LIST14_(__VA_ARGS__)
#define PLATEN_LIST16_(x, ...) platen_make_arg(x), PLATEN_LIST15_(__VA_ARGS__)
#define PLATEN_LIST17_(x, ...) platen_make_arg(x), PLATEN_LIST16_(__VA_ARGS__)
#define PLATEN_LIST18_(x, ...) platen_make_arg(x), PLATEN_LIST17_(__VA_ARGS__)
#define PLATEN_LIST19_(x, ...) platen_make_arg(x), PLATEN_LIST18_(__VA_ARGS__)
#define PLATEN_LIST20_(x, ...) platen_make_arg(x), PLATEN_LIST19_(__VA_ARGS__)
#define PLATEN_LIST21_(x, ...) platen_make_arg(x), PLATEN_LIST20_(__VA_ARGS__)
#define PLATEN_LIST22_(x, ...) platen_make_arg(x), PLATEN_LIST21_(__VA_ARGS__)
#define PLATEN_LIST23_(x, ...) platen_make_arg(x), PLATEN_LIST22_(__VA_ARGS__)
#define PLATEN_LIST24_(x, ...) platen_make_arg(x), PLATEN_LIST23_(__VA_ARGS__)
#define PLATEN_LIST25_(x, ...) platen_make_arg(x), PLATEN_LIST24_(__VA_ARGS__)
#define PLATEN_LIST26_(x, ...) platen_make_arg(x), PLATEN_LIST25_(__VA_ARGS__)
#define PLATEN_LIST27_(x, ...) platen_make_arg(x), PLATEN_LIST26_(__VA_ARGS__)
#define PLATEN_LIST28_(x, ...) platen_make_arg(x), PLATEN_LIST27_(__VA_ARGS__)
#define PLATEN_LIST29_(x, ...) platen_make_arg(x), PLATEN_LIST28_(__VA_ARGS__)
#define PLATEN_LIST30_(x, ...) platen_make_arg(x), PLATEN_LIST29_(__VA_ARGS__)
#define PLATEN_LIST31_(x, ...) platen_make_arg(x), PLATEN_LIST30_(__VA_ARGS__)
#define PLATEN_LIST32_(x, ...) platen_make_arg(x), PLATEN_LIST31_(__VA_ARGS__)

#else /* C++ */

/* In case the header is included inside extern "C". */
extern "C++" {

#include <string>
#include <type_traits>
#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#include <string_view>
#define PLATEN_HAS_STRING_VIEW_
#endif

namespace platen_ {

/* Takes every type with no overload of its own, so that none converts silently to one that has. */
template <typename T, typename std::enable_if<!std::is_enum<T>::value, int>::type = 0>
platen_arg make(const T &) {
  static_assert(sizeof(T *) == 0, "platen cannot format this type");
  return platen_arg();
}

inline platen_arg make(bool x) { return platen_bool_(x); }
inline platen_arg make(char x) { return platen_char_(x); }
inline platen_arg make(signed char x) { return platen_int32_(x); }
inline platen_arg make(unsigned char x) { return platen_uint32_(x); }
inline platen_arg make(short x) { return platen_int32_(x); }
inline platen_arg make(unsigned short x) { return platen_uint32_(x); }
inline platen_arg make(int x) { return platen_int32_(x); }
inline platen_arg make(unsigned x) { return platen_uint32_(x); }
inline platen_arg make(long x) { return PLATEN_LONG_(x); }
inline platen_arg make(unsigned long x) { return PLATEN_UNSIGNED_LONG_(x); }
inline platen_arg make(long long x) { return platen_int64_(x); }
inline platen_arg make(unsigned long long x) { return platen_uint64_(x); }
inline platen_arg make(float x) { return platen_float_(x); }
inline platen_arg make(double x) { return platen_double_(x); }
inline platen_arg make(wchar_t x) { return platen_code_point_(static_cast<uint32_t>(x)); }
inline platen_arg make(char16_t x) { return platen_code_point_(x); }
inline platen_arg make(char32_t x) { return platen_code_point_(x); }
inline platen_arg make(char *x) { return platen_c_string_(x); }
inline platen_arg make(const char *x) { return platen_c_string_(x); }
inline platen_arg make(signed char *x) { return platen_c_string_(x); }
inline platen_arg make(const signed char *x) { return platen_c_string_(x); }
inline platen_arg make(unsigned char *x) { return platen_c_string_(x); }
inline platen_arg make(const unsigned char *x) { return platen_c_string_(x); }
inline platen_arg make(void *x) { return platen_pointer_(x); }
inline platen_arg make(const void *x) { return platen_pointer_(x); }
inline platen_arg make(decltype(nullptr)) { return platen_pointer_(nullptr); }
inline platen_arg make(platen_arg x) { return x; }

template <typename Traits, typename Allocator>
platen_arg make(const std::basic_string<char, Traits, Allocator> &x) {
  return platen_string(x.data(), x.size());
}

#ifdef PLATEN_HAS_STRING_VIEW_
template <typename Traits>
platen_arg make(const std::basic_string_view<char, Traits> &x) {
  return platen_string(x.data(), x.size());
}
#endif

/* The plus makes a number of an enum that is based on char or bool. */
template <typename T, typename std::enable_if<std::is_enum<T>::value, int>::type = 0>
platen_arg make(const T &x) {
  return platen_::make(+static_cast<typename std::underlying_type<T>::type>(x));
}

struct format_string {
  format_string(const char *text) : data(text), size(platen_length_(text)) {}
  format_string(const std::string &text) : data(text.data()), size(text.size()) {}
#ifdef PLATEN_HAS_STRING_VIEW_
  format_string(std::string_view text) : data(text.empty() ? "" : text.data()), size(text.size()) {}
#endif
  const char *data;
  size_t size;
};

/* An array cannot be empty. */
template <size_t Count>
using array = platen_arg[Count == 0 ? 1 : Count];

} /* namespace platen_ */

/* The platen_arg for `value`. */
template <typename T>
platen_arg platen_make_arg(const T &value) {
  return platen_::make(value);
}

template <typename... T>
int platen_format(char *buffer, size_t size, platen_::format_string format, const T &...values) {
  const platen_::array<sizeof...(T)> args = {platen_::make(values)...};
  return platen_vformat(buffer, size, format.data, format.size, args, sizeof...(T));
}

template <typename... T>
int platen_print(FILE *file, platen_::format_string format, const T &...values) {
  const platen_::array<sizeof...(T)> args = {platen_::make(values)...};
  return platen_vprint(file, format.data, format.size, args, sizeof...(T));
}

template <typename... T>
int platen_snprintf(char *buffer, size_t size, platen_::format_string format, const T &...values) {
  const platen_::array<sizeof...(T)> args = {platen_::make(values)...};
  return platen_vsnprintf(buffer, size, format.data, format.size, args, sizeof...(T));
}

template <typename... T>
int platen_fprintf(FILE *file, platen_::format_string format, const T &...values) {
  const platen_::array<sizeof...(T)> args = {platen_::make(values)...};
  return platen_vfprintf(file, format.data, format.size, args, sizeof...(T));
}

} /* extern "C++" */

#endif /* C++ */

#endif /* PLATEN_H_ */
