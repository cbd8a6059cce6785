// Dispatch on the standard exception classes, by RTTI. Classes that are not listed act as their listed ancestors.
#include <lineage/lineage.hpp>

#include <filesystem>
#include <iostream>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

using lineage::class_, lineage::virtual_;

struct errors
    : lineage::hierarchy<lineage::c3, class_<std::exception>, class_<std::logic_error, std::exception>,
                         class_<std::out_of_range, std::logic_error>, class_<std::runtime_error, std::exception>,
                         class_<std::system_error, std::runtime_error>> {};

constexpr auto report = lineage::generic<errors, std::string(virtual_<std::exception const&>)>(
    [](std::exception const&) { return "something failed"; },
    [](std::logic_error const&) { return "please report this bug"; },
    [](auto next, std::out_of_range const&) { return "an index is out of range; " + next(); },
    [](std::system_error const& e) {
      return e.code() == std::errc::no_such_file_or_directory ? "no such file" : "the system refused";
    });

template <class F>
void attempt(F action) {
  try {
    action();
  } catch (std::exception const& error) {
    std::cout << lineage::tag_of<errors>(error).name() << ": " << report(error) << '\n';
  }
}

int main() {
  attempt([] { return std::vector<int>().at(1); });
  attempt([] { return std::stoi("twelve"); });                         // std::invalid_argument
  attempt([] { return std::filesystem::file_size("no/such/file"); });  // std::filesystem::filesystem_error
  attempt([] { throw std::bad_alloc(); });
}
