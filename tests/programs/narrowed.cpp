// If a virtual tagged base lies at an offset that the tag cannot record, the program ends with a message. Given an
// argument, this program makes such an object.
#include <lineage/lineage.hpp>

#include <memory>

struct packets;
struct packet : lineage::tagged<packets> {};
struct ping : virtual packet {};
struct packets : lineage::hierarchy<lineage::c3, lineage::deduced<packet, ping>> {};

template <std::size_t Bulk>
struct padded : lineage::instance<ping> {
  char bulk[Bulk]{};
};

template <std::size_t Bulk>
bool is_found() {
  auto const object = std::make_unique<padded<Bulk>>();
  return lineage::as<packets, ping>(static_cast<packet*>(object.get())) == object.get();
}

int main(int argc, char** /*argv*/) { return (argc > 1 ? is_found<300'000>() : is_found<200'000>()) ? 0 : 1; }
