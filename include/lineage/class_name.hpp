// The name of a class.
#pragma once

#include <cstddef>

namespace lineage {

/// Holds the name of a class, as characters that last for the whole program. It converts to std::string_view, compares
/// with any string, and prints to any stream. It is not a string_view itself because that header would add half to the
/// time to include Lineage.
///
///   constexpr lineage::class_name name = lineage::tag_v<shapes, box>.name();
class class_name {
 public:
  constexpr class_name(char const* characters, std::size_t size) noexcept : data_(characters), size_(size) {}

  [[nodiscard]] constexpr auto c_str() const noexcept -> char const* { return data_; }
  [[nodiscard]] constexpr auto data() const noexcept -> char const* { return data_; }
  [[nodiscard]] constexpr auto size() const noexcept -> std::size_t { return size_; }
  [[nodiscard]] constexpr auto empty() const noexcept -> bool { return size_ == 0; }
  [[nodiscard]] constexpr auto begin() const noexcept -> char const* { return data_; }
  [[nodiscard]] constexpr auto end() const noexcept -> char const* { return data_ + size_; }

  template <class StringView>
    requires requires(StringView view) {
      view.remove_prefix(0);
      StringView(static_cast<char const*>(nullptr), std::size_t{});
    }
  constexpr operator StringView() const noexcept {  // NOLINT(google-explicit-constructor)
    return StringView(data_, size_);
  }

  friend constexpr auto operator==(class_name name, class_name other) noexcept -> bool {
    return name.equals(other.data_, other.size_);
  }

  friend constexpr auto operator==(class_name name, char const* text) noexcept -> bool {
    std::size_t size = 0;
    while (text[size] != '\0') ++size;
    return name.equals(text, size);
  }

  template <class String>
    requires requires {
      typename String::traits_type;
      String::npos;
    }
  friend constexpr auto operator==(class_name name, String const& text) noexcept -> bool {
    return name.equals(text.data(), text.size());
  }

  template <class Stream>
    requires requires(Stream& stream) { stream.rdbuf(); }
  friend auto operator<<(Stream& stream, class_name name) -> Stream& {
    stream << name.data_;
    return stream;
  }

 private:
  char const* data_;
  std::size_t size_;

  [[nodiscard]] constexpr auto equals(char const* text, std::size_t size) const noexcept -> bool {
    std::size_t same = 0;
    while (size == size_ && same != size && text[same] == data_[same]) ++same;
    return same == size_ && size == size_;
  }
};

}  // namespace lineage
