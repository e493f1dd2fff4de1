qt_add_resources(subendo_ui icons PREFIX /icons FILES subendo.png)

# The window looks for the simulated exams in ../share, in the build folder as in an installation.
file(GLOB demo_files CONFIGURE_DEPENDS demo/*)
foreach(path ${demo_files})
    cmake_path(GET path FILENAME name)
    configure_file(${path} ${PROJECT_BINARY_DIR}/share/subendo/demo/${name} COPYONLY NO_SOURCE_PERMISSIONS)
endforeach()

# And for its manual, which a system that strips /usr/share/doc must keep.
file(GLOB_RECURSE manual_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/docs/*)
foreach(name ${manual_files})
    configure_file(${PROJECT_SOURCE_DIR}/docs/${name} ${PROJECT_BINARY_DIR}/share/subendo/manual/${name} COPYONLY NO_SOURCE_PERMISSIONS)
endforeach()
