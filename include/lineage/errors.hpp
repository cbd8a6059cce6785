// The errors that a call can raise at run time.
#pragma once

#include <lineage/detail/config.hpp>

#include <exception>

namespace lineage {

namespace detail {

/// Text of bounded length, so that raising an error needs no heap. What does not fit is cut.
class LINEAGE_DETAIL_VISIBLE message {
 public:
  LINEAGE_DETAIL_COLD auto operator<<(char const* words) noexcept -> message& {
    while (*words != '\0' && size_ != sizeof text_ - 1) text_[size_++] = *words++;
    return *this;
  }

  template <class Integer>
    requires std::is_integral_v<Integer>
  auto operator<<(Integer number) noexcept -> message& {
    char digits[48]{};
    char* first = digits + sizeof digits - 1;
    auto rest = +number;
    bool const negative = std::is_signed_v<Integer> && rest != 0 && !(rest > 0);
    do {
      auto const digit = static_cast<int>(rest % 10);
      *--first = static_cast<char>('0' + (negative ? -digit : digit));
    } while ((rest /= 10) != 0);
    return *this << (negative ? "-" : "") << static_cast<char const*>(first);
  }

  [[nodiscard]] auto c_str() const noexcept -> char const* { return text_; }

 private:
  char text_[384]{};
  std::size_t size_ = 0;
};

}  // namespace detail

/// Is the base of all the errors that Lineage raises at run time. They are thrown, or printed before `std::abort` when
/// exceptions are off.
///
///   try { side(&wheel); } catch (lineage::dispatch_error const& e) { std::cout << e.what() << '\n'; }
class LINEAGE_DETAIL_VISIBLE dispatch_error : public std::exception {
 public:
  LINEAGE_DETAIL_COLD explicit dispatch_error(detail::message const& text, char const* generic = "") noexcept
      : text_(text) {
    signature_ << generic;
  }

  /// A sentence that names the classes.
  [[nodiscard]] auto what() const noexcept -> char const* override { return text_.c_str(); }

  /// The signature of the generic that raised it; empty if none did.
  [[nodiscard]] auto signature() const noexcept -> char const* { return signature_.c_str(); }

 private:
  detail::message text_;
  detail::message signature_;
};

/// Is raised when no primary method applies to the arguments of a call.
///
///   try { side(&wheel); } catch (lineage::no_applicable_method const&) { std::cout << "no side\n"; }
class LINEAGE_DETAIL_VISIBLE no_applicable_method : public dispatch_error {
 public:
  using dispatch_error::dispatch_error;
};

/// Is raised when a method calls `next`, and there is no next method.
///
///   try { next(); } catch (lineage::no_next_method const&) { std::cout << "last\n"; }
class LINEAGE_DETAIL_VISIBLE no_next_method : public dispatch_error {
 public:
  using dispatch_error::dispatch_error;
};

/// Is raised when an argument has no class in the hierarchy.
///
///   try { side(nullptr); } catch (lineage::unknown_class const&) { std::cout << "no object\n"; }
class LINEAGE_DETAIL_VISIBLE unknown_class : public dispatch_error {
 public:
  using dispatch_error::dispatch_error;
};

}  // namespace lineage
