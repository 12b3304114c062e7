/* The preprocessor's part of a call in C: from `format, a, b` to an array and its length. Include
 * <platen.h>, and not this.
 *
 * C11 wants something for every `...`, so the format string travels with the arguments, and a `~`
 * follows them.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

/* Each element is `PLATEN_ARG_(x, other)`. */
#define PLATEN_ARRAY_(other, ...) PLATEN_FILL_(PLATEN_LIST_OR_ERROR_(__VA_ARGS__), other, __VA_ARGS__, ~)
#define PLATEN_FILL_(list, other, format, ...) (const platen_arg[]){list(other, __VA_ARGS__)}

/* With too many arguments, what is picked is the 33rd, and `()` after that makes no comma. */
#define PLATEN_LIST_OR_ERROR_(...) \
  PLATEN_THIRD_(PLATEN_FITS_(__VA_ARGS__), PLATEN_LIST_(__VA_ARGS__), PLATEN_TOO_MANY_, ~)
#define PLATEN_THIRD_(probe, ...) PLATEN_THIRD_OF_(probe(), __VA_ARGS__)
#define PLATEN_THIRD_OF_(...) PLATEN_KEEP_THIRD_(__VA_ARGS__)
#define PLATEN_KEEP_THIRD_(first, second, third, ...) third
#define PLATEN_YES_() ~, ~
#define PLATEN_FITS_(...) \
  PLATEN_PICK_(__VA_ARGS__, \
    PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, \
    PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, \
    PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, \
    PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, \
    PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, PLATEN_YES_, ~)
#define PLATEN_TOO_MANY_(...) \
  {sizeof(struct { \
     _Static_assert(0, "platen takes at most 32 arguments: for more, fill an array of platen_arg"); \
     char unused; \
   }), 0, {0}}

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
#define PLATEN_LIST1_(other, x, ...) PLATEN_ARG_(x, other)
#define PLATEN_LIST2_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST1_(other, __VA_ARGS__)
#define PLATEN_LIST3_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST2_(other, __VA_ARGS__)
#define PLATEN_LIST4_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST3_(other, __VA_ARGS__)
#define PLATEN_LIST5_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST4_(other, __VA_ARGS__)
#define PLATEN_LIST6_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST5_(other, __VA_ARGS__)
#define PLATEN_LIST7_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST6_(other, __VA_ARGS__)
#define PLATEN_LIST8_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST7_(other, __VA_ARGS__)
#define PLATEN_LIST9_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST8_(other, __VA_ARGS__)
#define PLATEN_LIST10_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST9_(other, __VA_ARGS__)
#define PLATEN_LIST11_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST10_(other, __VA_ARGS__)
#define PLATEN_LIST12_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST11_(other, __VA_ARGS__)
#define PLATEN_LIST13_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST12_(other, __VA_ARGS__)
#define PLATEN_LIST14_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST13_(other, __VA_ARGS__)
#define PLATEN_LIST15_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST14_(other, __VA_ARGS__)
#define PLATEN_LIST16_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST15_(other, __VA_ARGS__)
#define PLATEN_LIST17_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST16_(other, __VA_ARGS__)
#define PLATEN_LIST18_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST17_(other, __VA_ARGS__)
#define PLATEN_LIST19_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST18_(other, __VA_ARGS__)
#define PLATEN_LIST20_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST19_(other, __VA_ARGS__)
#define PLATEN_LIST21_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST20_(other, __VA_ARGS__)
#define PLATEN_LIST22_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST21_(other, __VA_ARGS__)
#define PLATEN_LIST23_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST22_(other, __VA_ARGS__)
#define PLATEN_LIST24_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST23_(other, __VA_ARGS__)
#define PLATEN_LIST25_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST24_(other, __VA_ARGS__)
#define PLATEN_LIST26_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST25_(other, __VA_ARGS__)
#define PLATEN_LIST27_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST26_(other, __VA_ARGS__)
#define PLATEN_LIST28_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST27_(other, __VA_ARGS__)
#define PLATEN_LIST29_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST28_(other, __VA_ARGS__)
#define PLATEN_LIST30_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST29_(other, __VA_ARGS__)
#define PLATEN_LIST31_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST30_(other, __VA_ARGS__)
#define PLATEN_LIST32_(other, x, ...) PLATEN_ARG_(x, other), PLATEN_LIST31_(other, __VA_ARGS__)
