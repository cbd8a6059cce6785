// Generics that take further methods and classes while the program runs.
#pragma once

// First, since compilers print the chain of includes that leads to an error.
#include <lineage/detail/mistake/open.hpp>
#include <lineage/lineage.hpp>
// After the core.
#include <lineage/detail/open/call_operator.hpp>
#include <lineage/detail/open/home.hpp>

namespace lineage {

template <class H, class Signature, class... Options>
class open_generic;

/// Keeps the methods and classes of one `add` or `extend` in their open generic, until it is destroyed or assigned to.
/// It may outlive the generic.
///
///   boxes = lineage::extension();
class extension {
 public:
  /// An empty one.
  constexpr extension() noexcept = default;

  extension(extension&& other) noexcept : added_(std::exchange(other.added_, nullptr)) {}

  auto operator=(extension&& other) noexcept -> extension& {
    extension const old(std::exchange(added_, std::exchange(other.added_, nullptr)));
    return *this;
  }

  // If this were inlined into a std::optional, g++ would wrongly warn that `added_` may be uninitialized.
  LINEAGE_DETAIL_NOINLINE ~extension() {
    std::unique_ptr<detail::registration> const added(added_);
    if (added && added->owner != nullptr) added->owner->remove(*added);
  }

 private:
  template <class H, class Signature, class... Options>
  friend class open_generic;

  detail::registration* added_ = nullptr;

  explicit extension(detail::registration* added) noexcept : added_(added) {}
};

/// Is a generic that takes more methods and classes while the program runs. Calls may run side by side, but a change
/// needs the generic to itself. It refuses `strict`, `on_same`, `on_type` and `call_as`, and its `next` is always a
/// `next_method`.
///
///   constinit lineage::open_generic<shapes, int(virtual_<shape const&>)> corners{[](shape const&) { return 0; }};
template <class H, class Signature, class... Options>
class open_generic
    : public detail::open_call_operator<detail::open_core<H, Signature, detail::option_list<Options...>>> {
  using core = detail::open_core<H, Signature, detail::option_list<Options...>>;

 public:
  /// The first methods are checked at compile time, gaps included. If none has state, the generic can be `constinit`,
  /// so that static initializers can add to it in any order.
  template <class... Methods>
    requires(!detail::is_copy_of<open_generic, Methods...>) && detail::all_movable<Methods...>
  LINEAGE_DETAIL_MEMBER_PER_MODE constexpr open_generic(Methods... methods) {  // NOLINT(google-explicit-constructor)
    using bundle = detail::bundle<0, Methods...>;
    using mistake = typename decltype(detail::check_first_methods<core, bundle>())::type;
    static_assert(detail::report(detail::blame<H>) && detail::report(detail::blame<detail::open_type_mistake<core>>));
    static_assert(detail::report(detail::blame<mistake>));
    if constexpr (detail::is_void<mistake>) {
      using home = detail::home_of<core, bundle>;
      if constexpr (!std::is_empty_v<bundle>)
        this->core_.state = home::make_state(detail::make_bundle(methods...)).release();
      this->core_.home = &home::value;
      this->core_.is_static = LINEAGE_DETAIL_IS_CONSTANT_INITIALIZATION;
    }
  }

  /// Adds methods, and the classes of the hierarchy `Wider`, to an open generic for as long as the returned extension
  /// lives. A method with the qualifier and specializers of an older method replaces it meanwhile. Raises
  /// `dispatch_error`, and changes nothing, if that would leave a class without a method, pass a size limit, or
  /// disagree with another extension about a class.
  ///
  ///   lineage::extension boxes = corners.add([](box const&) { return 4; });
  template <class Wider = H, class... Methods>
    requires detail::all_movable<Methods...>
  [[nodiscard]] LINEAGE_DETAIL_MEMBER_PER_MODE auto add([[maybe_unused]] Methods... methods) -> extension {
    using mistake = detail::add_mistake<core, Wider, detail::bundle<0, Methods...>>;
    static_assert(detail::report(detail::blame<mistake>));
    if constexpr (detail::is_void<mistake>) {
      return install(
          detail::describe_bundle<core, detail::needed_hierarchy<H, Wider>>(detail::make_bundle(methods...)));
    } else {
      return {};
    }
  }

  /// Works like `add`, but replaces nothing. A method with the qualifier and specializers of an older method comes just
  /// before the older method, which its `next` runs.
  ///
  ///   lineage::extension const twice = corners.extend([](auto next, box const&) { return 2 * next(); });
  template <class Wider = H, class... Methods>
    requires detail::all_movable<Methods...>
  [[nodiscard]] LINEAGE_DETAIL_MEMBER_PER_MODE auto extend([[maybe_unused]] Methods... methods) -> extension {
    constexpr int stamp = detail::stamp_for(0, true);
    using mistake = detail::add_mistake<core, Wider, detail::bundle<stamp, Methods...>>;
    static_assert(detail::report(detail::blame<mistake>));
    if constexpr (detail::is_void<mistake>) {
      return install(
          detail::describe_bundle<core, detail::needed_hierarchy<H, Wider>>(detail::make_bundle<stamp>(methods...)));
    } else {
      return {};
    }
  }

 private:
  LINEAGE_DETAIL_PER_MODE auto install(std::unique_ptr<detail::registration> added) -> extension {
    auto const& home = this->core_.checked_home();
    return extension(home.add(this->core_, added.release()));
  }
};

}  // namespace lineage
