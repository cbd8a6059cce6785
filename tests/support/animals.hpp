// A polymorphic diamond with a mixin, which knows nothing of Lineage.
#pragma once

#include <lineage/lineage.hpp>

namespace zoo {

struct animal {
  virtual ~animal() = default;
  [[nodiscard]] virtual int legs() const = 0;
  int age = 1;
};
struct swimmer : virtual animal {
  [[nodiscard]] int legs() const override { return 0; }
  int depth = 2;
};
struct flyer : virtual animal {
  int height = 3;
};
struct pet {
  virtual ~pet() = default;
  int licence = 4;
};
struct duck : pet, flyer, swimmer {
  int quacks = 5;
};
struct bat final : flyer {
  [[nodiscard]] int legs() const override { return 2; }
};

struct animals : lineage::hierarchy<lineage::c3, lineage::class_<animal>, lineage::class_<swimmer, animal>,
                                    lineage::class_<flyer, animal>, lineage::mixin<pet>,
                                    lineage::class_<duck, pet, flyer, swimmer>, lineage::class_<bat, flyer>> {};

/// Appends one digit for each class of the precedence list, read from that class's own subobject.
inline constexpr auto digits = lineage::generic<animals, int(lineage::virtual_<animal const&>)>(
    [](animal const& a) { return a.age; }, [](auto next, swimmer const& s) { return next() * 10 + s.depth; },
    [](auto next, flyer const& f) { return next() * 10 + f.height; },
    [](auto next, pet const& p) { return next() * 10 + p.licence; },
    [](auto next, duck const& d) { return next() * 10 + d.quacks; });

}  // namespace zoo
