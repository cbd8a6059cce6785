// How a check names its verdict and its culprits, and how an error words them. blame.hpp makes the error.
#pragma once

#include <lineage/detail/compiler/needs_cxx20.hpp>
#include <lineage/detail/config.hpp>
#include <lineage/detail/meta/list.hpp>
#include <lineage/detail/meta/type_name.hpp>
#include <lineage/detail/mistake/blame.hpp>

namespace lineage::mistake {

// How an error names its culprits.

template <class Class>
struct imposed_by;

template <class First, class Second, class ImposedBy>
struct must_precede;

template <class... Specializers>
struct method_on;

template <class... Classes>
struct arguments;

struct and_more;

}  // namespace lineage::mistake

namespace lineage::detail {

template <class Culprit>
inline constexpr bool is_call = false;

template <class... Classes>
inline constexpr bool is_call<mistake::arguments<Classes...>> = true;

/// What a check returns: `::type` is the mistake.
template <class Mistake>
using verdict = std::type_identity<Mistake>;

using no_mistake = verdict<void>;

/// Stands in for a mistake that has been reported already.
struct already_reported {};

#if LINEAGE_DETAIL_COMPUTED_MESSAGES

struct sentence {
  name_buffer<2048> words;

  [[nodiscard]] constexpr auto data() const -> char const* { return words.at; }
  [[nodiscard]] constexpr auto size() const -> std::size_t { return static_cast<std::size_t>(words.size); }
};

template <class T>
struct wording {
  static constexpr void write(sentence& out) { out.words.append_spelling(spelling_in(signature_with<T>())); }
};

/// Writes `format` with the next of Ts in place of each `%`.
template <class... Ts>
constexpr void write_format(sentence& out, char const* format) {
  void (*const writers[])(sentence&) = {&wording<Ts>::write..., nullptr};
  for (int used = 0; *format != '\0'; ++format) {
    char const letter[] = {*format, '\0'};
    *format == '%' ? writers[used++](out) : out.words.append(letter);
  }
}

template <class... Ts>
struct wording<mp_list<Ts...>> {
  static constexpr void write(sentence& out) {
    void (*const writers[])(sentence&) = {&wording<Ts>::write..., nullptr};
    for (std::size_t i = 0; i != sizeof...(Ts); ++i) {
      out.words.append(i == 0 ? "" : ", ");
      writers[i](out);
    }
  }
};

template <class First, class Second, class Class>
struct wording<mistake::must_precede<First, Second, mistake::imposed_by<Class>>> {
  static constexpr void write(sentence& out) { write_format<First, Second, Class>(out, "% before % (imposed by %)"); }
};

template <class... Ts>
struct wording<mistake::arguments<Ts...>> {
  static constexpr void write(sentence& out) { write_format<mp_list<Ts...>>(out, "(%)"); }
};

template <>
struct wording<mistake::and_more> {
  static constexpr void write(sentence& out) { out.words.append("and more"); }
};

template <class... Ts>
struct wording<mistake::method_on<Ts...>> : wording<mistake::arguments<Ts...>> {};

template <class... Ts>
constexpr auto compose(char const* advice, char const* particulars) -> sentence {
  sentence out{};
  out.words.append(advice);
  write_format<Ts...>(out, particulars);
  return out;
}

/// A static_assert's message: `advice` everywhere, and `particulars`, with the types' names, where that is possible.
#define LINEAGE_DETAIL_SAY(advice, particulars, ...) ::lineage::detail::compose<__VA_ARGS__>(advice " ", particulars)
#else
#define LINEAGE_DETAIL_SAY(advice, particulars, ...) advice
#endif

}  // namespace lineage::detail
