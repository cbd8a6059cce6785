// Methods that are lazily started coroutines, and call next after the generic has returned.
#include <lineage/memory.hpp>

#include <coroutine>

#include "support/staff.hpp"

using namespace office;

namespace {

class task {
 public:
  struct promise_type {
    std::string value;

    task get_return_object() { return task(std::coroutine_handle<promise_type>::from_promise(*this)); }
    static std::suspend_always initial_suspend() noexcept { return {}; }
    static std::suspend_always final_suspend() noexcept { return {}; }
    void return_value(std::string given) { value = std::move(given); }
    static void unhandled_exception() { std::abort(); }
  };

  task(task&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
  task& operator=(task&&) = delete;

  ~task() {
    if (handle_) handle_.destroy();
  }

  std::string get() {
    handle_.resume();
    return handle_.promise().value;
  }

 private:
  std::coroutine_handle<promise_type> handle_;

  explicit task(std::coroutine_handle<promise_type> handle) : handle_(handle) {}
};

struct counted {
  static inline int moves_and_copies = 0;

  counted() = default;
  counted(counted const& /*other*/) { ++moves_and_copies; }
  counted& operator=(counted const&) = delete;
};

std::string long_text(char letter) { return std::string(40, letter); }

}  // namespace

TEST_CASE_METHOD(people, "by-value arguments outlive the call for a coroutine's next") {
  auto const g = lineage::generic<staff, task(virtual_<employee&>, int, std::string)>(
      [](employee&, int n, std::string text) -> task { co_return std::to_string(n) + std::move(text); },
      [](auto next, manager&, int, std::string const& text) -> task {
        co_return next().get() + text + next(3, "!").get();
      },
      lineage::on<section_head>(
          [](auto next, auto&, int, std::string const& text) -> task { co_return text + next().get(); }),
      lineage::after([](anything, int, std::string const& text) { CHECK(text.size() == 40); }));
  task first = g(max, 1, long_text('a'));
  task second = g(sam, 2, long_text('b'));
  CHECK(first.get() == "1" + long_text('a') + long_text('a') + "3!");
  CHECK(second.get() == long_text('b') + "2" + long_text('b') + long_text('b') + "3!");
}

TEST_CASE("owning pointers and move-only arguments outlive it too") {
  using box = std::unique_ptr<int>;
  auto const g = lineage::generic<staff, task(virtual_<std::shared_ptr<employee>>, box)>(
      [](employee& e, box b) -> task { co_return e.name + std::to_string(*b); },
      [](auto next, manager& m, box const&) -> task { co_return next().get() + std::to_string(m.reports); });
  std::shared_ptr<employee> object = std::make_shared<instance<manager>>();
  std::weak_ptr<employee> const watch = object;
  {
    task later = g(std::move(object), std::make_unique<int>(7));
    CHECK_FALSE(watch.expired());
    CHECK(later.get() == "someone73");
  }
  CHECK(watch.expired());
}

TEST_CASE_METHOD(people, "a ref outlives it") {
  auto const g = lineage::generic<staff, task(virtual_<lineage::ref<staff, employee>>)>(
      [](lineage::ref<staff, employee> e) -> task { co_return e->name; },
      [](auto next, manager&) -> task { co_return next().get() + "!"; });
  task first = g(max);
  task second = g(pat);
  CHECK(first.get() + second.get() == "someone!someone");
}

TEST_CASE_METHOD(people, "other methods keep no copy") {
  auto const plain = lineage::generic<staff, int(virtual_<employee&>, counted)>(
      [](employee&, counted const&) { return 1; }, [](auto next, manager&, counted const&) { return next() + 1; });
  auto const lone = lineage::generic<staff, task(virtual_<employee&>, counted)>(
      [](employee&, counted const&) -> task { co_return ""; });
  CHECK(plain(max, {}) == 2);
  CHECK(lone(max, {}).get().empty());
  CHECK(counted::moves_and_copies == 0);
}
