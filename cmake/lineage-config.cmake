if(NOT TARGET lineage::fast_cast)
  include("${CMAKE_CURRENT_LIST_DIR}/lineage-fast-cast-targets.cmake")
endif()
set(lineage_fast_cast_FOUND TRUE)

# The target outlives the scope that found it, but a variable does not. The target may also be that of a source tree.
get_target_property(lineage_INCLUDE_DIR lineage::fast_cast INTERFACE_INCLUDE_DIRECTORIES)
list(GET lineage_INCLUDE_DIR 0 lineage_INCLUDE_DIR)
string(REGEX REPLACE "^\\$<BUILD_INTERFACE:(.*)>$" "\\1" lineage_INCLUDE_DIR "${lineage_INCLUDE_DIR}")

foreach(lineage_component IN LISTS lineage_FIND_COMPONENTS)
  if(lineage_FIND_REQUIRED_${lineage_component} AND NOT lineage_component MATCHES "^(fast_cast|lineage)$")
    set(lineage_FOUND FALSE)
    set(lineage_NOT_FOUND_MESSAGE "Lineage has no component ${lineage_component}. Ask for fast_cast, or for none.")
    return()
  endif()
endforeach()

if("${lineage_FIND_COMPONENTS}" STREQUAL "fast_cast")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/lineage-boost.cmake")

lineage_find_boost(lineage_boost_target)
if(NOT lineage_boost_target)
  set(lineage_FOUND FALSE)
  set(lineage_NOT_FOUND_MESSAGE "${lineage_missing_boost}")
elseif(NOT TARGET lineage::lineage)
  include("${CMAKE_CURRENT_LIST_DIR}/lineage-targets.cmake")
  set_property(TARGET lineage::lineage APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${lineage_boost_target})
endif()
unset(lineage_boost_target)
unset(lineage_missing_boost)
