#include "core/formats/dicom/dicom_content.h"

#include <dcmtk/dcmdata/dcdeftag.h>
#include <dcmtk/dcmdata/dcfilefo.h>
#include <dcmtk/dcmdata/dcmetinf.h>
#include <dcmtk/dcmdata/dcuid.h>
#include <dcmtk/oflog/oflog.h>

#include <memory>

namespace subendo::dicom {
namespace {

std::string textOf(DcmItem& item, const DcmTagKey& tag)
{
    OFString text;
    item.findAndGetOFString(tag, text);
    return {text.data(), text.size()};
}

double numberOf(DcmItem& item, const DcmTagKey& tag, double absent = 0)
{
    Float64 value = 0;
    return item.findAndGetFloat64(tag, value).good() ? value : absent;
}

using FilePtr = std::shared_ptr<DcmFileFormat>;

Value valueOf(const FilePtr& file, DcmItem& item, const DcmTagKey& tag)
{
    DcmElement* found = nullptr;
    if (item.findAndGetElement(tag, found).bad())
        return {};
    return {found->getLength(),
            [element = std::shared_ptr<DcmElement>(file, found)](std::size_t offset, std::size_t count) {
                std::string bytes(count, '\0');
                const OFCondition status = element->getPartialValue(
                    bytes.data(), static_cast<Uint32>(offset), static_cast<Uint32>(count), nullptr, EBO_LittleEndian);
                return status.good() ? bytes : std::string();
            }};
}

std::vector<DcmItem*> itemsOf(DcmItem& parent, const DcmTagKey& tag)
{
    std::vector<DcmItem*> items;
    DcmSequenceOfItems* sequence = nullptr;
    if (parent.findAndGetSequence(tag, sequence).good() && sequence != nullptr) {
        for (DcmObject* item = sequence->nextInContainer(nullptr); item != nullptr;
             item = sequence->nextInContainer(item))
            items.push_back(static_cast<DcmItem*>(item));
    }
    return items;
}

std::string codeOf(DcmItem& parent, const DcmTagKey& sequence, const DcmTagKey& tag)
{
    const std::vector<DcmItem*> items = itemsOf(parent, sequence);
    return items.empty() ? std::string() : textOf(*items.front(), tag);
}

MultiplexGroup readGroup(const FilePtr& file, DcmItem& item)
{
    MultiplexGroup group;
    group.derived = textOf(item, DCM_WaveformOriginality) == "DERIVED";
    group.rateHz = numberOf(item, DCM_SamplingFrequency);
    group.offsetMs = numberOf(item, DCM_MultiplexGroupTimeOffset);
    item.findAndGetUint32(DCM_NumberOfWaveformSamples, group.samples);
    item.findAndGetUint16(DCM_NumberOfWaveformChannels, group.statedChannels);
    group.sampleType = textOf(item, DCM_WaveformSampleInterpretation);
    group.data = valueOf(file, item, DCM_WaveformData);
    group.padding = valueOf(file, item, DCM_WaveformPaddingValue);
    for (DcmItem* own : itemsOf(item, DCM_ChannelDefinitionSequence)) {
        OFString status;
        own->findAndGetOFStringArray(DCM_ChannelStatus, status);
        group.channels.push_back({textOf(*own, DCM_ChannelLabel),
                                  codeOf(*own, DCM_ChannelSourceSequence, DCM_CodeMeaning),
                                  own->tagExistsWithValue(DCM_ChannelSensitivity)
                                      ? codeOf(*own, DCM_ChannelSensitivityUnitsSequence, DCM_CodeValue)
                                      : "",
                                  numberOf(*own, DCM_ChannelSensitivity, 1),
                                  numberOf(*own, DCM_ChannelSensitivityCorrectionFactor, 1),
                                  numberOf(*own, DCM_ChannelBaseline),
                                  numberOf(*own, DCM_ChannelTimeSkew),
                                  numberOf(*own, DCM_ChannelSampleSkew),
                                  numberOf(*own, DCM_ChannelOffset),
                                  numberOf(*own, DCM_FilterLowFrequency),
                                  numberOf(*own, DCM_FilterHighFrequency),
                                  {status.data(), status.size()}});
    }
    return group;
}

} // namespace

void subendoReadDicom(const std::filesystem::path::value_type* path, Content* content)
{
    OFLog::configure(OFLogger::OFF_LOG_LEVEL);
    // DCMTK would inflate such a file without limit.
    DcmMetaInfo meta;
    if (meta.loadFile(path).good() &&
        textOf(meta, DCM_TransferSyntaxUID) == UID_DeflatedExplicitVRLittleEndianTransferSyntax) {
        content->failure = "deflated transfer syntax";
        return;
    }
    const auto file = std::make_shared<DcmFileFormat>();
    if (const OFCondition status = file->loadFile(path); status.bad()) {
        content->failure = status.text();
        return;
    }
    DcmItem& set = *file->getDataset();
    const std::string letters = textOf(set, DCM_SpecificCharacterSet);
    content->foreignLetters = file->convertToUTF8().bad() && letters != "ISO_IR 100" && letters != "ISO_IR 192" &&
                              set.containsExtendedCharacters();
    content->patientId = textOf(set, DCM_PatientID);
    content->patientName = textOf(set, DCM_PatientName);
    content->sex = textOf(set, DCM_PatientSex);
    content->birthDate = textOf(set, DCM_PatientBirthDate);
    content->sopClass = textOf(set, DCM_SOPClassUID);
    content->sopInstance = textOf(set, DCM_SOPInstanceUID);
    content->acquired = textOf(set, DCM_AcquisitionDateTime);
    content->studyDate = textOf(set, DCM_StudyDate);
    content->utcOffset = textOf(set, DCM_TimezoneOffsetFromUTC);
    for (DcmItem* item : itemsOf(set, DCM_WaveformSequence))
        content->groups.push_back(readGroup(file, *item));
}

} // namespace subendo::dicom
