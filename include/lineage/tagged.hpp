// A base class that holds an object's tag.
#pragma once

#include <lineage/detail/config.hpp>

#include <compare>
#include <cstdint>

namespace lineage {

namespace detail {
struct tag_access;
}

/// Is a base class that stores the class of each object in four bytes, and needs no vtable. Create the objects as
/// `instance<T>`. H may be incomplete. Copies and assignments do not carry the tag.
///
///   struct particle : lineage::tagged<particles> {};
template <class H>
class alignas(4) tagged {
 public:
  constexpr tagged() noexcept = default;
  constexpr tagged(tagged const& /*other*/) noexcept {}
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it assigns nothing
  constexpr auto operator=(tagged const& /*other*/) noexcept -> tagged& { return *this; }
  ~tagged() = default;

  /// These let a derived class default its own comparisons. They do not apply to derived classes themselves.
  template <class Same>
    requires std::is_same_v<Same, tagged>
  friend constexpr auto operator==(Same const& /*a*/, Same const& /*b*/) noexcept -> bool {
    return true;
  }

  template <class Same>
    requires std::is_same_v<Same, tagged>
  friend constexpr auto operator<=>(Same const& /*a*/, Same const& /*b*/) noexcept -> std::strong_ordering {
    return std::strong_ordering::equal;
  }

 private:
  friend detail::tag_access;

  std::uint16_t lineage_index_ = 0xffff;
  std::uint16_t lineage_depth_ = 0;  // behind a virtual base: the distance from the tagged class, in units of 4 bytes
};

namespace detail {

struct tag_access {
  static constexpr std::uint16_t untagged = 0xffff;
  static constexpr int depth_unit = 4;

  static constexpr auto can_hold(std::ptrdiff_t depth) noexcept -> bool {
    return depth >= 0 && depth % depth_unit == 0 && depth / depth_unit <= 0xffff;
  }

  template <class H>
  LINEAGE_DETAIL_INLINE static constexpr auto index(tagged<H> const& object) noexcept -> unsigned {
    return object.lineage_index_;
  }

  template <class H>
  LINEAGE_DETAIL_INLINE static constexpr auto depth(tagged<H> const& object) noexcept -> int {
    return object.lineage_depth_ * depth_unit;
  }

  template <class H>
  LINEAGE_DETAIL_INLINE static constexpr void set(tagged<H>& object, int index, int depth) noexcept {
    object.lineage_index_ = static_cast<std::uint16_t>(index);
    object.lineage_depth_ = static_cast<std::uint16_t>(depth / depth_unit);
  }
};

}  // namespace detail
}  // namespace lineage
