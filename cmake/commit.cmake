# Run at every build, with RELEASE and OUTPUT. It touches OUTPUT only when the commit has changed.
cmake_minimum_required(VERSION 3.25)
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
# `git archive` fills this in.
set(commit "$Format:%H$")
if(EXISTS ${root}/.git)
    execute_process(COMMAND git describe --always --abbrev=40 --exclude=* --dirty=.modified WORKING_DIRECTORY ${root}
        OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()
if(commit MATCHES "^([0-9a-f]+)(.modified)?$")
    string(SUBSTRING ${CMAKE_MATCH_1} 0 10 commit)
    string(APPEND commit "${CMAKE_MATCH_2}")
else()
    message(WARNING "The commit is unknown. Build from a clone, or from an archive that `git archive` has made.")
    set(commit unknown)
endif()
configure_file(${CMAKE_CURRENT_LIST_DIR}/version.cpp.in ${OUTPUT} @ONLY)
