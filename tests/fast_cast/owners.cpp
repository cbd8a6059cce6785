// fast_pointer_cast on the standard's smart pointers.
#include <lineage/fast_cast.hpp>

#include <memory>
#include <utility>

#include "../support/expect.hpp"
#include "widgets.hpp"

using lineage::fast_pointer_cast;

namespace {

template <class T, class Owner>
void expect_as_standard(Owner const& owner) {
  static_assert(std::is_same_v<decltype(fast_pointer_cast<T>(owner)), decltype(std::dynamic_pointer_cast<T>(owner))>);
  auto const found = fast_pointer_cast<T>(owner);
  long const count = found.use_count();
  expect(found == std::dynamic_pointer_cast<T>(owner), "the same pointer");
  expect(count == (found ? owner.use_count() : 0), "only a cast that succeeds shares the object");
}

struct handle : std::shared_ptr<widget> {
  using shared_ptr::shared_ptr;
};

void cast_shared() {
  for (std::shared_ptr<widget> const& owner :
       {std::shared_ptr<widget>(std::make_shared<button>()), std::shared_ptr<widget>(std::make_shared<label>()), {}}) {
    expect_as_standard<button>(owner);
    expect_as_standard<listener const>(owner);
    expect_as_standard<named>(owner);
    expect_as_standard<void>(owner);
    expect_as_standard<label const>(std::shared_ptr<named const>(owner));
  }
  expect_as_standard<button>(handle(new button));
}

int destroyed = 0;

struct counted : button {
  ~counted() override { ++destroyed; }
};

void cast_unique() {
  std::unique_ptr<named> owner = std::make_unique<counted>();
  named* const object = owner.get();
  // NOLINTBEGIN(bugprone-use-after-move)
  expect(fast_pointer_cast<label>(std::move(owner)) == nullptr && owner.get() == object, "a failure leaves the owner");
  auto across = fast_pointer_cast<listener const>(std::move(owner));
  static_assert(std::is_same_v<decltype(across), std::unique_ptr<listener const>>);
  expect(across.get() == dynamic_cast<listener*>(object) && owner == nullptr, "a success takes the object");
  expect(fast_pointer_cast<button>(std::move(owner)) == nullptr, "an empty owner gives an empty one");
  // NOLINTEND(bugprone-use-after-move)
  expect(destroyed == 0, "no cast destroys");
  across.reset();
  expect(destroyed == 1, "the new owner deletes the whole object");
}

}  // namespace

int main() {
  cast_shared();
  cast_unique();
}
