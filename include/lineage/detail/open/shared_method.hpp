// One method of an open generic, shared between the extension that added it and the calls that will still run it.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>
#include <lineage/detail/compiler/atomic.hpp>

#include <memory>
#include <new>
#include <vector>

namespace lineage::detail {

/// A pointer to the code of a method, with its type erased. The generic casts it back to the real type.
using erased_code = void (*)();

struct open_method;
class shared_method;

/// A chain is an array of links in running order, ended by a link whose method is null.
class open_link {
 public:
  /// What follows a method.
  enum sequel : int {
    at_end,
    continues,  // the method has a next method, or under a combination is not the last primary method
    is_light    // like `continues`, at the start of a light chain; see chain_store.hpp
  };

  int older_chain;  // in the first link of a chain: 1 + the place of the chain that was written before it, or 0

  /// Calls that race to fill a link write the same values, and exactly one of them gets true. ThreadSanitizer counts
  /// the failed attempts of the others as writes, so the reads are atomic too.
  auto fill(open_method const& method, sequel follows) noexcept -> bool;

  /// `set_method` and `set` are for a link that no other thread can see.
  LINEAGE_DETAIL_INLINE inline void set_method(open_method const* method) noexcept { method_ = method; }

  LINEAGE_DETAIL_INLINE inline void set(erased_code code, sequel follows) noexcept {
    resume_ = code;
    follows_ = follows;
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto method() const noexcept -> open_method const* {
    return detail::load_relaxed(method_);
  }

  /// A copy of the method's `resume`, which saves a load in each call.
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto resume() const noexcept -> erased_code {
    return detail::load_relaxed(resume_);
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto has_next() const noexcept -> bool {
    return detail::load_relaxed(follows_) != at_end;
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto starts_light_chain() const noexcept -> bool {
    return detail::load_relaxed(follows_) == is_light;
  }

 private:
  mutable int follows_;
  mutable open_method const* method_;
  mutable erased_code resume_;
};

/// One order of one method.
struct open_method {
  erased_code enter;   // starts a call; null for a before or after method
  erased_code resume;  // continues a call
  qualifier role;
  bool needs_store;    // the method has state, or looks up the offset of a subobject
  void* state;         // its callable or wrapped_method, or null if it has no state
  int const* targets;  // for each dispatched parameter, the number of the class that it converts the object to, or none
  shared_method* owner;
  open_link alone;  // the method's chain when it runs alone and has no state, since nothing then needs holding
};

inline auto open_link::fill(open_method const& method, sequel follows) noexcept -> bool {
  detail::replace_if_equal(follows_, at_end, follows);
  detail::replace_if_equal(resume_, nullptr, method.resume);
  return detail::replace_if_equal(method_, nullptr, &method);
}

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
    orders[0].state = orders[1].state = static_cast<void*>(::new (state_) State(std::move(state)));
    if constexpr (!std::is_trivially_destructible_v<State>)
      destroy_ = [](void* object) noexcept { static_cast<State*>(object)->~State(); };
  }

  void share(int more_owners) noexcept { add_and_fetch(owners_, more_owners); }

  // If this function were inlined, GCC would warn of a use after free on paths that the count of owners rules out.
  LINEAGE_DETAIL_NOINLINE void release() noexcept {
    if (add_and_fetch(owners_, -1) == 0) delete this;
  }

 private:
  friend releasing;  // without this, GCC warns that nothing can destroy a shared_method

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
