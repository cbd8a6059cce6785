// What the tests need of the compiled parts of a C++ library, since MinGW's has other symbol names.
// Exceptions, typeid and dynamic_cast come from Wine's copy of Microsoft's runtime.
#include <cstdlib>
#include <functional>
#include <new>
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

void __throw_bad_alloc() { abort(); }
void __throw_bad_array_new_length() { abort(); }
void __throw_bad_function_call() { abort(); }
void __throw_length_error(char const*) { abort(); }
void __throw_logic_error(char const*) { abort(); }
void __throw_out_of_range_fmt(char const*, ...) { abort(); }

}  // namespace std
// NOLINTEND
