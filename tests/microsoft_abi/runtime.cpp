// What the tests need of the compiled parts of a C++ library, since MinGW's has other symbol names.
// Exceptions, typeid and dynamic_cast come from Wine's copy of Microsoft's runtime.
#include <algorithm>
#include <cstdlib>
#include <functional>
#include <new>
#include <set>
#include <stdexcept>

// NOLINTBEGIN
extern "C" {
int _fltused = 0;
void* type_info_table[1] __asm__("??_7type_info@@6B@") = {};
}
__asm__(".text\n.globl __chkstk\n__chkstk: jmp ___chkstk_ms");

void* operator new(std::size_t size) { return std::malloc(size + 1); }
void* operator new[](std::size_t size) { return operator new(size); }
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete[](void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

// The address from malloc is kept just before the aligned block.
void* operator new(std::size_t size, std::align_val_t alignment) {
  std::size_t const step = std::max(std::size_t(alignment), sizeof(void*));
  void* const whole = std::malloc(size + step);
  auto* const block = reinterpret_cast<void**>((std::size_t(whole) / step + 1) * step);
  block[-1] = whole;
  return block;
}
void operator delete(void* block, std::align_val_t) noexcept { std::free(static_cast<void**>(block)[-1]); }

namespace std {

exception::~exception() noexcept = default;
char const* exception::what() const noexcept { return "exception"; }
bad_alloc::~bad_alloc() noexcept = default;
char const* bad_alloc::what() const noexcept { return "bad_alloc"; }

__cow_string::__cow_string(char const* literal, size_t) : _M_p(literal) {}
__cow_string::__cow_string(__cow_string const& other) noexcept : _M_p(other._M_p) {}
__cow_string::~__cow_string() = default;
runtime_error::runtime_error(char const* literal) : _M_msg(literal, 0) {}
runtime_error::runtime_error(runtime_error const&) noexcept = default;
runtime_error::~runtime_error() noexcept = default;
char const* runtime_error::what() const noexcept { return _M_msg._M_p; }

// A tree that is never balanced. The header is its only red node, and points to the root, the first and the last.
using node = _Rb_tree_node_base;

void _Rb_tree_insert_and_rebalance(bool left, node* added, node* parent, node& header) noexcept {
  *added = {_S_black, parent, nullptr, nullptr};
  if (parent == &header) {
    header._M_parent = added;
  } else {
    (left ? parent->_M_left : parent->_M_right) = added;
  }
  header._M_left = node::_S_minimum(header._M_parent);
  header._M_right = node::_S_maximum(header._M_parent);
}

static node* beside(node const* at, node* node::* ahead, node* node::* behind) {
  if (node* found = at->*ahead) {
    while (found->*behind) found = found->*behind;
    return found;
  }
  while (at->_M_parent->_M_color == _S_black && at == at->_M_parent->*ahead) at = at->_M_parent;
  return at->_M_parent;
}

node* _Rb_tree_increment(node* at) noexcept { return beside(at, &node::_M_right, &node::_M_left); }
node const* _Rb_tree_increment(node const* at) noexcept { return beside(at, &node::_M_right, &node::_M_left); }
node* _Rb_tree_decrement(node* at) noexcept {
  return at->_M_color == _S_red ? at->_M_right : beside(at, &node::_M_left, &node::_M_right);
}

void __throw_bad_alloc() { abort(); }
void __throw_bad_array_new_length() { abort(); }
void __throw_bad_function_call() { abort(); }
void __throw_length_error(char const*) { abort(); }
void __throw_logic_error(char const*) { abort(); }
void __throw_out_of_range_fmt(char const*, ...) { abort(); }

}  // namespace std
// NOLINTEND
