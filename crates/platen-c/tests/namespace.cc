// The calls in the namespace platen, and the types of C++'s library.

#include <array>
#include <chrono>
#include <list>
#include <map>
#include <set>
#include <vector>
#if __cplusplus >= 201703L
#include <filesystem>
#endif
#if __cplusplus >= 202002L && __has_include(<ranges>) && (!defined(__clang__) || __clang_major__ >= 16)
#include <ranges>
#define HAS_VIEWS
#endif

#include "check.h"

#define FORMATS(text, ...) \
  (snprintf(out, sizeof out, "%s", platen::format(__VA_ARGS__).c_str()), CHECK(!strcmp(out, text)))

#define THROWS(type, words, call)                                     \
  try {                                                               \
    call;                                                             \
    CHECK(!"it threw");                                               \
  } catch (const type &error) {                                       \
    CHECK(strstr(error.what(), words));                               \
  }

namespace user {

enum class Level { low, high };
const char *format_as(Level level) { return level == Level::low ? "low" : "high"; }

struct Name { std::string first, last; };
std::string format_as(const Name &name) {
  if (name.first.empty()) throw std::out_of_range("no first name");
  return name.first + " " + name.last;
}

struct Badge { Name name; };
const Name &format_as(const Badge &badge) { return badge.name; }

struct Metres {
  double value;
  friend double format_as(Metres metres) { return metres.value; }
};

struct Team { int size; };
std::vector<Name> format_as(Team team) {
  return std::vector<Name>(static_cast<size_t>(team.size), Name{"a name too long to be", "inline"});
}

struct Label : std::string { using std::string::string; };

#if __cplusplus >= 201703L
struct Fixed {
  operator std::string_view() const { return "fixed"; }
};
#endif

}  // namespace user

using namespace std::chrono;

static void strings() {
  FORMATS("", "");
  FORMATS("a 1", std::string("{} {n}"), 'a', platen_named("n", 1));
  CHECK(platen::format("{}", std::string("a\0b", 3)) == std::string("a\0b", 3));
  for (size_t width : {511u, 512u, 513u, 70000u}) {
    std::string line(width, 'x');
    CHECK(platen::format("{:x<{}}", "", width) == line);
    platen::format_to(line, "{}", line);
    CHECK(line == std::string(2 * width, 'x'));
    THROWS(platen::format_error, "no argument 1", platen::format_to(line, "{}{}", line))
    CHECK(line.size() == 2 * width);
  }
  THROWS(std::runtime_error, "is a string", platen::format("{:d}", "text"))
}

static void files() {
  FILE *file = tmpfile();
  platen::print(file, "{} ", 1);
  platen::println(file, "{}", user::Level::high);
  for (int width : {4095, 4096, 4097}) platen::println(file, "{:{}}", 1, width);
  THROWS(platen::format_error, "not closed", platen::println(file, "{"))
  rewind(file);
  CHECK(fgets(out, sizeof out, file) && !strcmp(out, "1 high\n"));
  for (int width : {4095, 4096, 4097}) {
    CHECK(fseek(file, width - 1, SEEK_CUR) == 0 && fgetc(file) == '1' && fgetc(file) == '\n');
  }
  CHECK(fgetc(file) == EOF);
  fclose(file);
}

static void a_users_types() {
  const user::Name ada = {"Ada", "Lovelace, of a long name"};
  FORMATS("high|Ada|Ada L|1.50", "{}|{:.3}|{:.5}|{:.2f}", user::Level::high, ada, user::Badge{ada},
          user::Metres{1.5});
  BRACES("1 Ada", "{} {:.3}", user::Level::high, ada);
  PRINTF("1 1.5 label", "%d %g %s", user::Level::high, user::Metres{1.5}, user::Label("label"));
  FORMATS("[a n, a n] [\"low\"]", "{::.3} {}", user::Team{2}, std::vector<user::Level>(1));
  THROWS(std::out_of_range, "first", platen::format("{}", user::Name()))
  THROWS(std::out_of_range, "first", platen::format("{}", std::vector<user::Name>(1)))
  FAILS(platen_format, "could not be formatted", "{}", std::vector<user::Name>(1));
  THROWS(platen::format_error, "not closed", platen::format("{"))

  CHECK(platen_vformat(out, sizeof out, PLATEN_ARGS(std::string("{:.3}{}"), user::Name(ada),
                                                    std::pair<int, char>(1, 'c'))) > 0);
  CHECK(!strcmp(out, "Ada(1, 'c')"));
#if __cplusplus >= 201703L
  FORMATS("fixed a/b [\"c\"]", "{} {} {}", user::Fixed(), std::filesystem::path("a/b"),
          std::vector<std::filesystem::path>{"c"});
  CHECK(platen_vformat(out, sizeof out, PLATEN_ARGS(std::string_view("{}{", 2), 7)) == 1);
#endif
}

static void times() {
  FORMATS("1ns 2\xc2\xb5s -3ms 4s 5min 6h", "{} {} {} {} {} {}", nanoseconds(1), microseconds(2),
          milliseconds(-3), seconds(4), minutes(5), hours(6));
  FORMATS("00:01:01.500|  0.33s|0.1ms", "{:%T}|{:>7.2}|{}", milliseconds(61500),
          duration<double>(1.0 / 3), duration<float, std::milli>(0.1f));
  FORMATS("14d 30ms 0.5s 120s", "{} {} {} {}", duration<int, std::ratio<604800>>(2),
          duration<unsigned, std::centi>(3), duration<int, std::ratio<1, 60>>(30),
          duration<char, std::ratio<40>>(3));
  FORMATS("9223372036854775807ns 1.84467e+19s", "{} {}", nanoseconds::max(),
          duration<uint64_t>::max());
  FORMATS("1969-12-31 23:59:59.999 1970-01-02", "{} {:%F}",
          system_clock::time_point(milliseconds(-1)), time_point<system_clock, hours>(hours(24)));
  FORMATS("23:59:58.75", "{:.2%T}", time_point<system_clock, duration<double>>(duration<double>(-1.25)));
  THROWS(platen::format_error, "range", platen::format("{}", time_point<system_clock, hours>::max()))
  tm fields = {};
  FORMATS("00:00 [1s]", "{:%R} {}", fields, std::list<seconds>{seconds(1)});
}

static void ranges() {
  const std::vector<int> numbers = {10, 11};
  const int array[] = {1, 2};
  FORMATS("[10, 11] [0xa, 0xb] 10, 11 [] [1, 2]", "{0} {0::#x} {0:n} {1} {2}", numbers,
          std::vector<int>(), array);
  FORMATS("  [10, 11]|[ 10,  11]|[ 10,  11]|[10, 11]", "{0:>10}|{0::>3}|{0::{1}}|{0:?}", numbers, 3);
  FORMATS("[\"a\\n\"] [a\n] ['b'] [true]", "{0} {0::} {1} {2}", std::list<std::string>{"a\n"},
          std::array<char, 1>{{'b'}}, std::array<bool, 1>{{true}});
  FORMATS("{1, 2} {\"a\": 1.0, \"b\": 2.5}", "{} {::.1f}", std::set<int>{2, 1},
          std::map<std::string, double>{{"a", 1}, {"b", 2.5}});
  FORMATS("[[a, b], []]", "{:::x}", std::vector<std::vector<int>>{numbers, {}});
  BRACES("[\xc3\xa9, \xe9] ", "{:7:}", std::vector<const char *>{"\xc3\xa9", "\xe9"});
  THROWS(platen::format_error, "(at byte 1)", platen::format(" {::s}", numbers))
  THROWS(platen::format_error, "is a collection", platen::format("{:x}", numbers))

  const std::string padded = platen::format("{:>7000}", std::vector<int>(2000));
  CHECK(padded.size() == 7000 && padded.find('[') == 1000 && padded.back() == ']');
#ifdef HAS_VIEWS
  FORMATS("[1, 3] [20, 22]", "{} {}", std::views::iota(0, 5) | std::views::filter([](int n) { return n % 2; }),
          numbers | std::views::transform([](int n) { return 2 * n; }));
#endif
}

int main() {
  strings();
  files();
  a_users_types();
  times();
  ranges();
  return failures != 0;
}
