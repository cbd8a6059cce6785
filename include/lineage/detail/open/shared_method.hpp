// One method of an open generic, shared between the extension that added it and the calls that will still run it.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>
#include <lineage/detail/meta/atomic.hpp>

#include <memory>
#include <new>
#include <vector>

namespace lineage::detail {

/// The code of a method, as a pointer of any type. The generic knows the real one.
using erased_code = void (*)();

struct open_method;
class shared_method;

/// A chain is an array of these in running order, ended by a null method.
class open_link {
 public:
  int older_chain;  // in the first link of a chain: 1 + the place of the chain that was written before it, or 0

  /// Calls that race to fill a link write the same, and one of them gets true. ThreadSanitizer takes the failed
  /// attempts of the others for writes, so the reads are atomic too.
  auto fill(open_method const& method, bool has_next) noexcept -> bool {
    if (has_next) detail::replace_if_equal(has_next_, 0, 1);
    return detail::replace_if_equal(method_, nullptr, &method);
  }

  /// For a link that no other thread can see.
  LINEAGE_DETAIL_INLINE inline void set(open_method const* method, bool has_next) noexcept {
    method_ = method;
    has_next_ = has_next ? 1 : 0;
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto method() const noexcept -> open_method const* {
    return detail::load_relaxed(method_);
  }

  /// Whether the method has a next method, or under a combination is not the last primary one.
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto has_next() const noexcept -> bool {
    return detail::load_relaxed(has_next_) != 0;
  }

 private:
  mutable int has_next_;
  mutable open_method const* method_;
};

/// One order of one method.
struct open_method {
  erased_code enter;   // starts a call; null for a before or after method
  erased_code resume;  // continues one
  qualifier role;
  void const* state;   // its wrapped_method, or null if it has no state
  int const* targets;  // for each dispatched parameter, the number of the class that it converts the object to, or none
  shared_method* owner;
  open_link alone;  // serves as its chain when it runs alone and has no state, since nothing then needs holding
};

/// Freeing a method runs no code of the library that added it, unless its state has a destructor.
class shared_method {
 public:
  struct releasing {
    void operator()(shared_method* method) const noexcept { method->release(); }
  };

  open_method orders[2]{};  // as declared, and swapped
  std::vector<int> targets;

  shared_method() = default;
  shared_method(shared_method const&) = delete;
  auto operator=(shared_method const&) -> shared_method& = delete;

  template <class State>
  void take_state(State& state) {
    alignment_ = std::align_val_t{alignof(State)};
    state_ = ::operator new(sizeof(State), alignment_);
    orders[0].state = orders[1].state = ::new (state_) State(std::move(state));
    if constexpr (!std::is_trivially_destructible_v<State>)
      destroy_ = [](void* object) noexcept { static_cast<State*>(object)->~State(); };
  }

  void share(int more_owners) noexcept { add_and_fetch(owners_, more_owners); }

  // Inlined, it would make GCC warn of a use after free on paths that the count rules out.
  LINEAGE_DETAIL_NOINLINE void release() noexcept {
    if (add_and_fetch(owners_, -1) == 0) delete this;
  }

 private:
  friend releasing;  // or GCC warns that nothing can destroy it

  int owners_ = 1;
  void* state_ = nullptr;
  std::align_val_t alignment_{};
  void (*destroy_)(void*) noexcept = nullptr;

  ~shared_method() {
    if (destroy_ != nullptr) destroy_(state_);
    if (state_ != nullptr) ::operator delete(state_, alignment_);
  }
};

using method_owner = std::unique_ptr<shared_method, shared_method::releasing>;

}  // namespace lineage::detail
