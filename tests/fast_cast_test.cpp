// fast_cast beside Boost and the rest of Lineage. Its other tests are in fast_cast/, since they need neither.
#include <lineage/fast_cast.hpp>
#include <lineage/match.hpp>

#include <boost/smart_ptr/make_shared.hpp>

#include "fast_cast/widgets.hpp"
#include "support/catch.hpp"

TEST_CASE("fast_pointer_cast takes Boost's shared_ptr") {
  boost::shared_ptr<widget> owner = boost::make_shared<button>();
  auto const across = lineage::fast_pointer_cast<listener>(owner);
  STATIC_REQUIRE(std::is_same_v<decltype(across), boost::shared_ptr<listener> const>);
  CHECK(across == boost::dynamic_pointer_cast<listener>(owner));
  // NOLINTBEGIN(bugprone-use-after-move)
  CHECK(!lineage::fast_pointer_cast<label>(std::move(owner)));
  CHECK(owner.use_count() == 2);
  CHECK(lineage::fast_pointer_cast<button>(std::move(owner))->clicks == 3);
  CHECK(!owner);
  // NOLINTEND(bugprone-use-after-move)
}

TEST_CASE("a match and a fast_cast read each other's answers") {
  button pressed;
  label text;
  for (int sight = 0; sight != 2; ++sight) {
    for (named* const object : {static_cast<named*>(&pressed), static_cast<named*>(&text)}) {
      CHECK(lineage::try_match(object)([](listener& l) -> listener& { return l; }) == dynamic_cast<listener*>(object));
      CHECK(lineage::fast_cast<listener*>(object) == dynamic_cast<listener*>(object));
      CHECK(lineage::fast_cast<button*>(object) == dynamic_cast<button*>(object));
      CHECK(lineage::try_match(object)([](button& b) -> button& { return b; }) == dynamic_cast<button*>(object));
    }
  }
}
