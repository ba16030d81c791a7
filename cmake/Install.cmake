# The shared library, `cmake --install` and the Debian package.
include(GNUInstallDirs)

# The program links the objects statically, so that it runs from any folder and starts quickly.
add_library(rfaudit_shared SHARED $<TARGET_OBJECTS:rfaudit_core>)
target_link_libraries(rfaudit_shared PRIVATE PkgConfig::LIBRARIES Threads::Threads m)
target_link_options(rfaudit_shared PRIVATE LINKER:--gc-sections)
set_target_properties(rfaudit_shared PROPERTIES
  OUTPUT_NAME rfaudit VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINKER_LANGUAGE C)

# The pkg-config file finds the rest from its own place, so any --prefix works.
file(RELATIVE_PATH pkgconfig_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(packaging/rfaudit.pc.in rfaudit.pc @ONLY)
configure_file(packaging/rfaudit.1.in rfaudit.1 @ONLY)

install(TARGETS rfaudit rfaudit_shared)
install(FILES src/rfaudit.h TYPE INCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/rfaudit.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(FILES ${PROJECT_BINARY_DIR}/rfaudit.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME rfaudit)
install(DIRECTORY rules DESTINATION ${CMAKE_INSTALL_DATADIR}/rfaudit)
install(DIRECTORY docs/ TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "rfaudit" CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION "Recomputes the numbers in FCC and ISED RF exposure exhibits (PDF, DOCX or
text), and reports those that do not follow from their inputs. Includes
librfaudit and its header.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DEPENDS poppler-utils)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/packaging/triggers)
include(CPack)
