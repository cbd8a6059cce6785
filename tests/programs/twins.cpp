// Built twice into one program. Different classes that are spelled alike in the two files must stay distinct. A class
// that the two files spell differently must not corrupt the names of the other classes.
#include <lineage/lineage.hpp>

#include <string>

struct animal {
  virtual ~animal() = default;
};

template <auto Maker>
struct made_by : animal {
  decltype(Maker()) made = Maker();
};

template <class T, class Policy = unsigned>
struct box {};

#ifdef OTHER_FILE
box<int, unsigned> spelled_out;
#endif

struct things : lineage::hierarchy<lineage::c3, lineage::class_<box<int>>, lineage::class_<animal>> {};

animal& theirs();
std::string their_name();

#ifdef OTHER_FILE
static double make() { return 2.5; }

animal& theirs() {
  static made_by<make> object;
  return object;
}

std::string their_name() { return lineage::tag_v<things, animal>.name().c_str(); }
#else
static char const* make() { return "text"; }

namespace {
struct ours : lineage::hierarchy<lineage::c3, lineage::deduced<animal, made_by<make>>> {};
}  // namespace

int main() {
  // With Clang and libstdc++, dynamic_cast takes one made_by<make> for the other.
  bool const confused = lineage::is<ours, made_by<make>>(theirs());
  return !confused && their_name() == "animal" && lineage::tag_v<things, animal>.name() == "animal" ? 0 : 1;
}
#endif
