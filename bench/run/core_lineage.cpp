// The core workload through each source of tags and each form of argument.
#include "core.hpp"

namespace bench {
namespace {

template <class F>
constexpr auto by_reference = [](auto const& call) { return meet<F>(*call[0], *call[1]); };

using leaf_ref = lineage::ref<classes<plain>, root<plain> const>;
using shared_leaf = std::shared_ptr<root<with_tag> const>;

template <class F, class Form>
constexpr auto by_handle = [](auto const& call) { return meet<F, lineage::virtual_<Form>>(call[0], call[1]); };

/// Each of the 512 objects has a class of its own, which the hierarchy does not list.
struct with_mocks : flavour<polymorphic_base> {};

template <int Number>
struct unlisted : leaf<with_mocks, Number % leaf_count> {};

struct unlisted_leaves : leaves<with_mocks> {
  handle make(std::size_t n) {  // NOLINT(bugprone-derived-method-shadowing-base-method): it replaces that one
    return boost::mp11::mp_with_index<object_count>(n, [&](auto number) -> handle {
      auto* const object = new unlisted<number>;
      owners.push_back(std::shared_ptr<polymorphic_base>(static_cast<polymorphic_base*>(object)));
      fill<number % leaf_count>(*object, n);
      return object;
    });
  }
};

[[maybe_unused]] bool const added =
    add<tagged_leaves, 2>("core/tagged", by_reference<with_tag>, every_order) &&
    add<leaves<with_kind>, 2>("core/kinds", by_reference<with_kind>) &&
    add<leaves<with_sparse_kind>, 2>("core/sparse kinds", by_reference<with_sparse_kind>) &&
    add<leaves<with_rtti>, 2>("core/RTTI", by_reference<with_rtti>, every_order) &&
    add<unlisted_leaves, 2>("core/RTTI, 512 unlisted classes", by_reference<with_mocks>) &&
    add<leaves<with_virtual_bases>, 2>("core/RTTI, virtual bases", by_reference<with_virtual_bases>) &&
    add<leaves<plain, std::type_identity_t, leaf_ref>, 2>("core/ref", by_handle<plain, leaf_ref>) &&
    add<leaves<with_tag, lineage::instance, shared_leaf>, 2>("core/shared_ptr",
                                                             by_handle<with_tag, shared_leaf const&>) &&
    add<variant_leaves, 2>("core/variant", [](auto const& call) {
      return meet<plain, lineage::virtual_<std_variant<void> const&>>(*call[0], *call[1]);
    });

}  // namespace
}  // namespace bench
