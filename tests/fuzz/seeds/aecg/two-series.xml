<?xml version="1.0" encoding="UTF-8"?>
<AnnotatedECG xmlns="urn:hl7-org:v3">
<trialSubject><id extension="A17"/><name><given>Anna</given><family>Rossi</family></name>
<administrativeGenderCode code="F"/><birthTime value="19571123"/></trialSubject>
<series><effectiveTime><low value="20260304101500.250"/></effectiveTime><sequenceSet>
<sequence><code code="TIME_RELATIVE"/><value><head value="0" unit="ms"/><increment value="2" unit="ms"/></value></sequence>
<sequence><code code="MDC_ECG_LEAD_II"/><value><origin value="0.1" unit="mV"/><scale value="2.5" unit="uV"/><digits>1 -2
0</digits></value></sequence></sequenceSet>
<derivedSeries><sequenceSet><sequence><code code="MDC_ECG_LEAD_I"/><value><scale value="1" unit="uV"/><digits>7 8</digits>
</value></sequence></sequenceSet></derivedSeries></series>
</AnnotatedECG>
