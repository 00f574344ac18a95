# Defines the targets purview::purview, the shared library, and purview::static.
if(TARGET purview::purview)
  return()
endif()
get_filename_component(_purview "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
add_library(purview::purview SHARED IMPORTED)
add_library(purview::static STATIC IMPORTED)

if(WIN32)
  if(MSVC)
    set(_purview_import purview.dll.lib)
    set(_purview_static purview.lib)
  else()
    set(_purview_import libpurview.dll.a)
    set(_purview_static libpurview.a)
  endif()
  set(_purview_shared bin/purview.dll)
  set(_purview_system bcrypt dbghelp ntdll userenv ws2_32)
  set_target_properties(purview::purview PROPERTIES IMPORTED_IMPLIB "${_purview}/lib/${_purview_import}")
elseif(APPLE)
  set(_purview_shared lib/libpurview.dylib)
  set(_purview_static libpurview.a)
  set(_purview_system iconv)
else()
  set(_purview_shared lib/libpurview.so.1)
  set(_purview_static libpurview.a)
  set(_purview_system dl m pthread)
endif()

set_target_properties(purview::purview PROPERTIES
  IMPORTED_LOCATION "${_purview}/${_purview_shared}"
  INTERFACE_INCLUDE_DIRECTORIES "${_purview}/include")
set_target_properties(purview::static PROPERTIES
  IMPORTED_LOCATION "${_purview}/lib/${_purview_static}"
  INTERFACE_INCLUDE_DIRECTORIES "${_purview}/include"
  INTERFACE_LINK_LIBRARIES "${_purview_system}")
