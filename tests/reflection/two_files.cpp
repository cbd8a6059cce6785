// Compiled twice into one program. With MORE, this file's namespace has a class that the other's lacks.
#include <lineage/reflect.hpp>

#include <cstdio>

namespace space {
struct body {
  virtual ~body() = default;
};
#ifdef MORE
struct comet : body {};
#endif
struct ship : body {};
}  // namespace space

struct bodies : lineage::hierarchy<lineage::c3, lineage::classes_in<^^space, space::body>> {};

#ifdef SECOND
unsigned second_index() { return lineage::tag_v<bodies, space::ship>.index(); }
#else
unsigned second_index();

int main() { std::puts(second_index() == lineage::tag_v<bodies, space::ship>.index() ? "agreed" : "main ran"); }
#endif
