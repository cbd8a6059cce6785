// mistake: argument_moved_too_early
// message: takes ownership of a move-only argument
// culprits: circle
#include <memory>

#include "../shapes.hpp"

auto const keep = lineage::generic<shapes, void(virtual_<shape&>, std::unique_ptr<int>&&)>(
    [](shape&, std::unique_ptr<int>&&) {}, lineage::before(lineage::on<circle>([](auto&, std::shared_ptr<int>&&) {})));
