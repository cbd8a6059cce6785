// Includes nothing, so the module must bring all that its templates need.
import lineage;

struct pet {
  virtual ~pet() = default;
};
struct cat : pet {};
struct pets : lineage::hierarchy<lineage::c3, lineage::deduced<pet, cat>> {};

struct token {
  int kind;
};
struct word : token {};

template <>
struct lineage::kinds<token> {
  static int of(token const& t) { return t.kind; }
  using cases = boost::mp11::mp_list<lineage::kind<4, word>>;
};

int main() {
  cat const tom;
  pet const& some = tom;
  lineage::open_generic<pets, int(lineage::virtual_<pet const&>)> lives{[](pet const&) { return 1; }};
  lineage::extension const more = lives.add([extra = 8](auto next, cat const&) { return next() + extra; });
  word const hello{{4}};
  bool const all_right = lives(some) == 9 && lineage::try_match(some)([](cat const&) {}) &&
                         lineage::try_match(static_cast<token const&>(hello))([](word const&) {}) &&
                         lineage::tag_v<pets, pet> < lineage::tag_of<pets>(some);
  return all_right ? 0 : 1;
}
