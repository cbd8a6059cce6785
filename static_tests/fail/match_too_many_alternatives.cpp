// mistake: too_many_alternatives
// message: more than 65536
// culprits: 1
#include "../nodes.hpp"

template <int... Ns>
auto wide(std::integer_sequence<int, Ns...>) -> std::variant<std::integral_constant<int, Ns>...>;

using many = decltype(wide(std::make_integer_sequence<int, 17>()));

int f(many& a) {
  return match(a, a, a, a)([](auto...) { return 1; });
}
