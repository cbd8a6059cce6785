// Smart pointers: the standard ones, and one added through argument_traits.
#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <lineage/memory.hpp>

#include <stdexcept>

#include "support/animals.hpp"
#include "support/catch.hpp"

using namespace zoo;
using lineage::virtual_;

template <class T>
struct lineage::argument_traits<boost::intrusive_ptr<T>> {
  using object_type = T;

  template <class U>
  using rebind = boost::intrusive_ptr<U>;

  static T* address(boost::intrusive_ptr<T> const& pointer) { return pointer.get(); }

  template <class U>
  static rebind<U> convert(boost::intrusive_ptr<T> const& /*pointer*/, U* subobject) {
    return subobject;
  }
};

namespace {

struct counted {
  virtual ~counted() = default;
  int count = 0;
  int changes = 0;
};
struct leaf : counted {};
struct twig : counted {};
struct counts : lineage::hierarchy<lineage::c3, lineage::class_<counted>, lineage::class_<leaf, counted>,
                                   lineage::class_<twig, counted>> {};

void intrusive_ptr_add_ref(counted* object) {
  ++object->count;
  ++object->changes;
}

void intrusive_ptr_release(counted* object) { --object->count; }

struct mortal_duck : duck {
  explicit mortal_duck(int& count) : deaths(count) {}
  ~mortal_duck() override { ++deaths; }
  int& deaths;
};

struct counting_delete {
  int* deletions;
  void operator()(animal* object) const {
    ++*deletions;
    delete object;
  }
};

}  // namespace

TEST_CASE("a shared_ptr's count changes only for a method that takes one") {
  std::weak_ptr<animal> watch;
  auto const look = lineage::generic<animals, long(virtual_<std::shared_ptr<animal> const&>)>(
      [&](swimmer const&) { return watch.use_count(); },
      [](std::shared_ptr<animal> const& same) { return same.use_count(); },
      [](std::shared_ptr<pet> const& p) { return p.use_count() * 10 + p->licence; });
  std::shared_ptr<animal> pointer = std::make_shared<swimmer>();
  watch = pointer;
  CHECK(look(pointer) == 1);
  CHECK(look(pointer = std::make_shared<bat>()) == 1);
  CHECK(look(pointer = std::make_shared<duck>()) == 24);
  CHECK(pointer.use_count() == 1);
  CHECK_THROWS_AS(look(nullptr), lineage::unknown_class);
}

TEST_CASE("a shared_ptr by value is moved to a lone method, and copied along a chain") {
  auto const keep = lineage::generic<animals, std::shared_ptr<animal const>(virtual_<std::shared_ptr<animal const>>)>(
      [](std::shared_ptr<animal const> a) { return a; },
      [](std::shared_ptr<bat const> b) { return b.use_count() == 1 ? std::move(b) : nullptr; },
      [](auto next, std::shared_ptr<duck const> d) {
        d.reset();
        return next();
      });
  CHECK(keep(std::make_shared<bat>()) != nullptr);
  CHECK(keep(std::make_shared<duck>())->age == 1);
}

TEST_CASE("a unique_ptr is taken over or lent, and its object dies once") {
  int deaths = 0;
  auto const take = lineage::generic<animals, std::unique_ptr<pet>(virtual_<std::unique_ptr<animal>>)>(
      [](animal&) { return nullptr; }, [](std::unique_ptr<pet> p) { return p; },
      [](auto next, duck& d) {
        d.licence = 9;
        return next();
      });
  auto taken = take(std::make_unique<mortal_duck>(deaths));
  CHECK(taken->licence == 9);
  CHECK(deaths == 0);
  taken.reset();
  CHECK(deaths == 1);
  CHECK(take(std::make_unique<bat>()) == nullptr);

  auto const borrow = lineage::generic<animals, int(virtual_<std::unique_ptr<animal> const&>, bool)>(
      [](std::unique_ptr<animal> const& a, bool) { return a->age; },
      [](std::unique_ptr<swimmer> const& s, bool fails) {
        return fails ? throw std::runtime_error("midway") : s->depth;
      });
  std::unique_ptr<animal> owner = std::make_unique<mortal_duck>(deaths);
  CHECK(borrow(owner, false) == 2);
  CHECK_THROWS_AS(borrow(owner, true), std::runtime_error);
  CHECK(deaths == 1);
  CHECK(borrow(owner = std::make_unique<bat>(), false) == 1);
  CHECK(deaths == 2);
}

TEST_CASE("a unique_ptr keeps its deleter") {
  int deletions = 0;
  auto const take =
      lineage::generic<animals, int(virtual_<std::unique_ptr<animal, counting_delete>&&>), lineage::partial>(
          [](std::unique_ptr<swimmer, counting_delete> s) { return s->depth; });
  CHECK(take({new duck, {&deletions}}) == 2);
  CHECK(deletions == 1);
}

TEST_CASE("argument_traits admits another pointer") {
  auto const g = lineage::generic<counts, int(virtual_<boost::intrusive_ptr<counted> const&>)>(
      [](counted& c) { return c.count; }, [](boost::intrusive_ptr<twig> const& t) { return t->count; });
  leaf looked_at;
  twig shared;
  CHECK(g(&looked_at) == 1);
  CHECK(looked_at.changes == 1);
  CHECK(g(&shared) == 2);
  CHECK(shared.count == 0);
  CHECK_THROWS_AS(g(nullptr), lineage::unknown_class);
}
