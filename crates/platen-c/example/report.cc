#include <platen.h>

#include <chrono>
#include <vector>

struct Point { int x, y; };

std::string format_as(const Point &p) { return platen::format("({}, {})", p.x, p.y); }

int main() {
  std::vector<Point> path = {{0, 0}, {3, 4}};
  std::string line = platen::format("{:n:} in {}", path, std::chrono::milliseconds(42));
  platen::format_to(line, ", by {::.1f}", std::vector<double>{0.25, 5});
  platen::println("{}", line);
}
