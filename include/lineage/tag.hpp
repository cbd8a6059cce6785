// A class as a value.
#pragma once

#include <lineage/argument_traits.hpp>
#include <lineage/class_name.hpp>
#include <lineage/detail/hierarchy/names.hpp>
#include <lineage/detail/hierarchy/queries.hpp>

#include <compare>
#include <cstdint>
#include <optional>

namespace lineage {

namespace detail {
struct tag_maker;
}

/// Names one class of the hierarchy `H` at run time. H may be incomplete until a member function is used.
///
///   lineage::tag<shapes>::from_index(2)->name()
template <class H>
class tag {
 public:
  /// The position of the class among the declarations, counting from 0, with nested lists spliced in place.
  [[nodiscard]] constexpr auto index() const noexcept -> std::size_t { return index_; }

  /// The class's name as written, with its namespaces.
  [[nodiscard]] constexpr auto name() const noexcept -> class_name {
    using names = detail::class_names<H>;
    int const start = LINEAGE_DETAIL_TABLE(names::starts).at[index_];
    char const* const text = LINEAGE_DETAIL_TABLE(names::joined).at + start;
    return {std::is_constant_evaluated() ? text : detail::hide_from_optimizer(text),
            static_cast<std::size_t>(LINEAGE_DETAIL_TABLE(names::starts).at[index_ + 1] - start - 1)};
  }

  /// The tag with that index, if there is one.
  [[nodiscard]] static constexpr auto from_index(std::size_t index) noexcept -> std::optional<tag> {
    if (index >= std::size_t{detail::model<H>::size}) return std::nullopt;
    return tag(static_cast<unsigned>(index));
  }

  friend constexpr auto operator==(tag, tag) noexcept -> bool = default;
  friend constexpr auto operator<=>(tag, tag) noexcept -> std::strong_ordering = default;

 private:
  friend detail::tag_maker;

  std::uint16_t index_;

  constexpr explicit tag(unsigned index) noexcept : index_(static_cast<std::uint16_t>(index)) {}
};

namespace detail {

struct tag_maker {
  template <class H>
  static constexpr auto make(unsigned index) noexcept -> tag<H> {
    return tag<H>(index);
  }
};

}  // namespace detail

/// Is the tag of the class `T`.
///
///   static_assert(lineage::tag_v<shapes, circle>.index() == 1);
template <detail::a_hierarchy H, class T>
inline constexpr tag<H> tag_v = detail::tag_maker::make<H>(unsigned{detail::checked_class_id<H, T>::value});

template <class H>
struct argument_traits<tag<H>> {
  using hierarchy_type = H;

  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto class_index(tag<H> argument) noexcept -> std::size_t {
    return argument.index();
  }
};

}  // namespace lineage

template <class H>
struct std::hash<lineage::tag<H>> {  // NOLINT(bugprone-std-namespace-modification): tag is ours
  constexpr auto operator()(lineage::tag<H> tag) const noexcept -> std::size_t { return tag.index(); }
};
