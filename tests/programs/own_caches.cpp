// Reaches an RTTI cache in every way that the library offers, for own_caches.py. The arms and methods are named classes
// and functions, so that the symbols made from them have external linkage.
#include <lineage/fast_cast.hpp>
#include <lineage/grouped.hpp>
#include <lineage/inspect.hpp>
#include <lineage/match.hpp>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

#include <array>

using lineage::virtual_;

struct shape {
  virtual ~shape() = default;
};
struct circle : virtual shape {};
struct box : shape {};
struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle, box>> {};

struct token {
  int type;
};
struct word : token {};
struct tokens : lineage::hierarchy<lineage::c3, lineage::deduced<token, word>> {};

template <>
struct lineage::casts<token> {
  template <class T>
  static T const* to(token const& t) {
    return t.type == 1 ? static_cast<T const*>(&t) : nullptr;
  }
  static int identity(token const& t) { return t.type; }
};

template <class... Ts>
struct on {
  int operator()(Ts&... /*objects*/) const { return 1; }
};
struct anything {
  int operator()(auto&... /*objects*/) const { return 2; }
};
struct is_round {
  bool operator()(circle& /*c*/) const { return true; }
};
struct onward {
  int operator()(auto next, circle& /*a*/, box& /*b*/) const { return next(); }
};
struct sideways {
  int operator()(auto next, circle& /*c*/, int n) const { return next(n) + lineage::call_as<shape>(next); }
};
struct counting {
  int operator()(shape& s, int n) const { return n + int{lineage::is<shapes, circle>(s)}; }
};
struct erased {
  int operator()(lineage::next_method<int()> next, box& /*a*/, box& /*b*/) const { return next(); }
};
struct inward {
  int operator()(auto self, shape& a, circle& /*b*/) const { return self(a, a); }
};

using pairing = int(virtual_<shape&>, virtual_<shape&>);

inline constexpr auto meet =
    lineage::generic<shapes, pairing>(on<shape, shape>{}, lineage::symmetric(onward{}), erased{},
                                      lineage::recursive(inward{}), lineage::after(on<shape, shape>{}));
inline constexpr auto small = lineage::generic<shapes, int(virtual_<shape&>)>(on<shape>{}, on<circle>{});
inline constexpr auto by_owner = lineage::generic<shapes, int(virtual_<std::shared_ptr<shape> const&>)>(on<shape>{});
inline constexpr auto exact = lineage::generic<shapes, int(virtual_<shape&>)>(lineage::on<shape>(anything{}));
inline constexpr auto counted = lineage::generic<shapes, int(virtual_<shape&>, int)>(counting{}, sideways{});
inline constexpr auto by_casts = lineage::generic<tokens, int(virtual_<token&>)>(on<token>{}, on<word>{});

int use_generics(shape& s, token& t, std::shared_ptr<shape> const& shared) {
  lineage::open_generic<shapes, pairing> open{on<shape, shape>{}};
  auto const added = open.add(lineage::symmetric(onward{}), erased{}, lineage::recursive(inward{}));
  lineage::ref<shapes, shape> const handle(&s);
  std::array<shape*, 1> calls{&s};
  std::vector<int> results(1);
  lineage::call_grouped(small, calls, results);
  int (*const plain)(shape&) = small;
  return meet(s, *handle) + counted(s, 1) + by_owner(shared) + exact(s) + by_casts(t) + open(s, s) + plain(s) +
         int{open.applies_to(s, s) && meet.applies_to(s, s)} +
         int{lineage::is<shapes, circle>(s) && lineage::as<shapes, circle>(&s) && lineage::as<shapes, circle>(handle)} +
         int{lineage::tag_of<shapes>(s) == handle.tag()} + int{lineage::explain(open, s, s).empty()} +
         int{lineage::explain(meet, s, s).empty()};
}

int use_open_with_casts(token& t) {
  lineage::open_generic<tokens, int(virtual_<token&>)> open{on<token>{}};
  auto const added = open.add(on<word>{});
  return open(t) + int{open.applies_to(t)} + int{lineage::explain(open, t).empty()};
}

int use_matches(shape& s, std::variant<shape*, int> held, std::unique_ptr<shape> const& owner) {
  return lineage::match(s)(lineage::when(is_round{}, on<circle>{}), on<box>{}, on<shape>{}) +
         lineage::match(s, owner)(on<circle, box>{}, anything{}) +
         lineage::try_match(s)(lineage::on_each<circle, box>(anything{})).value_or(0) +
         lineage::try_match(held)(on<int>{}).value_or(0) +
         lineage::match(lineage::ref<shapes, shape>(&s))(on<circle>{}, on<shape>{});
}

bool use_casts(shape& s, std::shared_ptr<shape> const& shared, std::unique_ptr<shape> owner) {
  lineage::forget_types();
  return lineage::fast_cast<circle*>(&s) == &lineage::fast_cast<circle&>(s) &&
         lineage::fast_pointer_cast<box>(shared) && lineage::fast_pointer_cast<box>(std::move(owner));
}
