// Arithmetic on a std::variant. `number` exists only in the hierarchy.
#include <lineage/variant.hpp>

#include <iostream>
#include <string>
#include <variant>

using lineage::abstract, lineage::class_, lineage::on, lineage::virtual_;

struct number;
struct values : lineage::hierarchy<lineage::c3, abstract<number>, class_<int, number>, class_<double, number>,
                                   class_<std::string>> {};

using value = std::variant<int, double, std::string>;
using operation = value(virtual_<value const&>, virtual_<value const&>);

constexpr auto add = lineage::generic<values, operation, lineage::partial>(
    on<number, number>([](auto a, auto b) { return a + b; }),
    [](std::string const& a, std::string const& b) { return a + b; });

constexpr auto multiply =
    lineage::generic<values, operation, lineage::partial>(on<number, number>([](auto a, auto b) { return a * b; }),
                                                          lineage::symmetric([](std::string const& text, int times) {
                                                            std::string repeated;
                                                            while (times-- > 0) repeated += text;
                                                            return repeated;
                                                          }));

constexpr auto show = lineage::generic<values, void(virtual_<value const&>)>(
    on<number>([](auto n) { std::cout << n << '\n'; }),
    [](std::string const& text) { std::cout << '"' << text << "\"\n"; });

int main() {
  show(add(1, 2));
  show(add(1, 0.5));
  show(add("multi", "method"));
  show(multiply(3, "ab"));
  try {
    show(multiply("ab", 1.5));
  } catch (lineage::no_applicable_method const& error) {
    std::cout << error.what() << '\n';
  }
}
