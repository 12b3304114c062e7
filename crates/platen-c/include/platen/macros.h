/* The calls in C. Include <platen.h>, and not this.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#include "list.h"

#define platen_format(buffer, size, ...) platen_vformat(buffer, size, PLATEN_ARGS(__VA_ARGS__))
#define platen_aformat(text, ...) platen_vaformat(text, PLATEN_ARGS(__VA_ARGS__))
#define platen_print(file, ...) platen_vprint(file, PLATEN_ARGS(__VA_ARGS__))
#define platen_write(callback, context, ...) \
  platen_vwrite(callback, context, PLATEN_ARGS(__VA_ARGS__))
#define platen_snprintf(buffer, size, ...) \
  platen_vsnprintf(buffer, size, PLATEN_PRINTF_ARGS(__VA_ARGS__))
#define platen_asprintf(text, ...) platen_vasprintf(text, PLATEN_PRINTF_ARGS(__VA_ARGS__))
#define platen_fprintf(file, ...) platen_vfprintf(file, PLATEN_PRINTF_ARGS(__VA_ARGS__))

#define PLATEN_ARGS(...) \
  PLATEN_FORMAT_(__VA_ARGS__, ~), PLATEN_ARRAY_(PLATEN_REFUSE_, __VA_ARGS__), \
      PLATEN_COUNT_(__VA_ARGS__)
#define PLATEN_PRINTF_ARGS(...) \
  PLATEN_FORMAT_(__VA_ARGS__, ~), PLATEN_ARRAY_(PLATEN_ANY_POINTER_, __VA_ARGS__), \
      PLATEN_CHECKED_(PLATEN_COUNT_(__VA_ARGS__), __VA_ARGS__)

/* The platen_arg for `x`, which is evaluated once. */
#define platen_make_arg(x) PLATEN_ARG_(x, PLATEN_REFUSE_)

/* An argument that `{name}` finds. It points to a temporary, which lives until the end of the block
 * that this stands in. So in a loop it lasts for one turn: there, keep a platen_named_arg. */
#define platen_named(name, x) platen_named_(&(const platen_named_arg){name, platen_make_arg(x)})

#define PLATEN_FORMAT_(format, ...) \
  format, (PLATEN_IS_CONSTANT_(format) ? platen_length_(format) : PLATEN_UNTIL_NUL)

static inline platen_arg platen_same_(platen_arg arg) { return arg; }

/* No value has this type, so the compiler's error names the type that platen does not know. */
typedef struct { char unused; } platen_cannot_format_this_type_;
platen_arg platen_unknown_type_(platen_cannot_format_this_type_ value);
#define PLATEN_REFUSE_(x) platen_unknown_type_

/* `other(x)` is the function for a type that is not listed. To GCC a bit-field has a type of its
 * own, which the conditional promotes. */
#define PLATEN_ARG_(x, other) \
  platen_within_(_Generic((x), \
      _Bool: platen_bool_, \
      char: platen_char_, \
      signed char: platen_int32_, \
      unsigned char: platen_uint32_, \
      short: platen_int32_, \
      unsigned short: platen_uint32_, \
      int: platen_int32_, \
      unsigned: platen_uint32_, \
      long: PLATEN_LONG_, \
      unsigned long: PLATEN_UNSIGNED_LONG_, \
      long long: platen_int64_, \
      unsigned long long: platen_uint64_, \
      float: platen_float_, \
      double: platen_double_, \
      char *: platen_c_string_, \
      const char *: platen_c_string_, \
      signed char *: platen_c_string_, \
      const signed char *: platen_c_string_, \
      unsigned char *: platen_c_string_, \
      const unsigned char *: platen_c_string_, \
      void *: platen_pointer_, \
      const void *: platen_pointer_, \
      platen_arg: platen_same_, \
      struct tm *: platen_tm_, \
      const struct tm *: platen_tm_, \
      platen_named_arg *: platen_named_, \
      const platen_named_arg *: platen_named_, \
      default: _Generic(1 ? (x) : (x), \
          int: platen_int32_, \
          unsigned: platen_uint32_, \
          default: _Generic(PLATEN_WIDENED_(x), \
              long long: platen_int64_, \
              default: other(x))))(x), \
      PLATEN_ARRAY_SIZE_(x))

#ifdef __GNUC__

#define PLATEN_IS_CONSTANT_(x) __builtin_constant_p(x)

/* To __builtin_classify_type, 1 is an integer and 5 a pointer. */
#define PLATEN_WIDENED_(x) (__builtin_choose_expr(__builtin_classify_type(x) == 1, (x), 0.0L) + 0LL)
#define PLATEN_ANY_POINTER_(x) \
  __builtin_choose_expr(__builtin_classify_type(x) == 5, platen_address_, platen_unknown_type_)

/* The size of `x` if it is an array of characters, or else 1. An array whose size is unknown matches
 * a size of 0, and must not reach sizeof. */
#define PLATEN_ARRAY_SIZE_(x) \
  PLATEN_SIZE_IF_KNOWN_(__builtin_choose_expr(PLATEN_IS_TEXT_((x), *), (x), ""))
#define PLATEN_SIZE_IF_KNOWN_(text) \
  sizeof(__builtin_choose_expr(PLATEN_HAS_SIZE_(__typeof__(text) *), text, ""))
#define PLATEN_HAS_SIZE_(pointer) \
  (PLATEN_IS_TEXT_((pointer)0, (*)[]) && !__extension__ PLATEN_IS_TEXT_((pointer)0, (*)[0]))
#define PLATEN_IS_TEXT_(x, form) \
  _Generic(x, char form: 1, signed char form: 1, unsigned char form: 1, const char form: 1, \
           const signed char form: 1, const unsigned char form: 1, default: 0)

#else
#define PLATEN_IS_CONSTANT_(x) 0
#define PLATEN_WIDENED_(x) 0
#define PLATEN_ANY_POINTER_(x) platen_address_
#define PLATEN_ARRAY_SIZE_(x) 1
#endif
