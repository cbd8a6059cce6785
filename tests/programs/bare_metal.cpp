// Everything but the RTTI source, without RTTI or exceptions. scripts/cortex-m builds this for a microcontroller.
// With an argument, it makes a call that must print its error and abort.
#include <lineage/grouped.hpp>
#include <lineage/variant.hpp>

#include <array>

using lineage::abstract, lineage::class_, lineage::virtual_;

namespace {

struct machine;
struct state : lineage::tagged<machine> {};
struct idle : state {};
struct running : state {
  int speed = 3;
};

struct event {
  int type;
};
struct start : event {};
struct stop : event {};

struct machine : lineage::hierarchy<lineage::c3, abstract<state>, class_<idle, state>, class_<running, state>,
                                    abstract<event>, class_<start, event>, class_<stop, event>> {};

}  // namespace

template <>
struct lineage::kinds<event> {
  static constexpr int of(event const& e) { return e.type; }
  using cases = boost::mp11::mp_list<kind<1, start>, kind<2, stop>>;
};

namespace {

constexpr auto step = lineage::generic<machine, int(virtual_<state const&>, virtual_<event const&>), lineage::partial>(
    [](state const&, stop const&) { return 0; }, [](idle const&, start const&) { return 1; },
    [](auto next, running const& r, stop const&) { return next() + r.speed; });

constexpr auto speed = lineage::generic<machine, int(virtual_<std::variant<idle, running> const&>,
                                                     virtual_<lineage::ref<machine, event const>>)>(
    [](state const&, event const&) { return 0; }, [](running const& r, start const&) { return r.speed; });

template <class T>
T const* unknown(T const& object) {
  T const* volatile hidden = &object;
  return hidden;
}

}  // namespace

int main(int argc, char** /*argv*/) {
  lineage::instance<idle> const waiting;
  lineage::instance<running> const moving;
  start const go{{1}};
  stop const halt{{2}};
  std::variant<idle, running> const either = running();
  if (argc > 1) return step(*unknown<state>(moving), *unknown<event>(go));

  std::array<std::pair<state const*, event const*>, 2> const calls{
      {{unknown<state>(waiting), unknown<event>(go)}, {&moving, &halt}}};
  std::array<int, 2> results{};
  lineage::call_grouped(step, calls, results);
  return results[0] == 1 && results[1] == 3 && speed(*unknown(either), *unknown<event>(go)) == 3 ? 0 : 1;
}
