// The tag of a packed class records its offset in units of four bytes. Given an argument, this program makes an object
// whose offset is no multiple of four, which ends the program with a message.
#include <lineage/lineage.hpp>

struct packets;

#pragma pack(push, 1)
struct packet : lineage::tagged<packets> {};

template <std::size_t Size>
struct ping : virtual packet {
  char code[Size]{};
};
#pragma pack(pop)

struct packets : lineage::hierarchy<lineage::c3, lineage::deduced<packet, ping<4>, ping<5>>> {};

template <std::size_t Size>
bool is_found() {
  lineage::instance<ping<Size>> object;
  return lineage::as<packets, ping<Size>>(static_cast<packet*>(&object)) == &object;
}

int main(int argc, char** /*argv*/) { return (argc > 1 ? is_found<5>() : is_found<4>()) ? 0 : 1; }
