// Everything that depends on the compiler, each with a portable fallback.
#pragma once

#include <lineage/detail/compiler/abi.hpp>
#include <lineage/detail/compiler/attributes.hpp>
#include <lineage/detail/compiler/builtins.hpp>
#include <lineage/detail/compiler/device_calls.hpp>
#include <lineage/detail/compiler/device_lambdas.hpp>
#include <lineage/detail/compiler/optimizer.hpp>
#include <lineage/detail/compiler/text.hpp>

#include <cstdlib>
