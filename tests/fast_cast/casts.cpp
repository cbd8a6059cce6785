// Every form of fast_cast has the type and the result of the dynamic_cast.
#include <lineage/fast_cast.hpp>

#include <initializer_list>
#include <new>
#include <utility>

#include "../support/expect.hpp"
#include "widgets.hpp"

using lineage::fast_cast;

namespace {

int allocations = 0;

template <class T, class From>
void expect_same_pointer(From* object) {
  static_assert(std::is_same_v<decltype(fast_cast<T>(object)), std::remove_cv_t<T>>);
  static_assert(noexcept(fast_cast<T>(object)));
  for (int sight = 0; sight != 2; ++sight) {
    expect(fast_cast<T>(object) == dynamic_cast<std::remove_cv_t<T>>(object), "the same pointer");
    expect(fast_cast<T>(static_cast<From*>(nullptr)) == nullptr, "null gives null");
  }
}

template <class T, class From>
void expect_same_reference(From&& object) {
  static_assert(std::is_same_v<decltype(fast_cast<T>(static_cast<From&&>(object))), T>);
  T found = fast_cast<T>(static_cast<From&&>(object));
  expect(&found == dynamic_cast<std::remove_reference_t<T>*>(&object), "the same object");
}

template <class T, class From>
bool throws_bad_cast(From&& object) {
  try {
    fast_cast<T>(static_cast<From&&>(object));
  } catch (std::bad_cast const& error) {
    return typeid(error) == typeid(std::bad_cast);
  }
  return false;
}

struct plain {};
struct more_plain : plain {};
union either {
  int number;
};

/// Taking its address must not go through this.
struct sly : listener {
  void operator&() const = delete;
};

// A listener has one vtable, wherever the constructor finds the virtual base.
struct eager : widget, listener {
  eager() { expect_same_pointer<named*>(static_cast<listener*>(this)); }
};
struct big_eager : eager {
  char text[64]{};
};

// C++ does not define a cast from a sibling of the base that is being destroyed, but lists of observers make them.
named* observed = nullptr;

struct observer {
  virtual ~observer() {
    if (observed != nullptr) static_cast<void>(fast_cast<listener*>(observed));
  }
};
struct watched : observer, virtual named, virtual listener {};

void cast_after_undefined_cast() {
#if LINEAGE_DETAIL_VTABLE_KEY
  {
    watched dying;
    observed = &dying;
  }
  observed = nullptr;
  watched healthy;
  expect_same_pointer<listener*>(static_cast<named*>(&healthy));
#endif
}

button early_button;
listener* const volatile early_listener = &early_button;
bool const works_before_main = fast_cast<widget*>(early_listener) == &early_button;

void cast_pointers() {
  button pressed;
  label text;
  for (widget* const object : {static_cast<widget*>(&pressed), static_cast<widget*>(&text)}) {
    expect_same_pointer<button*>(object);
    expect_same_pointer<button* const>(object);
    expect_same_pointer<label const*>(object);
    expect_same_pointer<listener const volatile*>(static_cast<widget volatile*>(object));
    expect_same_pointer<button const*>(static_cast<named const*>(object));
    expect_same_pointer<named*>(object);
    expect_same_pointer<widget const*>(object);
    expect_same_pointer<void*>(static_cast<named*>(object));
    expect_same_pointer<void const*>(object);
    expect_same_pointer<plain*>(object);
    expect_same_pointer<either*>(object);
  }
  expect_same_pointer<button*>(&text);
  more_plain simple;
  expect_same_pointer<plain*>(&simple);
  button several[2];
  expect(fast_cast<label*>(several) == nullptr, "an array is a pointer");
}

void cast_references() {
  button pressed;
  named& object = pressed;
  expect_same_reference<listener&>(object);
  expect_same_reference<button const volatile&>(std::as_const(object));
  expect_same_reference<button&&>(object);
  expect_same_reference<button const&&>(static_cast<named&&>(object));
  expect_same_reference<named&>(pressed);
  static_assert(noexcept(fast_cast<named&>(pressed)) && !noexcept(fast_cast<button&>(object)));
  expect(throws_bad_cast<label&>(object) && throws_bad_cast<label&&>(button()), "a failure throws bad_cast");
  sly hidden;
  expect(throws_bad_cast<button&>(hidden), "a class with an operator&");
}

}  // namespace

// The sanitizers bring these functions themselves.
#if !defined(__SANITIZE_ADDRESS__) && !LINEAGE_DETAIL_HAS_FEATURE(address_sanitizer) && \
    !LINEAGE_DETAIL_HAS_FEATURE(thread_sanitizer)
void* operator new(std::size_t size) { return ++allocations, std::malloc(size); }
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
#endif

int main() {
  int const before = allocations;
  expect(works_before_main, "a cast before main");
  cast_pointers();
  big_eager const first;
  eager second;
  expect_same_pointer<named*>(static_cast<listener*>(&second));
  expect(allocations == before, "no cast allocates");
  cast_references();
  cast_after_undefined_cast();
}
