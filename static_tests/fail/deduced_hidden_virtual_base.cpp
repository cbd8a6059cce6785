// mistake: order_of_bases_unknown
// message: several bases
// culprits: both secretive shared
#include <lineage/hierarchy.hpp>

struct shared {};
struct secretive : private virtual shared {};
struct both : secretive, virtual shared {};
struct classes : lineage::hierarchy<lineage::c3, lineage::deduced<shared, secretive, both>> {};
