// The core workload without Lineage. Each peer finds its method by overload resolution, so the bodies inline.
#include "by_hand.hpp"
#include "core.hpp"

namespace bench {
namespace {

// Double dispatch by virtual functions.

struct visited;

struct visitor_base {
  virtual ~visitor_base() = default;
  [[nodiscard]] virtual int meet(visitor_base const& second) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 0> const& first) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 1> const& first) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 2> const& first) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 3> const& first) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 4> const& first) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 5> const& first) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 6> const& first) const = 0;
  [[nodiscard]] virtual int met_by(leaf<visited, 7> const& first) const = 0;
};

struct visited : flavour<visitor_base> {};

template <class Leaf>
struct visitable final : Leaf {
  [[nodiscard]] int meet(visitor_base const& second) const override { return second.met_by(*this); }
  [[nodiscard]] int met_by(leaf<visited, 0> const& first) const override { return finish(first); }
  [[nodiscard]] int met_by(leaf<visited, 1> const& first) const override { return finish(first); }
  [[nodiscard]] int met_by(leaf<visited, 2> const& first) const override { return finish(first); }
  [[nodiscard]] int met_by(leaf<visited, 3> const& first) const override { return finish(first); }
  [[nodiscard]] int met_by(leaf<visited, 4> const& first) const override { return finish(first); }
  [[nodiscard]] int met_by(leaf<visited, 5> const& first) const override { return finish(first); }
  [[nodiscard]] int met_by(leaf<visited, 6> const& first) const override { return finish(first); }
  [[nodiscard]] int met_by(leaf<visited, 7> const& first) const override { return finish(first); }

  template <class First>
  [[nodiscard]] int finish(First const& first) const {
    return core_overloads<visited>{}(first, *this);
  }
};

// A chain of dynamic_casts, most specific method first.

template <class Method, class First, class Second>
bool try_method(int (Method::* /*signature*/)(First const&, Second const&) const, root<with_rtti> const* a,
                root<with_rtti> const* b, int& result) {
  auto const* const first = dynamic_cast<First const*>(a);
  auto const* const second = first == nullptr ? nullptr : dynamic_cast<Second const*>(b);
  if (second != nullptr) result = Method{}(*first, *second);
  return second != nullptr;
}

template <class... Methods>
int try_each(boost::mp11::mp_list<Methods...> /*methods*/, root<with_rtti> const* a, root<with_rtti> const* b) {
  int result = 0;
  (try_method(&Methods::operator(), a, b, result) || ...);
  return result;
}

// By hand on a kind field, with no check of its range.

template <std::size_t Pair>
int meet_pair(root<with_kind> const& a, root<with_kind> const& b) {
  return core_overloads<with_kind>{}(as_leaf<Pair / leaf_count>(a), as_leaf<Pair % leaf_count>(b));
}

constexpr auto flat_table = []<std::size_t... Pairs>(std::index_sequence<Pairs...>) {
  return std::array{&meet_pair<Pairs>...};
}(std::make_index_sequence<pair_count>{});

[[maybe_unused]] bool const added =
    add<variant_leaves, 2>(
        "core/std::visit", [](auto const& call) { return std::visit(core_overloads<plain>{}, *call[0], *call[1]); },
        every_order) &&
    add<leaves<plain, boost_variant, boost_variant<void> const*>, 2>(
        "core/Boost.Variant2",
        [](auto const& call) { return boost::variant2::visit(core_overloads<plain>{}, *call[0], *call[1]); }) &&
    add<leaves<visited, visitable>, 2>(
        "core/visitor", [](auto const& call) { return call[0]->meet(*call[1]); }, every_order) &&
    add<leaves<with_rtti>, 2>("core/dynamic_cast",
                              [](auto const& call) { return try_each(core_methods<with_rtti>{}, call[0], call[1]); }) &&
    add<leaves<with_kind>, 2>(
        "core/flat table",
        [](auto const& call) { return flat_table[pair_of(*call[0], *call[1])](*call[0], *call[1]); }) &&
    add<leaves<with_kind>, 2>(
        "core/switch", [](auto const& call) { return switch_on_pair(*call[0], *call[1], core_overloads<with_kind>{}); },
        every_order);

}  // namespace
}  // namespace bench
