// The core of Lineage. Smart pointers, variants, grouped calls, inspection and Hana have headers of their own.
#pragma once

// When GCC instantiates a constructor or a lambda, it warns that the names inside shadow the user's own globals.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

// First, since compilers print the chain of includes that leads to an error.
#include <lineage/detail/mistake/chain.hpp>
#include <lineage/detail/mistake/classes.hpp>
#include <lineage/detail/mistake/generic.hpp>
#include <lineage/detail/mistake/hierarchy.hpp>
#include <lineage/detail/mistake/kinds.hpp>
#include <lineage/detail/mistake/method.hpp>
// The interface.
#include <lineage/argument_traits.hpp>
#include <lineage/call_as.hpp>
#include <lineage/cast.hpp>
#include <lineage/casts.hpp>
#include <lineage/errors.hpp>
#include <lineage/generic.hpp>
#include <lineage/hierarchy.hpp>
#include <lineage/instance.hpp>
#include <lineage/kinds.hpp>
#include <lineage/methods.hpp>
#include <lineage/next_method.hpp>
#include <lineage/options.hpp>
#include <lineage/ref.hpp>
#include <lineage/tag.hpp>
#include <lineage/tagged.hpp>
#include <lineage/version.hpp>

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif
