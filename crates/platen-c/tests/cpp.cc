// What only C++ has.

extern "C" {
#include <platen.h>
}

#include "check.h"

namespace user {

enum class Level : char { warning = 'w' };
enum class Big : long long { least = LLONG_MIN };

// Lookup by the argument's namespace must not find this.
inline int make(Level) { return 0; }

}  // namespace user

// Lookup finds this for the header's own types too.
template <typename Enum>
int format_as(Enum value) {
  return static_cast<int>(value);
}

int main() {
  BRACES("ab", "{}", platen_string("abc", 2));
  const std::string word("a\0b", 3);
  BRACES("a\0b|  temporary", "{}|{:>11}", word, std::string("temporary"));
  PRINTF("a\0b 7", std::string("%s %d"), word, 7);
  BRACES("119 -9223372036854775808", "{} {}", user::Level::warning, user::Big::least);
  BRACES("a \xc3\xa9 \xe2\x82\xac \xf0\x9f\xa6\x80", "{} {} {} {}", 'a', L'\xe9', u'\u20ac',
         U'\U0001f980');
  BRACES("\xef\xbf\xbd", "{}", static_cast<char16_t>(0xd800));
  PRINTF("(nil) (null)", "%p %s", nullptr, nullptr);
  FAILS(platen_format, "the format string is null", nullptr);
#if __cplusplus >= 201703L
  const std::string_view view = "{}|{}|not this";
  BRACES("{}||", view.substr(0, 6), view.substr(0, 2), std::string_view());
  BRACES("", std::string_view());
#endif
  return failures != 0;
}
