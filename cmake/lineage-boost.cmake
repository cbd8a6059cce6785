# Finds Boost's headers, for the build and for the installed package alike.

string(CONCAT lineage_missing_boost
       "Lineage needs the headers of Boost 1.74 or later (Mp11, and Hana for <lineage/hana.hpp>). "
       "Install them (Debian and Ubuntu: libboost-dev; Fedora: boost-devel; Homebrew, vcpkg and Conan: boost), "
       "or set BOOST_ROOT to where they are.")

# Sets `result` to the targets to link, or to nothing. A parent project's targets come first.
function(lineage_find_boost result)
  if(TARGET Boost::mp11)
    set(found Boost::mp11)
    if(TARGET Boost::hana)
      list(APPEND found Boost::hana)
    endif()
  else()
    if(NOT TARGET Boost::headers AND NOT TARGET Boost::boost)
      if(POLICY CMP0167)
        cmake_policy(SET CMP0167 NEW)
      endif()
      find_package(Boost 1.74 QUIET)
    endif()
    if(TARGET Boost::headers)
      set(found Boost::headers)
    elseif(TARGET Boost::boost)
      set(found Boost::boost)
    else()
      set(found "")
    endif()
  endif()
  set(${result} "${found}" PARENT_SCOPE)
endfunction()
