// The rules of dynamic_cast, with types compared by same_type, and without a cache.
#pragma once

#include <lineage/detail/compiler/builtins.hpp>
#include <lineage/detail/rtti/bases.hpp>
#include <lineage/detail/rtti/place.hpp>

namespace lineage::detail {

#if LINEAGE_DETAIL_RTTI && LINEAGE_DETAIL_VTABLE_KEY

/// One walk over the bases of an object. It finds the result of a cast, and which vtable pointer decides
/// that result.
///
/// A subobject's vtable gives the whole object's type and the distance to it, and no more can be assumed. While a
/// constructor or destructor runs, the whole object is itself a base, and its virtual bases lie wherever the finished
/// object puts them. A base of it may still have the same vtable in every such object: the ABI says so for a base with
/// no virtual base of its own, and a linker may fold any two vtables that have the same contents.
///
/// So an object is seen as *blocks*, which keep their inner layout but may move. One block starts at the whole object,
/// and one at each virtual base.
class LINEAGE_DETAIL_PER_BINARY cast_search {
 public:
  struct result {
    void const* address;
    decider decided_by;
  };

  /// If no class is there twice, a search that finds both classes by the addresses of their type_infos is right. So
  /// one that is likely to succeed first goes without the names.
  LINEAGE_DETAIL_NOINLINE static auto run(void const* object, std::type_info const& from, std::type_info const& to,
                                          bool is_likely = false) noexcept -> result {
    std::type_info const& type = whole_type_of(object);
    void const* const whole = whole_of(object);
    // A base is being built or destroyed, and the source lies outside it. C++ does not define this cast. It must not
    // read the wrong vtable, or leave its answer for finished objects.
    if (!same_type(whole_type_of(whole), type)) return {nullptr, decider::neither};
    for (bool by_name = !is_likely || may_repeat_base(type);; by_name = true) {
      cast_search search(object, from, to, whole == object, by_name);
      search.visit(type, {whole, nullptr, true}, {});
      subobject const* const found = search.outcome();
      if (found != nullptr) return {found->address, search.decider_of(found->block)};
      if (by_name) return {nullptr, search.decider_of(nullptr)};
    }
  }

 private:
  struct subobject {
    void const* address;
    std::type_info const* block;  // the virtual base that starts its block, or null
    bool is_public;
  };

  /// The subobjects of one class that the walk has met.
  struct subobjects {
    subobject last{};
    bool several = false;

    LINEAGE_DETAIL_INLINE inline void add(subobject met) noexcept {
      several = several || (last.address != nullptr && last.address != met.address);
      last = {met.address, met.block, last.is_public || met.is_public};
    }

    [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto is_one_and_public() const noexcept -> bool {
      return last.is_public && !several;
    }
  };

  void const* object_;
  std::type_info const* from_;
  std::type_info const* to_;
  bool is_at_start_;  // of the whole object
  bool by_name_;
  subobjects source_{};
  bool source_is_repeated_ = false;
  subobjects around_source_{};  // the targets of which the source is a public base
  subobjects targets_{};

  LINEAGE_DETAIL_INLINE inline cast_search(void const* object, std::type_info const& from, std::type_info const& to,
                                           bool is_at_start, bool by_name) noexcept
      : object_(object), from_(&from), to_(&to), is_at_start_(is_at_start), by_name_(by_name) {}

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto is(std::type_info const& type,
                                                     std::type_info const* wanted) const noexcept -> bool {
    return &type == wanted || (by_name_ && same_type(type, *wanted));
  }

  /// `target` is the target that the walk is in, if any. It is public while the way from it to `here` is. Returns
  /// whether the walk has met the source's class. No class is its own base, which spares most comparisons of names.
  auto visit(std::type_info const& type, subobject const& here, subobject const& target) noexcept -> bool {
    bool const is_target = target.address == nullptr && is(type, to_);
    subobject const around = is_target ? subobject{here.address, here.block, true} : target;
    if (is_target) targets_.add(here);
    bool has_source_class = false;
    base_records const bases = direct_bases(type);
    for (int i = 0, count = bases.size(); i != count; ++i) {
      base_record const base = bases[i];
      has_source_class |= visit(
          *base.type,
          {base.within(here.address), base.is_virtual() ? base.type : here.block, here.is_public && base.is_public()},
          {around.address, around.block, around.is_public && base.is_public()});
    }
    bool const is_elsewhere = here.address != object_;
    if (has_source_class || (is_elsewhere && is_at_start_) || !is(type, from_)) return has_source_class;
    if (is_elsewhere) return source_is_repeated_ = true;
    source_.add(here);
    if (around.is_public) around_source_.add(around);
    return true;
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto outcome() const noexcept -> subobject const* {
    if (around_source_.is_one_and_public()) return &around_source_.last;
    return source_.last.is_public && targets_.is_one_and_public() ? &targets_.last : nullptr;
  }

  /// The whole object's vtable places every block. It is also the source's own, if the source is at the start.
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto decider_of(std::type_info const* found_block) const noexcept
      -> decider {
    if (is_at_start_ || targets_.last.address == nullptr) return decider::own_vtable;
    std::type_info const* const own_block = source_.last.block;
    // In another object, another subobject of the source's class could lie at this distance from the whole.
    if (source_is_repeated_ && own_block != nullptr) return decider::neither;
    if (found_block == nullptr || (own_block != nullptr && same_type(*found_block, *own_block)))
      return decider::own_vtable;
    return source_is_repeated_ ? decider::neither : decider::whole_vtable;
  }
};

#endif

#if LINEAGE_DETAIL_RTTI

/// What dynamic_cast would give, if it compared types by same_type. Where the ABI lets the bases be read, the real
/// dynamic_cast is not used: it compares types by other rules, and Clang optimizes a cast to a final class into a
/// comparison of vtables.
template <class T, class Root>
constexpr auto cast_by_rtti(Root const* object) noexcept -> T const* {
  if (LINEAGE_DETAIL_IS_CONSTANT_EVALUATED || LINEAGE_DETAIL_IS_SAME(T, Root)) return dynamic_cast<T const*>(object);

#if LINEAGE_DETAIL_VTABLE_KEY
  return static_cast<T const*>(cast_search::run(object, typeid(Root), typeid(T)).address);
#else
  if (std::is_convertible_v<T const*, Root const*> && same_type(typeid(*object), typeid(T)))
    return static_cast<T const*>(dynamic_cast<void const*>(object));
  return dynamic_cast<T const*>(object);
#endif
}

#endif

}  // namespace lineage::detail
