// Keeps a by-value argument alive for a coroutine, whose `next` may be called after the generic has returned.
#pragma once

#include <lineage/detail/compiler/atomic.hpp>
#include <lineage/detail/meta/list.hpp>

#if defined(__cpp_impl_coroutine) && __has_include(<coroutine>)
#include <coroutine>

namespace lineage::detail {
template <class R>
concept coroutine_result = std::is_class_v<R> && requires { typename std::coroutine_traits<R>::promise_type; };
}  // namespace lineage::detail
#else
namespace lineage::detail {
template <class R>
concept coroutine_result = requires { typename R::promise_type; };
}  // namespace lineage::detail
#endif

namespace lineage::detail {

/// Shares a value on the heap among all the copies of `next`. The address must not change, since a method's reference
/// parameters point to it.
template <class T>
class heap_value {
 public:
  heap_value() noexcept = default;
  explicit heap_value(T&& value) : block_(new block{1, false, std::move(value)}) {}

  heap_value(heap_value const& other) noexcept : block_(other.block_) {
    if (block_ != nullptr) add_and_fetch(block_->owners, 1);
  }

  auto operator=(heap_value other) noexcept -> heap_value& {
    std::swap(block_, other.block_);
    return *this;
  }

  ~heap_value() {
    if (block_ != nullptr && add_and_fetch(block_->owners, -1) == 0) destroy(block_);
  }

  [[nodiscard]] auto empty() const noexcept -> bool { return block_ == nullptr; }
  [[nodiscard]] auto value() const noexcept -> T* { return LINEAGE_DETAIL_ADDRESS_OF(block_->value); }
  [[nodiscard]] auto moved_from() const noexcept -> bool* { return &block_->moved_from; }

 private:
  struct block {
    int owners;
    bool moved_from;
    T value;
  };

  block* block_ = nullptr;

  // If this function were inlined, GCC would warn of a use after free on paths that the count of owners rules out.
  LINEAGE_DETAIL_NOINLINE static void destroy(block* last) noexcept { delete last; }
};

}  // namespace lineage::detail
