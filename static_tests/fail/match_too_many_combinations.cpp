// mistake: too_many_combinations
// message: more than 16384
// culprits: 1
#include "../nodes.hpp"

template <int... Ns>
auto wide(std::integer_sequence<int, Ns...>) -> std::variant<std::integral_constant<int, Ns>...>;

using many = decltype(wide(std::make_integer_sequence<int, 12>()));

int f(many& a) {
  return match(a, a, a, a)([](auto...) { return 1; });
}
