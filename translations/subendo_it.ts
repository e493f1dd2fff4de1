<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line spacing, mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate, Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To, s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>subendo::Text</name>
    <message>
        <source>%1: a correction moves a landmark (%2) past its neighbour. Reset that landmark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New SEVR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old SEVR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean LV diastolic pressure (LVDP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isovolumic relaxation time (IRT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new DPTI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply area, new (DPTI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new SPTI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand area, new (SPTI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>old DPTI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply area, old (DPTI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>old SPTI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand area, old (SPTI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEVR step for LVDP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEVR step for ICT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEVR step for IRT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LV end-diastolic pressure from E/e′</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isovolumic contraction time (ICT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre-ejection period (PEP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ejection time (LVET)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic time (DT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycle length (RR)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QRS onset to R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R→foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R to the central foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel time from the aortic valve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotid-femoral PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>transit time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotid-femoral transit time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ascending PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ascending-aorta PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central SBP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central systolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central diastolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central pulse pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean arterial pressure (MAP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End-systolic pressure (ESBP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean pressure in systole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean pressure in diastole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brachial form factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central form factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse pressure amplification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Augmentation pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Augmentation index (AIx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AIx at 75 bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backward wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflection magnitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arterial oxygen content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New SEVR × oxygen content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>relative LV mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative LV mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New SEVR adjusted for LV mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invasive SEVR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply area, invasive (DPTI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand area, invasive (SPTI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catheter LVDP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean LV diastolic pressure, catheter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LV end-diastolic pressure, catheter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catheter ICT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isovolumic contraction time, catheter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catheter IRT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isovolumic relaxation time, catheter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relaxation constant (τ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LV SBP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LV systolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>aortic SBP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aortic systolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak-to-peak gradient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial SEVR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aortic estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aortic SEVR (old style) from radial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial AI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial augmentation index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic time fraction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic area, radial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic area, radial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notch PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local PWV from the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local PWV from the foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance to the reflection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End-diastolic diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness α from mean pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>α (notch)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness α from notch PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local PP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local pulse pressure, α from mean pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local pulse pressure, α from notch PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distensibility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compliance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bramwell-Hill PWV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distensibility below the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compliance below the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bramwell-Hill PWV below the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distensibility above the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compliance above the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bramwell-Hill PWV above the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distensibility at 100 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compliance at 100 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local PWV at 100 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness α, one exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit error, one exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness α′, two exponentials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness γ, two exponentials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold area, share of the distension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit error, two exponentials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incremental PWV in diastole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incremental PWV at the mean area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incremental PWV in systole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body mass index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body surface area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cuff SBP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cuff DBP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>carotid→notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>notch→femoral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>carotid→femoral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LV mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>foot→inflection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oxygen supply and demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aortic stiffness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave separation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjusted SEVR (no thresholds)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catheter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local carotid stiffness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure-area fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subendo&apos;s own choice, not validated on patients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grillo, doctoral thesis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Salvi et al., systolic time intervals from the carotid waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the age.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the distance from the carotid to the sternal notch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs an ECG with both the carotid and the femoral pulse, or the two recorded together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each foot timed from its R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The femoral pulse does not come after the carotid one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0.8 × the direct distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the direct carotid-femoral distance, or both distances from the sternal notch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subtracted distances from the sternal notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transit time and path give an impossible speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study&apos;s mean, not this patient&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs a readable ECG with the central pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time from R to the foot is impossible for a central pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording&apos;s level is not an arterial pressure in mmHg. Check its unit and zero, or enter a cuff reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean beat does not rise above its foot, so it cannot be calibrated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held at Subendo&apos;s own limit of 2 to 40 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LVDP is not below the end-systolic pressure. Check both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher than the mean diastolic pressure, and not used for SEVR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diastolic pressure is not positive. Check the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICT, IRT and LVDP leave nothing of diastole. Check the landmarks and the entered values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs both haemoglobin and oxygen saturation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the upper normal LV mass index; Subendo&apos;s own choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the sex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A regression with an SD of 12.5 points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs both catheter recordings in a unit of pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs an ECG with both pressures, or the two recorded together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ventricular recording does not fall to a filling pressure. Check the channels and the zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until the pressure is 5 mmHg above LVEDP; Subendo&apos;s own choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fall in pressure is too brief to fit. Check the ventricle&apos;s landmarks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a triangle in place of the measured flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A channel is a name, or a number counted from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a recording of this site. Put a repeat in an exam of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exam has no recording of this site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shift cannot be longer than a beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end must come after the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either one reading or a list of readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A newer version of Subendo wrote this exam. Update Subendo to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plausible errors in LVDP and IRT would move it by about %1 points either way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≈ rests on an estimate · † entered · otherwise measured · ‡ Subendo&apos;s own choice, not validated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exam file&apos;s key “%1” is unknown and has no effect. Check its spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exam has no recordings. Add a carotid recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PEP is doubtful in left bundle branch block. Enter a measured LVDP if there is one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method is not valid in this condition: %1. Do not use these results for decisions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method has not been studied under 18 years. Read the results with caution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method has not been studied above a BMI of 35. Read the results with caution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The femoral pulse does not come after the carotid one. Check whether the sites are swapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brachial pulse comes before the carotid one. Check whether the sites are swapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PWV is implausible. Check the distances, the feet and that both pulses come from the same kind of sensor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transit-time SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The transit time varies by %1 % between beats; under 10 % is wanted. Check the feet, or record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate differs by more than 10 % between sites (%1 %2, %3 %4 bpm). Let the patient rest and record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic pressure differs by more than 10 % between sites (%1 %2, %3 %4 mmHg). Let the patient rest and record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ICT of %1 ms is outside 20 to 130 ms (Subendo&apos;s own limits). Check R and the foot, and whether the sensor delays the pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICT and PEP use the study&apos;s mean travel time from the valve (23.6 ms, SD 7.8). Add PWV, age and the carotid-to-notch distance to use this patient&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The LVDP regression leaves its range here and is held at %1 mmHg (Subendo&apos;s own limit). Enter a measured LVDP if there is one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The form factor leaves out the term for women, about 1 mmHg of mean pressure. Enter the sex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A form factor of %1 % is unusual. Check the brachial recording or the entered mean pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central pulse pressure comes out far above the cuff&apos;s. Check the mean pressure, and whether the sensor distorts the pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ventricular and aortic systolic pressure differ by %1 mmHg. Look for a valve gradient, and check the zero of both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No main result could be computed. See what each one is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pulse was found. Check that the right channel is chosen, or record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 of %2 beats are accepted. Review the rejected ones, or record at least ten steady beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal is cut off at its limit in %1 beats. Lower the gain and record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rate is below 120 Hz, which blurs the foot and the notch. Export at a higher rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG is not readable and is not used. Check the electrodes and the channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse does not follow the ECG. Check that both channels belong to this recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG shows pacing spikes. The method is not valid in paced rhythm: check the ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The QRS is wide (%1 ms), so ICT and PEP are doubtful. Look for a bundle branch block or pacing on a 12-lead ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse height variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The beats vary in height (%1 %), baseline (%2 %) and shape (%3 %); under 5 % is wanted. Exclude the unsteady stretch, or record again during quiet breathing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A heart rate of %1 bpm is implausible. Check the sample rate and the beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean beat does not look like an arterial pulse. Check the channel, its polarity and the sensor&apos;s position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, in %2 % of beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The notch is unclear, and 10 ms move the SEVR by about five points. Check it on the mean beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ejection time of %1 ms is unusual at this heart rate. Check the foot, the notch and the sample rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beat-to-beat RR change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short and long cycles alternate, as in bigeminy, where the method is not valid. Repeat the exam in regular rhythm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rhythm is irregular (%1 % from beat to beat). The method is not valid in atrial fibrillation: check the ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A correction names a beat at %1 s, where there is none. Review the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the value and its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It looks like centimetres: enter millimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It looks like metres: enter centimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It looks like g/L: enter g/dL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, outside the possible %3 to %4. %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic pressure (%1) must be at least 10 mmHg above diastolic (%2). Are they swapped?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean pressure (%1) must lie between diastolic and systolic pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cuff reading needs both systolic and diastolic pressure. Enter the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotid to sternal notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sternal notch to femoral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotid to femoral, direct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean LV diastolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isovolumic relaxation time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Haemoglobin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oxygen saturation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The birth date is after the exam&apos;s date. Correct one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance between lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Healthy adults under 45, mean ± 1.96 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Healthy adults of 45 and over, mean ± 1.96 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical value for subendocardial ischaemia</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2; its interval includes 45 %, the critical value for subendocardial ischaemia.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, too close to 45 %, the critical value for subendocardial ischaemia, to say on which side it lies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, below 45 %, the critical value for subendocardial ischaemia.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, above 45 %, the critical value for subendocardial ischaemia.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In people of 80 and over, values below 100 % went with higher mortality; the association is weak (ROC area 0.55).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10th to 90th centile for this age and blood pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10th to 90th centile for this age and blood pressure; only a guide, as it assumes 0.8 × the direct distance and intersecting tangents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWV is %1. The guideline threshold of 10 m/s assumes 0.8 × the direct distance and intersecting tangents, and is not applied here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWV is %1; its interval includes the guideline threshold of 10 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWV is %1, above the guideline threshold of 10 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWV is %1, not above the guideline threshold of 10 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the range of healthy adults, without correction for heart rate: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exam is graded poor, so its results are not compared with thresholds or reference ranges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No thresholds or reference ranges exist for people under 18.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is %1 points below the old SEVR, through LVDP (%2), ICT (%3) and IRT (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old-style and radial SEVR read higher than a catheter does, and no threshold applies to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local carotid stiffness has no established threshold; the carotid-femoral one does not apply to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An object in curly brackets is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text in quotes is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a date in the form year-month-day, such as 2026-03-04.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs three or more lines and the distance between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than two beats travel evenly along the lines. Check that the first line is nearest the heart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Early reflections bias the foot; prefer the notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the whole diameter, in a unit of length and between 2 and 20 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No stiffness fits these values. Check the cuff reading and the diameter&apos;s unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area and pressure do not rise together here. Check the notch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second exponential does not fit better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Femoral</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brachial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aorta</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left ventricle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotid diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Female</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Male</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QRS onset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inflection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intersecting tangents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>20 % of the upstroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second-derivative maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brachial waveform, else regression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regression on DBP and sex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DBP + PP/3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DBP + 40 % of PP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DBP + 41.2 % of PP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DBP + PP/3 + 5 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponential relaxation, τ = 44 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ICT × ESBP / DBP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bigeminy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paced rhythm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aortic stenosis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obstructive or severe cardiomyopathy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severe mitral regurgitation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left bundle branch block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arbitrary units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>entered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut off by the end of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in the signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No R wave before it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ectopic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut short by an ectopic beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After an ectopic beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next to a pause or a missed beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded by the reviewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clear trough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bend without a trough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of contraction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepest fall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs a recording: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few acceptable beats in a recording: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs a cuff reading, or a recording in mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No notch was found. Place it on the mean beat, or record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No inflection was found. Place it on the mean beat if you can see it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the entered mean pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the mean brachial beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula has no result for these values. Check the landmarks and the inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff systolic ± %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff diastolic ± %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LVDP ± %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IRT ± %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notch ± %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel time from the valve ± %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table needs a row of column names and at least one row of values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has %2 values where the other rows have %3. Correct the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an exam file, which is JSON and starts with “{”. To analyse a recording, start a new exam from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2). Look for a missing or extra comma, quote or bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This seems to be %1, not a recording that Subendo can read. Export the waveform as text (CSV) or EDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty. Export the recording again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This seems to be a spreadsheet, an office document or an archive. Save the sheet with the waveform as CSV, or unpack the archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a DICOM file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a compressed file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an XML, HTML or RTF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an exam file or other JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a binary file of an unknown kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no samples. Export the recording again, with its waveforms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time goes backwards at data row %1. Sort the rows by time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading MATLAB files needs the matio library: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MATLAB file holds no numeric vector or matrix. Save the signals as plain variables, not inside a struct or cell array.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time column has no unit and is read as milliseconds, which gives %1 Hz. Check that rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This seems to be a table of results, with no waveform. Export the raw waveform from the device, with one row for each sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rate, %1 Hz, is taken from the lines above the table. Check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be created. Check its place and your permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder is not empty. Choose a new one, so that nothing is overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be opened: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than 16 GiB. Export a shorter stretch or fewer channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording exceeds the limits of 512 channels, 250 million samples a channel and 1000 million in all. Export a shorter stretch or fewer channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording is almost all gaps. Export the stretch that holds the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is shorter than its header says, so it seems to be truncated. Copy or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header is damaged at “%1”. Export the recording again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s own sample rate is %1 Hz, not the given %2 Hz. Leave the rate out, or correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s own sample rate, %1 Hz, is used in place of the given %2 Hz. Check which is right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rate must be a positive number of Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several channels are called “%1”. Give its number: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no channel “%1”. The channels are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a block from 1 to %1, with “block” in the exam file or --block.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Say so with “decimal_mark” in the exam file or --decimal-mark: point or comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1” it is not clear which mark is the decimal one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is text, but holds no columns of numbers. Export the waveform itself, with one row for each sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything from line %1 on is not data and is left out. Check that the file is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty lines are skipped. If they stand for missing samples, write NaN in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1, column %2: “%3” is not a number. Correct the cell, or leave it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time stamps are uneven, so the samples are interpolated to %1 Hz. Check that the stamps are the true sampling times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data row %1 has no time. Fill it in, or delete the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not give its sample rate. Give it with “rate_hz” in the exam file or --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel “%1” has %2 samples a second, and landmarks need 100 to 100000. Check the time column&apos;s unit, or export at another rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel “%1” lasts %2 s, and less than a second of it lies in the chosen stretch. Choose or export a longer one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter lines differ in length or sample rate. Choose lines of one acquisition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit “%1” is unknown. Use mmHg, kPa, cmH2O, mm, µm or au.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel “%1” is chosen as both pulse and ECG. Choose another for one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file gives no unit. Its values fit mmHg and are read as that; set the unit if they are not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The compressed samples are damaged. Copy or export the record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WFDB format %1 is not supported. Convert the record to format 16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient created</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patients merged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exam saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exam signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exam moved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database belongs to another program. Choose a Subendo database, or a new file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A newer version of Subendo wrote this database, which is left untouched. Update Subendo to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program, or another Subendo window, holds the database. Nothing was changed; try again when it has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is read-only. Nothing was changed; check the permissions of the file and its folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full or failing. Nothing was changed; free some space and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or is not a database. It is left untouched; restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database cannot be opened. Check the permissions of the file and its folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A backup cannot replace the database itself. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a sound backup that this version can open. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the permissions of the folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no exam %1, or no such revision of it, in the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An exam in the history needs a date. Enter one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a draft can be deleted. A signed exam can be moved to another patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has another person under this ID. %1 Correct the ID or the details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may be the same person. Merge the two if so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A patient in the history needs an ID. Enter one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exam has no date and is filed under today&apos;s. Correct it in the window if need be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same recordings are already in exam %1 of %2. Check that this is intended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 differs: “%2” and “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ID already belongs to %1. Choose that patient, or enter another ID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose two different patients to merge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient is no longer in the database. Choose or create one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored exam is damaged. Restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no exam.json in or below this folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement needs at least three pairs, and there are %1 (%2 exams are graded poor, %3 lack a value or a partner).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (95 % CI %2 to %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (left out: %2 poor, %3 without a value or partner)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias, first minus second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower limit of agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper limit of agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation (r)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeatability coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficient of variation, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” stands in more than one row, so the tables cannot be matched. Give the reference table a date or exam column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No exam matches the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for this. Export a shorter recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dd</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yyyy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copy that guards against a crash could not be written, so save your work. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stretch, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remember these choices for files like this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take another site from this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag across the plot to take only a stretch. Hold Ctrl and scroll to zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a file that holds a pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This replaces the exam&apos;s recording of the same site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without an ECG there is no ICT, PEP or new SEVR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file seems to be from another patient than the open one. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file names a patient: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two recordings have this site. Change or remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two sites use the same stretch of one channel. Drag across the plot to give each its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the pulse channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse and the ECG must be different channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not give its sample rate. Enter it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not give its sample rate, and every time depends on it. Correct the proposal, or tick it as right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the distance between the lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files seem to be from different people. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average %1 / %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sketch of the distances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sternal notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the date as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the patient&apos;s record…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exam date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tape distances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWV uses 0.8 × C or, without C, B − A. ICT uses A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured otherwise (optional)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions that limit the method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add recordings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a cuff reading of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is really</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 s, %3 Hz, with ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 s, %3 Hz, no ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save to the patient&apos;s history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select two visits to overlay their mean beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This exam is not in a patient&apos;s history yet. Once it is, their visits and trends appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the birth date as %1; it cannot lie in the future.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This may be a patient who is already here: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search by name or ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type more to narrow the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patients yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms from R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms from the upstroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save plot as PNG or PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change within the band is noise. For old and new SEVR the band is the published repeatability. For the rest it is only the beat-to-beat spread, and day-to-day noise is larger. Hollow points are poor exams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms from the foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of the pulse height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter, with the line of equality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bland-Altman, with 95 % confidence bands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of the two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First minus second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the new SEVR would move, in points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light: if the true value is lower. Dark: if it is higher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWV by age: median and 10th to 90th centile at %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a guide: the centiles assume 0.8 × the direct distance and tangents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms from the start of contraction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg above the foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 beats, r² = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mm along the artery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure-area loop; dashed: one exponential, dotted: two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not reliable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From old to new, in points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 moved by %2 ms on all beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 moved on single beats: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beats added: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beats deleted: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beats excluded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beats restored: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stretches excluded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG flipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No corrections by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrected by hand: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landmarks not confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landmarks confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no whole beat to average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats and landmarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted beats lie behind their mean. A hollow mark shows where a corrected landmark was detected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference ranges: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed with Subendo %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers are the signed ones. The curves are drawn by Subendo %1, whose analysis differs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not computed: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printing could not start. Check the printer or the file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifying details withheld</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient not named</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DRAFT, not signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subendo is not a certified medical device, and has not been compared with a catheter in a patient study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed, revision %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Myocardial oxygen supply and demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval shows beat-to-beat spread only, not the error of the method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewer&apos;s comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed off by %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This exam is graded poor, and its numbers are not reliable. See the warnings below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CI %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · est. ± %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old and new SEVR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the catheter&apos;s LVDP and IRT for the new SEVR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the catheter&apos;s values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a result to see its formula with this patient&apos;s numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference: %1. %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value is %1. Method: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up and Down choose a landmark; Left and Right move it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean beat with landmarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of %1 beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few accepted beats: shown for orientation only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm landmarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats to change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of the landmark, ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>✓ Confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a landmark on the mean beat to move it on all beats, or in the recording to move it on one. Hold Shift to drag without snapping. Scroll to zoom, drag to pan, Shift-drag to select a stretch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The notch could not be seen on this beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No beat in this recording is doubtful.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move landmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would put the landmarks in an impossible order. Move or reset the neighbouring one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next doubtful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Caliper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a stretch…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a missed beat…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete false beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flip ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset landmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset recording to automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore stretch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude stretch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a stretch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of the upstroke, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a beat there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in to see the derivatives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1st derivative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2nd derivative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording with landmarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beat %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include exams graded poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load reference values…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table with a patient_id or exam column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each patient&apos;s second exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse a folder, or load the patient history, first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exams to export: %1. A data dictionary comes with the tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pseudonyms in place of identities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also one row for each beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also the mean beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed exams only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder of exams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse a folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load from the patient history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First warning or error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next exam to review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing the exams…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the exams…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good: %1 · fair: %2 · poor: %3 · with an error: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No exam of this cohort is waiting for review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exams to export: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a new folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotid, femoral and brachial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catheter beside carotid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where do these recordings belong?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a new exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the open exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the exam…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the landmarks…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The open exam has unsaved changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subendo did not close properly, and kept an unsaved exam: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as an exam file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder will hold the exam and all its samples. Should it say who the patient is?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With identifying details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has another person under this ID. %1 Whose exam is this?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whose exam is this?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The exam will take this patient&apos;s details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exam has no date. Cancel to enter one under Inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use today&apos;s date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same recordings are already in the exam of %1, dated %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as another exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landmarks not yet confirmed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed results never change. A later edit makes a new revision, and this one stays viewable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct this before signing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1

Your work is still open. You can also save it as an exam file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by %1 on %2, revision %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed since signing; saving makes a new revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft with unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft, saved in the patient&apos;s history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft, from the file %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start a new revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps of the review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveforms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the signed results, from Subendo %1. This version&apos;s analysis gives different ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the signed results. The patient&apos;s birth date or sex has changed since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New exam from recordings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an exam file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an exam file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated exams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try a simulated exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as an exam file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to a portable folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign off…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open another…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create another…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log of deleted patients…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the exam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the results as a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New exam for this patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the exam to another patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the draft…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge into another patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out identifying details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cohort and agreement…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys for the review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up, Down: choose a landmark
Left, Right: move it by 1 ms (with Shift, 5 ms)
Page Up, Page Down: previous or next beat
N: next doubtful beat
X: exclude or restore the beat or stretch
S: select a stretch
A, Delete: add or delete a beat
R, Shift+R: reset the landmark or the recording
I: flip the ECG
+, −, F: zoom in, zoom out, fit
Ctrl+Left, Ctrl+Right: pan
C, D: caliper, derivatives
Esc: cancel a drag
Ctrl+Enter: confirm and go to the next site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Subendo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subendo %1
Free software under the GNU GPL, version 3 or later, without any warranty.

%2

Database: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a PNG or JPEG picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window&apos;s language changes at the next start. The Italian text is model-translated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the report as PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which record should take over the exams of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge %1 into %2? This cannot be undone. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete %1 for good, with every exam (%2) and the audit trail? Only a backup can bring them back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whose is the exam of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the draft of %1 for good?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the database with this backup? Close any other Subendo window first. The present database is kept under another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is restored. The previous database is kept as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heart&apos;s oxygen supply and demand, from pulse recordings and a cuff reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drop files here. A full exam has a carotid, a femoral and a brachial recording, each with ECG; the carotid alone is enough to start. Text tables, EDF, WFDB, MATLAB, LabChart and others open as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subendo is not a certified medical device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a recording: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the pulse channel, by name or number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ECG channel, by name or number, or “none”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the pulse&apos;s unit, if the file does not give it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>female or male</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>also separate the forward and backward waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No channel is clearly this site&apos;s pulse. Name it with --pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These channels were chosen automatically: %1. Use --pulse and --ecg to choose others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name an exam file, or a recording such as --carotid FILE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated exam: these are not a patient&apos;s data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In brackets: the 95 % interval from beat-to-beat spread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute the results of an exam file, or of recordings and inputs given as options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled; no table was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Exams: %2; with an error: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --second or --repeat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by default, one for each core</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse every exam.json below a folder into one CSV table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the result under test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column to compare it with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>take the second column from this table, matched by exam or patient_id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>compare each patient&apos;s first exam with the second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bland-Altman statistics from the table that “batch” or “study” wrote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text (the default) or json</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This option is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole number from 1 on is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name exactly one file or folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sample rate, if the file does not give it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>which block of a file that has several</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point or comma, if the file is ambiguous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output cannot be written. Check for a full disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the database; by default, the one in the user&apos;s data folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is already exam %1, revision %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filed as exam %1, revision %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no patient with the ID “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the patient&apos;s ID, in place of the exam file&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File an exam, with its samples, in the patient history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the patient&apos;s ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List a patient&apos;s exams and results.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the exam&apos;s number, as “history” lists it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an earlier revision in place of the latest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a new or empty folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leave out identifying details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a stored exam to a portable folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only patients whose name or ID has these words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export stored exams as CSV tables with a data dictionary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has %1 blocks, and this is the first. Use --block for the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the channels of a recording file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ECG channel, by name or number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a channel with --ecg, --pulse or both; “inspect” lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The complexes do not resemble each other, so they may be noise. Check the channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than three beats are acceptable. Check the channel and the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List every beat&apos;s landmarks, in seconds from the first sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“subendo-cli COMMAND --help” lists a command&apos;s options, and --version gives the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This command takes only options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try “subendo-cli --help”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report needs the program “subendo” beside this one: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write an exam&apos;s report as PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an exam file, or recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display for the window. Use subendo-cli instead.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
