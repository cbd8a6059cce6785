# Finds Boost's headers, for the build and for the installed package alike.

string(CONCAT lineage_missing_boost
       "Lineage needs the headers of Boost 1.74 or later (Mp11, and Hana for <lineage/hana.hpp>). "
       "Install them (Debian and Ubuntu: libboost-dev; Fedora: boost-devel; Homebrew, vcpkg and Conan: boost), "
       "or set BOOST_ROOT to where they are.")

function(lineage_is_new_enough_boost result folder)
  set(version "")
  if(EXISTS "${folder}/boost/version.hpp")
    file(STRINGS "${folder}/boost/version.hpp" version REGEX "^#define BOOST_VERSION ")
    string(REGEX MATCH "[0-9]+" version "${version}")
  endif()
  if(NOT version GREATER_EQUAL 107400)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

# Prefers a package file to bare headers. The arguments say where to look, as for find_package and find_path.
function(lineage_search_for_boost_in)
  cmake_policy(SET CMP0144 NEW)  # heed BOOST_ROOT
  if(NOT lineage_boost_include_dir)
    find_package(Boost 1.74 QUIET CONFIG ${ARGN})
    if(Boost_FOUND OR CMAKE_DISABLE_FIND_PACKAGE_Boost)
      return()
    endif()
  endif()
  find_path(lineage_boost_include_dir NAMES boost/mp11/list.hpp PATH_SUFFIXES include
            VALIDATOR lineage_is_new_enough_boost ${ARGN})
  mark_as_advanced(lineage_boost_include_dir)
  if(lineage_boost_include_dir)
    add_library(lineage::boost_headers INTERFACE IMPORTED)
    target_include_directories(lineage::boost_headers INTERFACE "${lineage_boost_include_dir}")
  endif()
endfunction()

# From 3.30 on CMake itself finds only a Boost with a package file, which a copy of the headers lacks.
function(lineage_search_for_boost)
  if(NOT POLICY CMP0167)
    find_package(Boost 1.74 QUIET)
    return()
  endif()
  lineage_search_for_boost_in(PATHS ${Boost_ROOT} ${BOOST_ROOT} $ENV{Boost_ROOT} $ENV{BOOST_ROOT} NO_DEFAULT_PATH)
  if(NOT TARGET Boost::headers AND NOT TARGET lineage::boost_headers)
    lineage_search_for_boost_in()
  endif()
endfunction()

# Sets `result` to the targets to link, or to nothing. A parent project's targets come first.
function(lineage_find_boost result)
  if(TARGET Boost::mp11)
    set(found Boost::mp11)
    if(TARGET Boost::hana)
      list(APPEND found Boost::hana)
    endif()
  else()
    if(NOT TARGET Boost::headers AND NOT TARGET Boost::boost AND NOT TARGET lineage::boost_headers)
      lineage_search_for_boost()
    endif()
    if(TARGET Boost::headers)
      set(found Boost::headers)
    elseif(TARGET Boost::boost)
      set(found Boost::boost)
    elseif(TARGET lineage::boost_headers)
      set(found lineage::boost_headers)
    else()
      set(found "")
    endif()
  endif()
  set(${result} "${found}" PARENT_SCOPE)
endfunction()
