// match and casts without RTTI or exceptions. With an argument, it matches a null pointer that has no arm.
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

#include "expect.hpp"

namespace {

/// A class is known by the address of its record.
struct record {
  record const* parent;
};

struct device {
  static constexpr record own{nullptr};
  record const* type;
};
struct sensor : device {
  static constexpr record own{&device::own};
  int reading;
};
struct thermometer : sensor {
  static constexpr record own{&sensor::own};
};

struct event {
  int kind;
};
struct tick : event {};
struct alarm_event : event {
  int level;
};

}  // namespace

template <>
struct lineage::casts<device> {
  template <class T>
  static T const* to(device const& d) {
    record const* type = d.type;
    while (type != nullptr && type != &T::own) type = type->parent;
    return type == nullptr ? nullptr : static_cast<T const*>(&d);
  }
  static record const* identity(device const& d) { return d.type; }
};

template <>
struct lineage::kinds<event> {
  static int of(event const& e) { return e.kind; }
  using cases = boost::mp11::mp_list<kind<0, tick>, kind<1, alarm_event>>;
};

namespace {

struct devices : lineage::hierarchy<lineage::c3, lineage::deduced<device, sensor>> {};

constexpr auto reading_of = lineage::generic<devices, int(lineage::virtual_<device const&>)>(
    [](device const&) { return -1; }, [](sensor const& s) { return s.reading; });

int react(device const& d, event const& e) {
  return lineage::match(d, e)(
      lineage::when([](sensor const& s, alarm_event const& a) { return s.reading > a.level; },
                    [](sensor const& s, alarm_event const& a) { return s.reading - a.level; }),
      [](thermometer const&, tick const&) { return -1; }, [](device const&, event const&) { return 0; });
}

}  // namespace

int main(int argc, char** /*argv*/) {
  thermometer const warm{{{&thermometer::own}, 30}};
  device const plain{&device::own};
  expect(react(warm, alarm_event{{1}, 25}) == 5 && react(warm, alarm_event{{1}, 35}) == 0, "a guard");
  expect(react(warm, tick{{0}}) == -1 && react(plain, tick{{0}}) == 0, "casts beside kinds");
  expect(reading_of(warm) == 30 && reading_of(plain) == -1, "casts in a generic");

  std::variant<int, thermometer> const held = warm;
  expect(lineage::try_match(held)([](sensor const& s) { return s.reading; }) == 30, "a variant");

  device const* const pointer = argc > 1 ? nullptr : &warm;
  expect(lineage::match(pointer)([](sensor const*) { return true; }, [](device const*) { return false; }), "a pointer");
}
