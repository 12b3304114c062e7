/* The calls in C++. Include <platen.h>, and not this.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#include <stdlib.h>

#include <stdexcept>

#include "arguments.hpp"

namespace platen {

/* What the calls in this namespace throw. Where exceptions are off, they print its message and
 * abort. */
class format_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

} /* namespace platen */

namespace platen_ {

struct format_string {
  format_string(const char *text) : data(text), size(platen_length_(text)) {}
  format_string(const std::string &text) : data(text.data()), size(text.size()) {}
#ifdef PLATEN_HAS_STRING_VIEW_
  format_string(std::string_view text) : data(text.empty() ? "" : text.data()), size(text.size()) {}
#endif
  const char *data;
  size_t size;
};

[[noreturn]] inline void fail() {
#ifdef PLATEN_HAS_EXCEPTIONS_
  std::exception_ptr exception = thrown();
  thrown() = nullptr;
  if (exception) std::rethrow_exception(exception);
  throw platen::format_error(platen_error());
#else
  fprintf(stderr, "platen: %s\n", platen_error());
  abort();
#endif
}

inline size_t length(int result) {
  if (result < 0) fail();
  return static_cast<size_t>(result);
}

/* Most texts are made once, on the stack. */
enum : size_t { room_size = 512 };

inline std::string long_string(size_t size, const char *format, size_t format_size,
                               const platen_arg *args, size_t count) {
  std::string result(size, '\0');
  const size_t again = length(platen_vformat(&result[0], size + 1, format, format_size, args, count));
  if (again < size) result.resize(again);
  return result;
}

inline std::string string(const char *format, size_t format_size, const platen_arg *args,
                          size_t count) {
  char room[room_size];
  const size_t size = length(platen_vformat(room, sizeof room, format, format_size, args, count));
  if (size < sizeof room) return std::string(room, size);
  return long_string(size, format, format_size, args, count);
}

/* `out` does not change until the text is made, so it may be an argument too. */
inline void append(std::string &out, const char *format, size_t format_size, const platen_arg *args,
                   size_t count) {
  char room[room_size];
  const size_t size = length(platen_vformat(room, sizeof room, format, format_size, args, count));
  if (size < sizeof room) {
    out.append(room, size);
  } else {
    out += long_string(size, format, format_size, args, count);
  }
}

/* For PLATEN_ARGS, which can evaluate the format string only once, and so needs it to end in a NUL. */
struct c_string {
  c_string(const char *text) : data(text) {}
  c_string(const std::string &text) : data(text.c_str()) {}
#ifdef PLATEN_HAS_STRING_VIEW_
  c_string(std::string_view text) : data(copy.fill([&] { return std::string(text); }).c_str()) {}
  slot<std::string> copy;
#endif
  const char *data;
};

constexpr size_t literal_size(bool is_quoted, size_t extent) {
  return is_quoted && extent > 0 ? extent - 1 : PLATEN_UNTIL_NUL;
}

template <mode Mode, typename... T>
list<Mode, T...> list_for(const T &...);
template <typename... T>
char (&counted(const T &...))[sizeof...(T)];

#ifdef __GNUC__
#define PLATEN_WARNING_(words) __attribute__((deprecated(words)))
#else
#define PLATEN_WARNING_(words) __declspec(deprecated(words))
#endif

/* Whether the argument for a `T` points into it. */
template <typename T, typename = decltype(lvalue<T>().remove_prefix(0))>
std::false_type is_owner(rank<1>);
template <typename T>
std::integral_constant<bool, std::is_same<holder<T, mode::braces>, text>::value ||
                                 std::is_same<T, tm>::value>
is_owner(rank<0>);

} /* namespace platen_ */

#define PLATEN_CALL_(calls) \
  format.data, format.size, platen_::list<platen_::mode::calls, T...>().of(values...), sizeof...(T)

template <typename... T>
int platen_format(char *buffer, size_t size, platen_::format_string format, const T &...values) {
  return platen_vformat(buffer, size, PLATEN_CALL_(braces));
}

template <typename... T>
int platen_aformat(char **text, platen_::format_string format, const T &...values) {
  return platen_vaformat(text, PLATEN_CALL_(braces));
}

template <typename... T>
int platen_print(FILE *file, platen_::format_string format, const T &...values) {
  return platen_vprint(file, PLATEN_CALL_(braces));
}

template <typename... T>
int platen_write(platen_callback *callback, void *context, platen_::format_string format,
                 const T &...values) {
  return platen_vwrite(callback, context, PLATEN_CALL_(braces));
}

template <typename... T>
int platen_snprintf(char *buffer, size_t size, platen_::format_string format, const T &...values) {
  return platen_vsnprintf(buffer, size, PLATEN_CALL_(percents));
}

template <typename... T>
int platen_asprintf(char **text, platen_::format_string format, const T &...values) {
  return platen_vasprintf(text, PLATEN_CALL_(percents));
}

template <typename... T>
int platen_fprintf(FILE *file, platen_::format_string format, const T &...values) {
  return platen_vfprintf(file, PLATEN_CALL_(percents));
}

namespace platen {

template <typename... T>
std::string format(platen_::format_string format, const T &...values) {
  return platen_::string(PLATEN_CALL_(cpp));
}

/* Appends to `out`, which after an error is as it was. */
template <typename... T>
void format_to(std::string &out, platen_::format_string format, const T &...values) {
  platen_::append(out, PLATEN_CALL_(cpp));
}

template <typename... T>
void print(FILE *file, platen_::format_string format, const T &...values) {
  platen_::length(platen_vprint(file, PLATEN_CALL_(cpp)));
}

template <typename... T>
void print(platen_::format_string format, const T &...values) {
  platen::print(stdout, format, values...);
}

template <typename... T>
void println(FILE *file, platen_::format_string format, const T &...values) {
  platen_::length(platen_vprintln(file, PLATEN_CALL_(cpp)));
}

template <typename... T>
void println(platen_::format_string format = "", const T &...values) {
  platen::println(stdout, format, values...);
}

} /* namespace platen */

#undef PLATEN_CALL_

/* An argument that `{name}` finds. It refers to `value`, so pass it straight to a call. For a list
 * that you build at run time, keep a platen_named_arg. */
template <typename T>
platen_::named<T> platen_named(const char *name, const T &value) {
  return {name, value};
}

/* The platen_arg for `value`, which must outlive it. */
template <typename T>
platen_arg platen_make_arg(const T &value) {
  using holder = platen_::holder<T, platen_::mode::braces>;
  static_assert(std::is_empty<holder>::value,
                "a platen_arg cannot hold this type by itself: pass it to a call or to PLATEN_ARGS");
  return holder().bind(value);
}

template <typename T, typename = platen_::when<
                          !std::is_reference<T>::value &&
                          decltype(platen_::is_owner<platen_::bare<T>>(platen_::rank<1>()))::value>>
PLATEN_WARNING_("the platen_arg will dangle once this temporary is gone: keep the value in a variable")
platen_arg platen_make_arg(T &&value) {
  return platen_make_arg(static_cast<const T &>(value));
}

/* A `0` follows the arguments, since C++11 wants something for every `...`. It is not counted. */
#define PLATEN_ARGS(...) PLATEN_ARGS_(braces, __VA_ARGS__, 0), PLATEN_COUNT_(__VA_ARGS__)
#define PLATEN_PRINTF_ARGS(...) \
  PLATEN_ARGS_(percents, __VA_ARGS__, 0), PLATEN_CHECKED_(PLATEN_COUNT_(__VA_ARGS__), __VA_ARGS__)

#define PLATEN_ARGS_(calls, format, ...) \
  platen_::c_string(format).data, \
      platen_::literal_size(#format[0] == '"', std::extent<platen_::bare<decltype((format))>>::value), \
      decltype(platen_::list_for<platen_::mode::calls>(__VA_ARGS__))().of(__VA_ARGS__)
#define PLATEN_COUNT_(...) (sizeof(platen_::counted(__VA_ARGS__)) - 1)

#if defined(PLATEN_CHECK_PRINTF) && defined(__GNUC__)
// The compiler cannot check a format that is in a std::string.
template <typename Format, typename... Args, typename = platen_::when<std::is_class<Format>::value>>
size_t platen_check_(const Format &, const Args &...) {
  return 0;
}

#define platen_snprintf(buffer, size, ...) \
  (static_cast<void>(PLATEN_CHECKED_(0, __VA_ARGS__)), platen_snprintf(buffer, size, __VA_ARGS__))
#define platen_asprintf(text, ...) \
  (static_cast<void>(PLATEN_CHECKED_(0, __VA_ARGS__)), platen_asprintf(text, __VA_ARGS__))
#define platen_fprintf(file, ...) \
  (static_cast<void>(PLATEN_CHECKED_(0, __VA_ARGS__)), platen_fprintf(file, __VA_ARGS__))
#endif
