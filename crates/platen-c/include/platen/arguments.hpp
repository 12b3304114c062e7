/* From a value of C++ to a platen_arg. Include <platen.h>, and not this.
 *
 * A *holder* makes the argument for one type, by its `bind`, and keeps whatever the argument points
 * to. Types are known by their members, since <chrono> and <filesystem> are slow to include.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#include <exception>
#include <new>
#include <string>
#include <type_traits>
#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#include <string_view>
#define PLATEN_HAS_STRING_VIEW_
#endif
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define PLATEN_HAS_EXCEPTIONS_
#endif

namespace platen_ {

/* Which calls an argument is for: platen_format's, platen_snprintf's or platen::format's. */
enum class mode { braces, percents, cpp };

template <bool Condition>
using when = typename std::enable_if<Condition>::type;
template <typename T>
using bare = typename std::remove_cv<typename std::remove_reference<T>::type>::type;
template <typename T>
T &lvalue();

template <typename T, mode Mode>
struct choice;
template <typename T, mode Mode>
using holder = typename choice<bare<T>, Mode>::type;

/* Takes every type with no overload of its own, so that none converts silently to one that has. */
template <typename T>
void make(const T &);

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
inline platen_arg make(tm *x) { return platen_tm_(x); }
inline platen_arg make(const tm *x) { return platen_tm_(x); }
inline platen_arg make(const tm &x) { return platen_tm_(&x); }
inline platen_arg make(timespec x) { return platen_time(x); }
inline platen_arg make(platen_named_arg *x) { return platen_named_(x); }
inline platen_arg make(const platen_named_arg *x) { return platen_named_(x); }

template <typename Traits, typename Allocator>
platen_arg view(const std::basic_string<char, Traits, Allocator> &x) {
  return platen_string(x.data(), x.size());
}
#ifdef PLATEN_HAS_STRING_VIEW_
template <typename Traits>
platen_arg view(const std::basic_string_view<char, Traits> &x) {
  return platen_string(x.data(), x.size());
}
inline platen_arg view(std::string_view x) { return platen_string(x.data(), x.size()); }
#endif

struct plain {
  template <typename T>
  platen_arg bind(const T &x) { return platen_::make(x); }
};

struct characters {
  template <typename T, size_t Size>
  platen_arg bind(const T (&x)[Size]) { return platen_within_(platen_c_string_(x), Size); }
};

struct text {
  template <typename T>
  platen_arg bind(const T &x) { return platen_::view(x); }
};

struct address {
  template <typename T>
  platen_arg bind(T *x) { return platen_address_(reinterpret_cast<const volatile void *>(x)); }
};

/* The plus makes a number of an enum that is based on char or bool. */
struct enumeration {
  template <typename T>
  platen_arg bind(const T &x) {
    return platen_::make(+static_cast<typename std::underlying_type<bare<T>>::type>(x));
  }
};

struct refusal {
  template <typename T>
  platen_arg bind(const T &) {
    static_assert(sizeof(T *) == 0, "platen cannot format this type");
    return platen_arg();
  }
};

/* A count of the largest unit that divides the period, or else of seconds. */
struct duration {
  template <typename T>
  platen_arg bind(const T &x) {
    using rep = typename T::rep;
    constexpr int64_t num = T::period::num, den = T::period::den;
    constexpr int64_t whole = den > 1 ? 1 : num % 86400 == 0 ? 86400 : num % 3600 == 0 ? 3600
                                          : num % 60 == 0 ? 60 : 1;
    constexpr int64_t parts = den == 1 || 1000000000 % den != 0 ? 1
                              : 1000 % den == 0 ? 1000 : 1000000 % den == 0 ? 1000000 : 1000000000;
    constexpr int64_t factor = num / whole * (parts / den);
    constexpr uint32_t unit =
        PLATEN_UNIT_SECOND + (whole > 1) + (whole > 60) + (whole > 3600) -
        ((parts > 1) + (parts > 1000) + (parts > 1000000));

    platen_link_times();
    platen_arg arg = {PLATEN_KIND_DOUBLE_DURATION, unit, {0}};
    const double count = static_cast<double>(x.count()) *
                         (factor ? static_cast<double>(factor) : static_cast<double>(num) / den);
    const bool is_own = factor == 1 && std::is_signed<rep>::value && sizeof(rep) <= sizeof(int64_t);
    if (std::is_integral<rep>::value && (is_own || (factor && count > -9e18 && count < 9e18))) {
      arg.kind = PLATEN_KIND_DURATION;
      arg.value.int64 = static_cast<int64_t>(x.count()) * factor;
    } else if (std::is_same<rep, float>::value) {
      arg.kind = PLATEN_KIND_FLOAT_DURATION;
      arg.value.float32 = static_cast<float>(count);
    } else {
      arg.value.float64 = count;
    }
    return arg;
  }
};

struct time_point {
  template <typename T>
  platen_arg bind(const T &x) {
    constexpr int64_t num = T::period::num, den = T::period::den, billion = 1000000000;
    const auto count = x.time_since_epoch().count();
    const double seconds = static_cast<double>(count) * num / den;
    platen_link_times();
    platen_arg arg = {PLATEN_KIND_TIME, UINT32_MAX, {0}};
    if (!(seconds > -9e18 && seconds < 9e18)) return arg;

    int64_t whole = static_cast<int64_t>(seconds);
    int64_t nanos = static_cast<int64_t>((seconds - static_cast<double>(whole)) * 1e9);
    if (std::is_integral<typename T::rep>::value) {
      const int64_t ticks = static_cast<int64_t>(count), rest = ticks % den * num;
      whole = ticks / den * num + rest / den;
      nanos = den > billion ? rest % den / ((den + billion - 1) / billion) : rest % den * billion / den;
    }
    arg.value.int64 = whole - (nanos < 0);
    arg.size = static_cast<uint32_t>(nanos < 0 ? nanos + billion : nanos);
    return arg;
  }
};

/* Keeps what a function returns, until it is filled again. */
template <typename T>
class slot {
 public:
  slot() {}
  slot(const slot &) = delete;
  ~slot() { clear(); }

  template <typename Function>
  bare<T> &fill(Function function) {
    clear();
    return *(value_ = ::new (static_cast<void *>(room_)) bare<T>(function()));
  }

 private:
  void clear() {
    using type = bare<T>;
    if (value_) value_->~type();
    value_ = nullptr;
  }

  bare<T> *value_ = nullptr;
  alignas(bare<T>) unsigned char room_[sizeof(bare<T>)];
};

template <typename T>
struct slot<T &> {
  template <typename Function>
  T &fill(Function function) { return function(); }
};

/* For a value that formats as the result of `Conversion::of` does. */
template <typename T, mode Mode, typename Conversion>
struct converted {
  using result = decltype(Conversion::of(lvalue<const T>()));

  platen_arg bind(const T &x) {
    return inner.bind(kept.fill([&]() -> result { return Conversion::of(x); }));
  }

  slot<result> kept;
  holder<result, Mode> inner;
};

/* It hides any other, so that only the namespace of the argument is searched. */
void format_as();

struct by_format_as {
  template <typename T>
  static auto of(const T &x) -> decltype(format_as(x)) { return format_as(x); }
};

struct by_path {
  template <typename T, typename = when<sizeof(typename T::value_type) == 1>>
  static auto of(const T &x) -> decltype(x.native()) { return x.native(); }

  template <typename T, typename = when<sizeof(typename T::value_type) != 1>, typename = void>
  static std::string of(const T &x) { return x.string(); }
};

/* What platen_named gives. */
template <typename T>
struct named {
  const char *name;
  const T &value;
  using platen_value_ = T;
};

template <typename T, mode Mode>
struct name {
  platen_arg bind(const named<T> &x) {
    kept = {x.name, inner.bind(x.value)};
    return platen_named_(&kept);
  }

  platen_named_arg kept;
  holder<T, Mode> inner;
};

#ifdef PLATEN_HAS_EXCEPTIONS_
/* What a range has thrown. It cannot pass through the library, so it waits here. */
inline std::exception_ptr &thrown() {
  static thread_local std::exception_ptr exception;
  return exception;
}
#endif

/* The base of a holder whose `step` gives elements. */
template <typename Holder, mode Mode>
struct cursor : platen_range {
  platen_arg arg(platen_shape shape) {
    platen_link_ranges();
    next = call;
    platen_arg range = {PLATEN_KIND_RANGE, static_cast<uint32_t>(shape), {0}};
    range.value.pointer = static_cast<platen_range *>(this);
    return range;
  }

  static int call(platen_range *range, size_t index, platen_arg *element) {
#ifdef PLATEN_HAS_EXCEPTIONS_
    try {
      return static_cast<Holder *>(range)->step(index, *element);
    } catch (...) {
      if (Mode == mode::cpp) thrown() = std::current_exception();
      return -1;
    }
#else
    return static_cast<Holder *>(range)->step(index, *element);
#endif
  }
};

template <typename T, mode Mode>
struct pair : cursor<pair<T, Mode>, Mode> {
  platen_arg bind(const T &x) {
    both = &x;
    return this->arg(PLATEN_SHAPE_TUPLE);
  }

  bool step(size_t index, platen_arg &element) {
    if (index < 2) element = index == 0 ? first.bind(both->first) : second.bind(both->second);
    return index < 2;
  }

  const T *both;
  holder<typename T::first_type, Mode> first;
  holder<typename T::second_type, Mode> second;
};

/* Overloads that are tried in order, from the highest rank. */
template <int Rank>
struct rank : rank<Rank - 1> {};
template <>
struct rank<0> {};

template <platen_shape Shape>
using shape = std::integral_constant<platen_shape, Shape>;
template <typename T, typename = typename T::mapped_type>
shape<PLATEN_SHAPE_MAP> shape_of(rank<2>);
template <typename T, typename = typename T::key_type>
shape<PLATEN_SHAPE_SET> shape_of(rank<1>);
template <typename T>
shape<PLATEN_SHAPE_LIST> shape_of(rank<0>);

using std::begin;
using std::end;

template <typename Source>
using iterator_of = decltype(begin(lvalue<Source>()));

/* A long text is made twice, so a range must be good for more than one pass. */
template <typename Iterator>
typename Iterator::iterator_concept tag_of(rank<2>);
template <typename Iterator>
typename Iterator::iterator_category tag_of(rank<1>);
template <typename Iterator>
void tag_of(rank<0>);

template <typename T, typename Iterator>
using when_repeatable =
    when<!std::is_same<decltype(tag_of<Iterator>(rank<2>())), std::input_iterator_tag>::value &&
         !std::is_same<bare<decltype(*lvalue<Iterator>())>, T>::value>;

/* `Source` is `const T &`, or `T` for a view that can be read only through a copy. */
template <typename T, typename Source, mode Mode>
struct range : cursor<range<T, Source, Mode>, Mode> {
  using own_shape = decltype(shape_of<T>(rank<2>()));
  using iterator = iterator_of<Source>;
  using reference = decltype(*lvalue<iterator>());

  platen_arg bind(const T &x) {
    items = &kept.fill([&]() -> Source { return x; });
    return this->arg(own_shape::value);
  }

  bool step(size_t index, platen_arg &element) { return step(index, element, own_shape()); }

  template <typename Shape>
  bool step(size_t index, platen_arg &element, Shape) {
    if (index == 0) {
      at = &kept_at.fill([&] { return begin(*items); });
    } else {
      ++*at;
    }
    if (!(*at != end(*items))) return false;
    element = inner.bind(kept_item.fill([&]() -> reference { return **at; }));
    return true;
  }

  bool step(size_t index, platen_arg &element, shape<PLATEN_SHAPE_MAP>) {
    return (index % 2 == 1 || step(index, element, 0)) && inner.step(index % 2, element);
  }

  slot<Source> kept;
  typename std::remove_reference<Source>::type *items;
  slot<iterator> kept_at;
  iterator *at;
  slot<reference> kept_item;
  holder<reference, Mode> inner;
};

template <typename T>
using is_compound = std::integral_constant<bool, std::is_class<T>::value || std::is_union<T>::value>;

template <typename T, mode Mode>
struct choice {
  template <typename U, typename = when<(is_compound<U>::value && !std::is_same<U, platen_arg>::value) ||
                                        (std::is_enum<U>::value && Mode == mode::cpp)>,
            typename = decltype(by_format_as::of(lvalue<const U>()))>
  static converted<U, Mode, by_format_as> *of(rank<13>);

  template <typename U, typename = when<(std::extent<U>::value > 1) &&
                                        !std::is_void<decltype(platen_::make(lvalue<const U>()))>::value &&
                                        sizeof(lvalue<U>()[0]) == 1>>
  static characters *of(rank<12>);

  template <typename U,
            typename = when<!std::is_void<decltype(platen_::make(lvalue<const U>()))>::value>>
  static plain *of(rank<11>);

  template <typename U, typename = when<std::is_enum<U>::value>>
  static enumeration *of(rank<10>);

  template <typename U, typename = when<Mode == mode::percents &&
                                        std::is_pointer<typename std::decay<U>::type>::value>>
  static address *of(rank<9>);

  template <typename U, typename = decltype(platen_::view(lvalue<const U>()))>
  static text *of(rank<8>);

  template <typename U, typename = decltype(lvalue<U>().native(), lvalue<U>().filename())>
  static converted<U, Mode, by_path> *of(rank<7>);

  template <typename U, typename = decltype(U::period::den + lvalue<const U>().count())>
  static duration *of(rank<6>);

  /* Only the system's clock has a known epoch. */
  template <typename U, typename = decltype(&U::clock::to_time_t, lvalue<U>().time_since_epoch())>
  static time_point *of(rank<5>);

  template <typename U>
  static name<typename U::platen_value_, Mode> *of(rank<4>);

  template <typename U, typename = typename U::first_type, typename = typename U::second_type>
  static pair<U, Mode> *of(rank<3>);

  /* A wide string is no list of characters. */
  template <typename U, typename = typename U::traits_type>
  static refusal *of(rank<2>);

  /* In the calls that C has too, an array is a pointer. */
  template <typename U, typename = when<is_compound<U>::value || Mode == mode::cpp>,
            typename = when_repeatable<U, iterator_of<const U>>>
  static range<U, const U &, Mode> *of(rank<1>);

  template <typename U, typename = when<std::is_copy_constructible<U>::value && is_compound<U>::value>,
            typename = when_repeatable<U, iterator_of<U>>>
  static range<U, U, Mode> *of(rank<0>);

  template <typename U>
  static refusal *of(...);

  using type = typename std::remove_pointer<decltype(of<T>(rank<13>()))>::type;
};

/* The holders of a call. */
template <mode Mode, typename... T>
struct holders {
  void bind(platen_arg *) {}
};

template <mode Mode, typename First, typename... Others>
struct holders<Mode, First, Others...> {
  void bind(platen_arg *args, const First &value, const Others &...values) {
    *args = first.bind(value);
    others.bind(args + 1, values...);
  }

  holder<First, Mode> first;
  holders<Mode, Others...> others;
};

/* The arguments of a call, which last as long as this does. */
template <mode Mode, typename... T>
struct list {
  list() {}

  const platen_arg *of(const T &...values) {
    if (sizeof...(T) == 0) args[0] = platen_arg();
    kept.bind(args, values...);
    return args;
  }

  platen_arg args[sizeof...(T) == 0 ? 1 : sizeof...(T)];
  holders<Mode, T...> kept;
};

} /* namespace platen_ */
