// A host that loads two plug-ins, each of which adds a class and a method to its open generic.
#include <iostream>

#ifndef COMETS
#define COMETS "./libcomets.so"
#define TANKERS "./libtankers.so"
#endif

#include "host.hpp"
#include "library.hpp"

constinit collider collide{[](body&, body&) { return "they bounce"; }};

class plugin {
 public:
  explicit plugin(char const* path) : library_(path) { library_.find<installer*>("install")(collide, brought_); }

  [[nodiscard]] body& sample() const { return *brought_.sample; }

 private:
  library library_;
  contribution brought_;  // declared last, so destroyed first
};

int main() try {
  ship ferry;
  plugin const comets(COMETS);
  std::cout << "comet and ship: " << collide(comets.sample(), ferry) << '\n';
  {
    plugin const tankers(TANKERS);
    std::cout << "tanker and ship: " << collide(tankers.sample(), ferry) << '\n';
    std::cout << "tanker and comet: " << collide(tankers.sample(), comets.sample()) << '\n';
  }
  std::cout << "ship and comet: " << collide(ferry, comets.sample()) << '\n';
} catch (std::exception const& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
