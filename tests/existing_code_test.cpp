// What classes look like in code that was not written for Lineage.
#include <lineage/lineage.hpp>

#include <array>

#include "support/animals.hpp"
#include "support/catch.hpp"

using lineage::abstract, lineage::class_, lineage::virtual_;

namespace {

class account {
 public:
  virtual ~account() = default;

  static int peek(account const& a) { return a.balance_; }

 private:
  int balance_ = 1;
};

class savings final : public account {
  friend struct auditor;
  int rate_ = 2;
};

class loan final : public account {
 public:
  [[nodiscard]] int owed() const noexcept { return debt_; }

 private:
  int debt_ = 3;
};

struct auditor {
  int operator()(savings const& s) const { return s.rate_; }
};

struct accounts : lineage::hierarchy<lineage::c3, class_<account>, class_<savings, account>, class_<loan, account>> {};

template <class T>
struct matrix {
  virtual ~matrix() = default;
};

template <class T>
struct diagonal : matrix<T> {
  T scale = T(5) / 2;
};

template <class T>
struct matrices : lineage::hierarchy<lineage::c3, class_<matrix<T>>, class_<diagonal<T>, matrix<T>>> {};

template <class T>
constexpr auto scale_of = lineage::generic<matrices<T>, T(virtual_<matrix<T> const&>)>(
    [](matrix<T> const&) { return T(); }, &diagonal<T>::scale);

struct suits;
struct card : lineage::tagged<suits> {};

template <int N>
struct suit : card {};

struct suits : lineage::hierarchy<lineage::c3, abstract<card>, class_<suit<0>, card>, class_<suit<1>, card>,
                                  class_<suit<2>, card>, class_<suit<3>, card>> {};

/// Specializes on one suit at one place, and adds that digit in base 4.
template <int Place, int Suit>
struct digit {
  template <int At>
  using at = std::conditional_t<At == Place, suit<Suit>, card> const&;

  int operator()(at<0> /*a*/, at<1> /*b*/, at<2> /*c*/, at<3> /*d*/, at<4> /*e*/) const { return Suit << (2 * Place); }
};

template <int N>
struct flush {
  int operator()(suit<N> const& /*a*/, suit<N> const& /*b*/, suit<N> const& /*c*/, suit<N> const& /*d*/,
                 suit<N> const& /*e*/) const {
    return -N;
  }
};

template <int... Is>
constexpr auto make_hand(std::integer_sequence<int, Is...> /*digits*/) {
  using any = virtual_<card const&>;
  return lineage::generic<suits, int(any, any, any, any, any), lineage::allow_dead_methods>(
      digit<Is / 4, Is % 4>{}..., flush<1>{}, flush<2>{}, flush<3>{});
}

int const before_main = zoo::digits(zoo::duck());

}  // namespace

TEST_CASE("methods reach private members as static members, friends and member functions") {
  auto const audit = lineage::generic<accounts, int(virtual_<account const&>)>(&account::peek, auditor{}, &loan::owed);
  CHECK(audit(account()) == 1);
  CHECK(audit(savings()) == 2);
  CHECK(audit(loan()) == 3);
  loan const debt;
  CHECK(lineage::generic<accounts, int(virtual_<account const*>), lineage::partial>(&loan::owed)(&debt) == 3);
}

TEST_CASE("a hierarchy of templates serves two types") {
  CHECK(scale_of<int>(diagonal<int>()) == 2);
  CHECK(scale_of<double>(diagonal<double>()) == 2.5);
}

TEST_CASE("five arguments of four classes each") {
  constexpr auto hand = make_hand(std::make_integer_sequence<int, 20>{});
  std::tuple<lineage::instance<suit<0>>, lineage::instance<suit<1>>, lineage::instance<suit<2>>,
             lineage::instance<suit<3>>> const deck;
  auto const cards = std::apply([](auto const&... each) { return std::array<card const*, 4>{&each...}; }, deck);
  int wrong = 0;
  for (unsigned n = 0; n != 1024; ++n) {
    int const first = static_cast<int>(n & 3);
    int const expected = n % 341 == 0 ? -first : first;
    wrong += hand(*cards[n & 3], *cards[n >> 2 & 3], *cards[n >> 4 & 3], *cards[n >> 6 & 3], *cards[n >> 8]) == expected
                 ? 0
                 : 1;
  }
  CHECK(wrong == 0);
}

TEST_CASE("a static initializer can dispatch") { CHECK(before_main == 12345); }
