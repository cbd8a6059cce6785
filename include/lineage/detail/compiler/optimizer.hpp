// Ways round GCC's optimizer, where it makes slow code or gives a false warning. None emits an instruction.
#pragma once

#include <lineage/detail/compiler/inlining.hpp>

#if LINEAGE_DETAIL_GNU && !LINEAGE_DETAIL_CLANG && !LINEAGE_DETAIL_DEVICE_PATHS
#define LINEAGE_DETAIL_GCC_BACK_END 1
#else
#define LINEAGE_DETAIL_GCC_BACK_END 0
#endif

namespace lineage::detail {

// Where labels of a switch share their code, or return the same constant, GCC tests bits instead of using a table, and
// those tests mispredict. So each label writes its number to a label_note. An assumption about that number keeps the
// labels apart until GCC has chosen, and then leaves no code.
#if LINEAGE_DETAIL_GCC_BACK_END && defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_MERGES_LABELS 1

struct label_note {
  int label = 0;

  LINEAGE_DETAIL_INLINE constexpr ~label_note() {
    int opaque = -1;
    if (!__builtin_is_constant_evaluated()) __asm__("" : "+r"(opaque));
    if (opaque == label) __builtin_unreachable();
  }
};
#else
#define LINEAGE_DETAIL_MERGES_LABELS 0
#endif

/// If GCC can see an object's size but not the key of every argument, it warns that the methods of larger classes read
/// past its end. Laundering the pointer hides the size. A known call still folds to its method, but the method loads
/// the object's fields even where they are constants.
template <class Object>
LINEAGE_DETAIL_INLINE constexpr auto hide_size(Object* object) noexcept -> Object* {
#if LINEAGE_DETAIL_GCC_BACK_END && defined(__OPTIMIZE__)
  if (!__builtin_is_constant_evaluated()) {
    object = __builtin_launder(object);
    if (object == nullptr) __builtin_unreachable();  // or each conversion to a base would test for null
  }
#endif
  return object;
}

/// GCC misreads a constant pointer into the middle of an array of strings, and warns that it lacks a terminator.
LINEAGE_DETAIL_ANYWHERE inline auto hide_from_optimizer(char const* text) noexcept -> char const* {
#if LINEAGE_DETAIL_GCC_BACK_END
  __asm__("" : "+r"(text));
#endif
  return text;
}

}  // namespace lineage::detail
