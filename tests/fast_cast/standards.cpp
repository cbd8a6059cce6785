// Compiled as C++17 and as C++20, and linked. Each file moves from a shared_ptr just when its own standard does.
#include <lineage/fast_cast.hpp>

#include <memory>
#include <utility>

#include "../support/expect.hpp"
#include "widgets.hpp"

namespace {

void expect_moves_as_standard() {
  std::shared_ptr<widget> ours = std::make_shared<button>();
  std::shared_ptr<widget> theirs = ours;
  // NOLINTBEGIN(bugprone-use-after-move, performance-move-const-arg)
  expect(lineage::fast_pointer_cast<label>(std::move(ours)) == nullptr && ours == theirs, "a failure moves nothing");
  auto const found = lineage::fast_pointer_cast<listener>(std::move(ours));
  expect(found == std::dynamic_pointer_cast<listener>(std::move(theirs)) && ours == theirs, "the same move");
  // NOLINTEND(bugprone-use-after-move, performance-move-const-arg)
}

}  // namespace

void in_later_standard();

#if __cplusplus > 201703L

void in_later_standard() { expect_moves_as_standard(); }

#if __cpp_constexpr >= 201907L
namespace {

struct token {
  constexpr virtual int size() const { return 0; }  // NOLINT(modernize-use-nodiscard)
};
struct word : token {};
struct digit : token {};

constexpr word some_word;
constexpr token const* some_token = &some_word;

static_assert(lineage::fast_cast<word const*>(some_token) == &some_word);
static_assert(lineage::fast_cast<digit const*>(some_token) == nullptr);
static_assert(&lineage::fast_cast<word const&>(*some_token) == &some_word);

}  // namespace
#endif

#else

int main() {
  expect_moves_as_standard();
  in_later_standard();
}

#endif
