#include <platen.h>

int main(void) {
  const char *item = "tea";
  double price = 1234.5;

  platen_print(stdout, "{:<6}{:>10,.2f}\n", item, price);

  char line[32];
  platen_snprintf(line, sizeof line, "%-6s%10.2f", item, price);
  puts(line);

  if (platen_snprintf(line, sizeof line, "%d", price) < 0) puts(platen_error());
  return 0;
}
