find_path(EIGEN_INCLUDE_DIR Eigen/Dense PATH_SUFFIXES eigen3 REQUIRED)
find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)
find_path(BOOST_INCLUDE_DIR boost/math/distributions.hpp REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_library(FLAC_LIBRARY FLAC REQUIRED)
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)

if(SUBENDO_COMPLETE)
    set(left_out "without_[a-z]+")
else()
    set(left_out "mat_hdf5")
endif()

# A library links only what it may use. Within one, .ci/layers.py keeps the folders in order.
function(subendo_library name level)
    list(TRANSFORM ARGN APPEND "/*.[ch]*" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    list(FILTER sources EXCLUDE REGEX "/(dicom_module|least_squares|distributions|${left_out})\\.cpp$")
    list(FILTER sources EXCLUDE REGEX "/network/module/")
    add_library(subendo_${name} STATIC ${sources})
    target_include_directories(subendo_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_include_directories(subendo_${name} SYSTEM PRIVATE ${EIGEN_INCLUDE_DIR})
    subendo_optimise(subendo_${name} ${level})
endfunction()

subendo_library(waves 3 signal beats indices ultrasound)
subendo_library(statistics g statistics)
subendo_library(exam 1 text exam findings measurement quality analysis)
subendo_library(formats 2 formats)
subendo_library(storage g system files store study hospital)
if(WIN32)
    # windows.h makes macros of ordinary words.
    set_source_files_properties(system/console.cpp system/file_system.cpp system/sockets.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# Eigen's solver and Boost's distributions take longer to optimise fully than all the rest of their libraries.
add_library(subendo_solver STATIC signal/least_squares.cpp signal/distributions.cpp)
target_include_directories(subendo_solver PRIVATE ${PROJECT_SOURCE_DIR})
target_include_directories(subendo_solver SYSTEM PRIVATE ${EIGEN_INCLUDE_DIR} ${BOOST_INCLUDE_DIR})
subendo_optimise(subendo_solver g)

target_link_libraries(subendo_waves PRIVATE subendo_solver Threads::Threads)
target_link_libraries(subendo_exam PUBLIC subendo_waves Qt6::Core)
target_link_libraries(subendo_formats PUBLIC subendo_exam PRIVATE ${FLAC_LIBRARY} ZLIB::ZLIB)
target_include_directories(subendo_formats SYSTEM PRIVATE ${FAST_FLOAT_INCLUDE_DIR})
target_link_libraries(subendo_statistics PRIVATE subendo_waves subendo_solver)
target_link_libraries(subendo_storage PUBLIC subendo_formats subendo_statistics PRIVATE Qt6::Sql Threads::Threads)

# One small file knows the commit, so a new commit recompiles nothing else.
add_custom_target(subendo_commit BYPRODUCTS version.cpp COMMAND ${CMAKE_COMMAND} -DRELEASE=${PROJECT_VERSION}
    -DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/version.cpp -P ${PROJECT_SOURCE_DIR}/cmake/commit.cmake)
add_library(subendo_version STATIC ${CMAKE_CURRENT_BINARY_DIR}/version.cpp)
target_include_directories(subendo_version PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(subendo_version PRIVATE Qt6::Core)
target_link_libraries(subendo_exam PUBLIC subendo_version)

# The library is loaded on first use, under the name that carries its major version.
macro(subendo_load_lazily library)
    file(REAL_PATH ${${library}_LIBRARY} file)
    cmake_path(GET file FILENAME file)
    string(REGEX REPLACE "(\\.so\\.[0-9]+|\\.dll).*" "\\1" file ${file})
    set(SUBENDO_${library}_FILE ${file} PARENT_SCOPE)
    target_include_directories(subendo_formats SYSTEM PRIVATE ${${library}_INCLUDE_DIR})
    target_compile_definitions(subendo_formats PRIVATE SUBENDO_${library}_LIBRARY="${file}")
endmacro()

subendo_load_lazily(ZIP)

# DCMTK is loaded through modules, because its interface is C++. The build tree has the installed layout.
find_path(DCMTK_INCLUDE_DIR dcmtk/dcmdata/dcfilefo.h REQUIRED)
foreach(part dcmnet dcmdata oflog ofstd)
    find_library(DCMTK_${part}_LIBRARY ${part} REQUIRED)
endforeach()

function(subendo_module name user sources)
    add_library(subendo_${name} MODULE ${sources})
    target_include_directories(subendo_${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_include_directories(subendo_${name} SYSTEM PRIVATE ${DCMTK_INCLUDE_DIR})
    target_link_libraries(subendo_${name} PRIVATE ${ARGN} ${DCMTK_dcmdata_LIBRARY} ${DCMTK_oflog_LIBRARY} ${DCMTK_ofstd_LIBRARY})
    set(folder lib/subendo)
    if(WIN32)
        set(folder bin)
        # There, DCMTK is part of the module.
        target_link_libraries(subendo_${name} PRIVATE iphlpapi netapi32 ws2_32)
        target_link_options(subendo_${name} PRIVATE -s LINKER:--exclude-libs,ALL)
    endif()
    set_target_properties(subendo_${name} PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
    subendo_optimise(subendo_${name} g)
    add_dependencies(${user} subendo_${name})
    string(TOUPPER ${name} upper)
    target_compile_definitions(${user} PRIVATE SUBENDO_${upper}_MODULE="${folder}/subendo_${name}${CMAKE_SHARED_MODULE_SUFFIX}")
endfunction()

subendo_module(dicom subendo_formats formats/dicom/dicom_module.cpp)
subendo_module(network subendo_storage "hospital/network/module/link.cpp;hospital/network/module/dicom_user.cpp"
    Qt6::Network ${DCMTK_dcmnet_LIBRARY})

find_path(LIBPQ_INCLUDE_DIR libpq-fe.h PATH_SUFFIXES postgresql REQUIRED)
target_include_directories(subendo_storage SYSTEM PRIVATE ${LIBPQ_INCLUDE_DIR})
target_link_libraries(subendo_storage PRIVATE $<$<PLATFORM_ID:Windows>:ws2_32>)

if(SUBENDO_COMPLETE)
    find_path(MATIO_INCLUDE_DIR matio.h REQUIRED)
    find_library(MATIO_LIBRARY matio REQUIRED)
    subendo_load_lazily(MATIO)
    find_path(HDF5_INCLUDE_DIR hdf5.h PATH_SUFFIXES hdf5/serial REQUIRED)
    target_include_directories(subendo_formats SYSTEM PRIVATE ${HDF5_INCLUDE_DIR})
endif()
