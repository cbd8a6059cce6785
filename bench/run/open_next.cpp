// An open generic whose methods call `next`, beside Boost.OpenMethod where Boost has it.
#include <lineage/open.hpp>

#include "harness.hpp"

#if __has_include(<boost/openmethod.hpp>)
#include <boost/openmethod.hpp>
#include <boost/openmethod/initialize.hpp>
#endif

namespace bench::open_next {

struct item {
  virtual ~item() = default;
  int value = 0;
};
struct tool : item {};
struct food : item {};
struct drill : tool {};
struct fruit : food {};

struct items : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<item>, tool, food, drill, fruit>> {};

struct stock {
  using handle = item const*;
  static constexpr std::size_t classes = 4;

  std::vector<std::unique_ptr<item>> owned;

  handle make(std::size_t n) {
    std::unique_ptr<item> made[] = {std::make_unique<tool>(), std::make_unique<food>(), std::make_unique<drill>(),
                                    std::make_unique<fruit>()};
    owned.push_back(std::move(made[n % classes]));
    owned.back()->value = static_cast<int>(n);
    return owned.back().get();
  }
};

constinit lineage::open_generic<items, int(lineage::virtual_<item const&>)> price{
    [](item const& i) { return i.value; }};

lineage::extension const prices = price.add([](auto next, tool const& i) { return next() + i.value; },
                                            [](auto next, food const& i) { return next() * 3 + i.value; },
                                            [](auto next, drill const& i) { return next() ^ i.value; },
                                            [](auto next, fruit const& i) { return next() - i.value; });

[[maybe_unused]] bool const added =
    add<stock, 1>("open next/open, RTTI", [](auto const& call) { return price(*call[0]); });

#if __has_include(<boost/openmethod.hpp>)
BOOST_OPENMETHOD_CLASSES(item, tool, food, drill, fruit);
BOOST_OPENMETHOD(peer_price, (boost::openmethod::virtual_<item const&>), int);
BOOST_OPENMETHOD_OVERRIDE(peer_price, (item const& i), int) { return i.value; }
BOOST_OPENMETHOD_OVERRIDE(peer_price, (tool const& i), int) { return next(i) + i.value; }
BOOST_OPENMETHOD_OVERRIDE(peer_price, (food const& i), int) { return next(i) * 3 + i.value; }
BOOST_OPENMETHOD_OVERRIDE(peer_price, (drill const& i), int) { return next(i) ^ i.value; }
BOOST_OPENMETHOD_OVERRIDE(peer_price, (fruit const& i), int) { return next(i) - i.value; }

struct registered_stock : stock {
  registered_stock() { boost::openmethod::initialize(); }
};

[[maybe_unused]] bool const peer_added =
    add<registered_stock, 1>("open next/OpenMethod, references", [](auto const& call) { return peer_price(*call[0]); });
#endif

}  // namespace bench::open_next
