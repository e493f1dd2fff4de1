#include "core/formats/dicom/dicom_content.h"

#include <dcmtk/dcmdata/dcdeftag.h>
#include <dcmtk/dcmdata/dcfilefo.h>
#include <dcmtk/dcmdata/dcmetinf.h>
#include <dcmtk/dcmdata/dcuid.h>
#include <dcmtk/oflog/oflog.h>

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

std::string bytesOf(DcmItem& item, const DcmTagKey& tag)
{
    DcmElement* element = nullptr;
    if (item.findAndGetElement(tag, element).bad())
        return {};
    std::string bytes(element->getLength(), '\0');
    return element->getPartialValue(bytes.data(), 0, element->getLength(), nullptr, EBO_LittleEndian).good()
               ? bytes
               : std::string();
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

MultiplexGroup readGroup(DcmItem& item)
{
    MultiplexGroup group;
    group.derived = textOf(item, DCM_WaveformOriginality) == "DERIVED";
    group.rateHz = numberOf(item, DCM_SamplingFrequency);
    group.offsetMs = numberOf(item, DCM_MultiplexGroupTimeOffset);
    item.findAndGetUint32(DCM_NumberOfWaveformSamples, group.samples);
    item.findAndGetUint16(DCM_NumberOfWaveformChannels, group.statedChannels);
    group.sampleType = textOf(item, DCM_WaveformSampleInterpretation);
    group.data = bytesOf(item, DCM_WaveformData);
    group.padding = bytesOf(item, DCM_WaveformPaddingValue);
    for (DcmItem* own : itemsOf(item, DCM_ChannelDefinitionSequence)) {
        group.channels.push_back(
            {textOf(*own, DCM_ChannelLabel), codeOf(*own, DCM_ChannelSourceSequence, DCM_CodeMeaning),
             own->tagExistsWithValue(DCM_ChannelSensitivity)
                 ? codeOf(*own, DCM_ChannelSensitivityUnitsSequence, DCM_CodeValue)
                 : "",
             numberOf(*own, DCM_ChannelSensitivity, 1), numberOf(*own, DCM_ChannelSensitivityCorrectionFactor, 1),
             numberOf(*own, DCM_ChannelBaseline), numberOf(*own, DCM_ChannelTimeSkew),
             numberOf(*own, DCM_ChannelSampleSkew), numberOf(*own, DCM_ChannelOffset),
             numberOf(*own, DCM_FilterLowFrequency), numberOf(*own, DCM_FilterHighFrequency)});
    }
    return group;
}

} // namespace

void subendoReadDicom(const char* path, Content* content)
{
    OFLog::configure(OFLogger::OFF_LOG_LEVEL);
    // DCMTK would inflate such a file without limit.
    DcmMetaInfo meta;
    if (meta.loadFile(path).good() &&
        textOf(meta, DCM_TransferSyntaxUID) == UID_DeflatedExplicitVRLittleEndianTransferSyntax) {
        content->failure = "deflated transfer syntax";
        return;
    }
    DcmFileFormat file;
    if (const OFCondition status = file.loadFile(path); status.bad()) {
        content->failure = status.text();
        return;
    }
    file.convertToUTF8();
    DcmItem& set = *file.getDataset();
    content->patientId = textOf(set, DCM_PatientID);
    content->patientName = textOf(set, DCM_PatientName);
    content->sex = textOf(set, DCM_PatientSex);
    content->birthDate = textOf(set, DCM_PatientBirthDate);
    content->acquired = textOf(set, DCM_AcquisitionDateTime);
    content->studyDate = textOf(set, DCM_StudyDate);
    for (DcmItem* item : itemsOf(set, DCM_WaveformSequence))
        content->groups.push_back(readGroup(*item));
}

} // namespace subendo::dicom
