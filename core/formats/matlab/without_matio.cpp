// Takes the place of mat_hdf5.cpp where matio is not at hand.
#include "core/formats/matlab/mat_variables.h"

namespace subendo {

std::vector<MatVariable> readMatHdf5(const ReaderInput& /*input*/)
{
    throw Error(
        Text::tr("This build of Subendo cannot read MATLAB 7.3 files. Save the file with -v7, or use Subendo for "
                 "Debian."));
}

} // namespace subendo
