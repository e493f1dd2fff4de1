<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>subendo::Text</name>
    <message>
        <source>%1: a correction moves a landmark (%2) past its neighbour. Reset that landmark.</source>
        <translation>%1: una correzione sposta un repere (%2) oltre quello vicino. Ripristinare quel repere.</translation>
    </message>
    <message>
        <source>Mean LV diastolic pressure (LVDP)</source>
        <translation>Pressione diastolica media del VS (LVDP)</translation>
    </message>
    <message>
        <source>Isovolumic relaxation time (IRT)</source>
        <translation>Tempo di rilasciamento isovolumetrico (IRT)</translation>
    </message>
    <message>
        <source>new DPTI</source>
        <translation>DPTI nuovo</translation>
    </message>
    <message>
        <source>Supply area, new (DPTI)</source>
        <translation>Area di apporto, nuova (DPTI)</translation>
    </message>
    <message>
        <source>new SPTI</source>
        <translation>SPTI nuovo</translation>
    </message>
    <message>
        <source>Demand area, new (SPTI)</source>
        <translation>Area di fabbisogno, nuova (SPTI)</translation>
    </message>
    <message>
        <source>old DPTI</source>
        <translation>DPTI vecchio</translation>
    </message>
    <message>
        <source>Supply area, old (DPTI)</source>
        <translation>Area di apporto, vecchia (DPTI)</translation>
    </message>
    <message>
        <source>old SPTI</source>
        <translation>SPTI vecchio</translation>
    </message>
    <message>
        <source>Demand area, old (SPTI)</source>
        <translation>Area di fabbisogno, vecchia (SPTI)</translation>
    </message>
    <message>
        <source>SEVR step for LVDP</source>
        <translation>Variazione del SEVR per LVDP</translation>
    </message>
    <message>
        <source>SEVR step for ICT</source>
        <translation>Variazione del SEVR per ICT</translation>
    </message>
    <message>
        <source>SEVR step for IRT</source>
        <translation>Variazione del SEVR per IRT</translation>
    </message>
    <message>
        <source>LV end-diastolic pressure from E/e′</source>
        <translation>Pressione telediastolica del VS da E/e′</translation>
    </message>
    <message>
        <source>HR</source>
        <translation>FC</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Frequenza cardiaca</translation>
    </message>
    <message>
        <source>Isovolumic contraction time (ICT)</source>
        <translation>Tempo di contrazione isovolumetrica (ICT)</translation>
    </message>
    <message>
        <source>Pre-ejection period (PEP)</source>
        <translation>Periodo di pre-eiezione (PEP)</translation>
    </message>
    <message>
        <source>Ejection time (LVET)</source>
        <translation>Tempo di eiezione (LVET)</translation>
    </message>
    <message>
        <source>Diastolic time (DT)</source>
        <translation>Tempo diastolico (DT)</translation>
    </message>
    <message>
        <source>Cycle length (RR)</source>
        <translation>Durata del ciclo (RR)</translation>
    </message>
    <message>
        <source>QRS onset to R</source>
        <translation>Dall&apos;inizio del QRS a R</translation>
    </message>
    <message>
        <source>R→foot</source>
        <translation>R→piede</translation>
    </message>
    <message>
        <source>R to the central foot</source>
        <translation>Da R al piede centrale</translation>
    </message>
    <message>
        <source>Travel time from the aortic valve</source>
        <translation>Tempo di transito dalla valvola aortica</translation>
    </message>
    <message>
        <source>Carotid-femoral PWV</source>
        <translation>PWV carotido-femorale</translation>
    </message>
    <message>
        <source>transit time</source>
        <translation>tempo di transito</translation>
    </message>
    <message>
        <source>Carotid-femoral transit time</source>
        <translation>Tempo di transito carotido-femorale</translation>
    </message>
    <message>
        <source>path</source>
        <translation>percorso</translation>
    </message>
    <message>
        <source>Path length</source>
        <translation>Lunghezza del percorso</translation>
    </message>
    <message>
        <source>ascending PWV</source>
        <translation>PWV ascendente</translation>
    </message>
    <message>
        <source>Ascending-aorta PWV</source>
        <translation>PWV dell&apos;aorta ascendente</translation>
    </message>
    <message>
        <source>Central SBP</source>
        <translation>PAS centrale</translation>
    </message>
    <message>
        <source>Central systolic pressure</source>
        <translation>Pressione sistolica centrale</translation>
    </message>
    <message>
        <source>Central diastolic pressure</source>
        <translation>Pressione diastolica centrale</translation>
    </message>
    <message>
        <source>Central pulse pressure</source>
        <translation>Pressione pulsatoria centrale</translation>
    </message>
    <message>
        <source>Mean arterial pressure (MAP)</source>
        <translation>Pressione arteriosa media (MAP)</translation>
    </message>
    <message>
        <source>End-systolic pressure (ESBP)</source>
        <translation>Pressione telesistolica (ESBP)</translation>
    </message>
    <message>
        <source>Mean pressure in systole</source>
        <translation>Pressione media in sistole</translation>
    </message>
    <message>
        <source>Mean pressure in diastole</source>
        <translation>Pressione media in diastole</translation>
    </message>
    <message>
        <source>Brachial form factor</source>
        <translation>Fattore di forma brachiale</translation>
    </message>
    <message>
        <source>Central form factor</source>
        <translation>Fattore di forma centrale</translation>
    </message>
    <message>
        <source>Pulse pressure amplification</source>
        <translation>Amplificazione della pressione pulsatoria</translation>
    </message>
    <message>
        <source>Augmentation pressure</source>
        <translation>Pressione di incremento</translation>
    </message>
    <message>
        <source>Augmentation index (AIx)</source>
        <translation>Indice di incremento (AIx)</translation>
    </message>
    <message>
        <source>AIx at 75 bpm</source>
        <translation>AIx a 75 bpm</translation>
    </message>
    <message>
        <source>Forward wave</source>
        <translation>Onda anterograda</translation>
    </message>
    <message>
        <source>Backward wave</source>
        <translation>Onda riflessa</translation>
    </message>
    <message>
        <source>Reflection magnitude</source>
        <translation>Entità della riflessione</translation>
    </message>
    <message>
        <source>Arterial oxygen content</source>
        <translation>Contenuto arterioso di ossigeno</translation>
    </message>
    <message>
        <source>New SEVR × oxygen content</source>
        <translation>SEVR nuovo × contenuto di ossigeno</translation>
    </message>
    <message>
        <source>relative LV mass</source>
        <translation>massa VS relativa</translation>
    </message>
    <message>
        <source>Relative LV mass</source>
        <translation>Massa relativa del VS</translation>
    </message>
    <message>
        <source>New SEVR adjusted for LV mass</source>
        <translation>SEVR nuovo corretto per la massa del VS</translation>
    </message>
    <message>
        <source>Invasive SEVR</source>
        <translation>SEVR invasivo</translation>
    </message>
    <message>
        <source>Supply area, invasive (DPTI)</source>
        <translation>Area di apporto, invasiva (DPTI)</translation>
    </message>
    <message>
        <source>Demand area, invasive (SPTI)</source>
        <translation>Area di fabbisogno, invasiva (SPTI)</translation>
    </message>
    <message>
        <source>Catheter LVDP</source>
        <translation>LVDP da catetere</translation>
    </message>
    <message>
        <source>Mean LV diastolic pressure, catheter</source>
        <translation>Pressione diastolica media del VS, catetere</translation>
    </message>
    <message>
        <source>LV end-diastolic pressure, catheter</source>
        <translation>Pressione telediastolica del VS, catetere</translation>
    </message>
    <message>
        <source>Catheter ICT</source>
        <translation>ICT da catetere</translation>
    </message>
    <message>
        <source>Isovolumic contraction time, catheter</source>
        <translation>Contrazione isovolumetrica, catetere</translation>
    </message>
    <message>
        <source>Catheter IRT</source>
        <translation>IRT da catetere</translation>
    </message>
    <message>
        <source>Isovolumic relaxation time, catheter</source>
        <translation>Rilasciamento isovolumetrico, catetere</translation>
    </message>
    <message>
        <source>Relaxation constant (τ)</source>
        <translation>Costante di rilasciamento (τ)</translation>
    </message>
    <message>
        <source>LV SBP</source>
        <translation>PAS del VS</translation>
    </message>
    <message>
        <source>LV systolic pressure</source>
        <translation>Pressione sistolica del VS</translation>
    </message>
    <message>
        <source>aortic SBP</source>
        <translation>PAS aortica</translation>
    </message>
    <message>
        <source>Aortic systolic pressure</source>
        <translation>Pressione sistolica aortica</translation>
    </message>
    <message>
        <source>Peak-to-peak gradient</source>
        <translation>Gradiente picco-picco</translation>
    </message>
    <message>
        <source>Radial SEVR</source>
        <translation>SEVR radiale</translation>
    </message>
    <message>
        <source>Aortic estimate</source>
        <translation>Stima aortica</translation>
    </message>
    <message>
        <source>Aortic SEVR (old style) from radial</source>
        <translation>SEVR aortico (vecchio metodo) dal radiale</translation>
    </message>
    <message>
        <source>Radial AI</source>
        <translation>AI radiale</translation>
    </message>
    <message>
        <source>Radial augmentation index</source>
        <translation>Indice di incremento radiale</translation>
    </message>
    <message>
        <source>Diastolic time fraction</source>
        <translation>Frazione di tempo diastolico</translation>
    </message>
    <message>
        <source>Diastolic area, radial</source>
        <translation>Area diastolica, radiale</translation>
    </message>
    <message>
        <source>Systolic area, radial</source>
        <translation>Area sistolica, radiale</translation>
    </message>
    <message>
        <source>Notch PWV</source>
        <translation>PWV all&apos;incisura</translation>
    </message>
    <message>
        <source>Local PWV from the notch</source>
        <translation>PWV locale dall&apos;incisura</translation>
    </message>
    <message>
        <source>Foot PWV</source>
        <translation>PWV al piede</translation>
    </message>
    <message>
        <source>Local PWV from the foot</source>
        <translation>PWV locale dal piede</translation>
    </message>
    <message>
        <source>Distance to the reflection</source>
        <translation>Distanza dalla riflessione</translation>
    </message>
    <message>
        <source>End-diastolic diameter</source>
        <translation>Diametro telediastolico</translation>
    </message>
    <message>
        <source>Distension</source>
        <translation>Distensione</translation>
    </message>
    <message>
        <source>Stiffness α from mean pressure</source>
        <translation>Rigidità α dalla pressione media</translation>
    </message>
    <message>
        <source>α (notch)</source>
        <translation>α (incisura)</translation>
    </message>
    <message>
        <source>Stiffness α from notch PWV</source>
        <translation>Rigidità α dalla PWV all&apos;incisura</translation>
    </message>
    <message>
        <source>Local PP</source>
        <translation>PP locale</translation>
    </message>
    <message>
        <source>Local pulse pressure, α from mean pressure</source>
        <translation>PP locale, α dalla pressione media</translation>
    </message>
    <message>
        <source>Local pulse pressure, α from notch PWV</source>
        <translation>PP locale, α dalla PWV all&apos;incisura</translation>
    </message>
    <message>
        <source>Distensibility</source>
        <translation>Distensibilità</translation>
    </message>
    <message>
        <source>Compliance</source>
        <translation>Compliance</translation>
    </message>
    <message>
        <source>Bramwell-Hill PWV</source>
        <translation>PWV di Bramwell-Hill</translation>
    </message>
    <message>
        <source>Distensibility below the notch</source>
        <translation>Distensibilità sotto l&apos;incisura</translation>
    </message>
    <message>
        <source>Compliance below the notch</source>
        <translation>Compliance sotto l&apos;incisura</translation>
    </message>
    <message>
        <source>Bramwell-Hill PWV below the notch</source>
        <translation>PWV di Bramwell-Hill sotto l&apos;incisura</translation>
    </message>
    <message>
        <source>Distensibility above the notch</source>
        <translation>Distensibilità sopra l&apos;incisura</translation>
    </message>
    <message>
        <source>Compliance above the notch</source>
        <translation>Compliance sopra l&apos;incisura</translation>
    </message>
    <message>
        <source>Bramwell-Hill PWV above the notch</source>
        <translation>PWV di Bramwell-Hill sopra l&apos;incisura</translation>
    </message>
    <message>
        <source>Distensibility at 100 mmHg</source>
        <translation>Distensibilità a 100 mmHg</translation>
    </message>
    <message>
        <source>Compliance at 100 mmHg</source>
        <translation>Compliance a 100 mmHg</translation>
    </message>
    <message>
        <source>Local PWV at 100 mmHg</source>
        <translation>PWV locale a 100 mmHg</translation>
    </message>
    <message>
        <source>Stiffness α, one exponential</source>
        <translation>Rigidità α, un esponenziale</translation>
    </message>
    <message>
        <source>Fit error, one exponential</source>
        <translation>Errore del modello, un esponenziale</translation>
    </message>
    <message>
        <source>Stiffness α′, two exponentials</source>
        <translation>Rigidità α′, due esponenziali</translation>
    </message>
    <message>
        <source>Stiffness γ, two exponentials</source>
        <translation>Rigidità γ, due esponenziali</translation>
    </message>
    <message>
        <source>Threshold area, share of the distension</source>
        <translation>Area di soglia, quota della distensione</translation>
    </message>
    <message>
        <source>Fit error, two exponentials</source>
        <translation>Errore del modello, due esponenziali</translation>
    </message>
    <message>
        <source>Incremental PWV in diastole</source>
        <translation>PWV incrementale in diastole</translation>
    </message>
    <message>
        <source>Incremental PWV in systole</source>
        <translation>PWV incrementale in sistole</translation>
    </message>
    <message>
        <source>Body mass index</source>
        <translation>Indice di massa corporea</translation>
    </message>
    <message>
        <source>Body surface area</source>
        <translation>Superficie corporea</translation>
    </message>
    <message>
        <source>age</source>
        <translation>età</translation>
    </message>
    <message>
        <source>height</source>
        <translation>altezza</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>peso</translation>
    </message>
    <message>
        <source>cuff SBP</source>
        <translation>PAS al bracciale</translation>
    </message>
    <message>
        <source>cuff DBP</source>
        <translation>PAD al bracciale</translation>
    </message>
    <message>
        <source>carotid→notch</source>
        <translation>carotide→giugulo</translation>
    </message>
    <message>
        <source>notch→femoral</source>
        <translation>giugulo→femorale</translation>
    </message>
    <message>
        <source>carotid→femoral</source>
        <translation>carotide→femorale</translation>
    </message>
    <message>
        <source>LV mass</source>
        <translation>Massa del VS</translation>
    </message>
    <message>
        <source>foot→inflection</source>
        <translation>piede→flesso</translation>
    </message>
    <message>
        <source>Oxygen supply and demand</source>
        <translation>Apporto e fabbisogno di ossigeno</translation>
    </message>
    <message>
        <source>Time intervals</source>
        <translation>Intervalli di tempo</translation>
    </message>
    <message>
        <source>Aortic stiffness</source>
        <translation>Rigidità aortica</translation>
    </message>
    <message>
        <source>Central pressure</source>
        <translation>Pressione centrale</translation>
    </message>
    <message>
        <source>Wave separation</source>
        <translation>Separazione delle onde</translation>
    </message>
    <message>
        <source>Catheter</source>
        <translation>Catetere</translation>
    </message>
    <message>
        <source>Radial pulse</source>
        <translation>Polso radiale</translation>
    </message>
    <message>
        <source>Local carotid stiffness</source>
        <translation>Rigidità carotidea locale</translation>
    </message>
    <message>
        <source>Pressure-area fit</source>
        <translation>Modello pressione-area</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Corporatura</translation>
    </message>
    <message>
        <source>Subendo&apos;s own choice, not validated on patients</source>
        <translation>Scelta propria di Subendo, non validata su pazienti</translation>
    </message>
    <message>
        <source>Grillo, doctoral thesis</source>
        <translation>Grillo, tesi di dottorato</translation>
    </message>
    <message>
        <source>Salvi et al., systolic time intervals from the carotid waveform</source>
        <translation>Salvi et al., intervalli di tempo sistolici dall&apos;onda carotidea</translation>
    </message>
    <message>
        <source>Standard definition</source>
        <translation>Definizione standard</translation>
    </message>
    <message>
        <source>Needs the age.</source>
        <translation>Serve l&apos;età.</translation>
    </message>
    <message>
        <source>Needs the height.</source>
        <translation>Serve l&apos;altezza.</translation>
    </message>
    <message>
        <source>Needs the weight.</source>
        <translation>Serve il peso.</translation>
    </message>
    <message>
        <source>Needs the distance from the carotid to the sternal notch.</source>
        <translation>Serve la distanza dalla carotide al giugulo.</translation>
    </message>
    <message>
        <source>Needs an ECG with both the carotid and the femoral pulse, or the two recorded together.</source>
        <translation>Serve un ECG sia con il polso carotideo sia con quello femorale, oppure i due registrati insieme.</translation>
    </message>
    <message>
        <source>Recorded together</source>
        <translation>Registrati insieme</translation>
    </message>
    <message>
        <source>Each foot timed from its R</source>
        <translation>Ogni piede misurato dalla propria R</translation>
    </message>
    <message>
        <source>The femoral pulse does not come after the carotid one.</source>
        <translation>Il polso femorale non segue quello carotideo.</translation>
    </message>
    <message>
        <source>0.8 × the direct distance</source>
        <translation>0,8 × la distanza diretta</translation>
    </message>
    <message>
        <source>Needs the direct carotid-femoral distance, or both distances from the sternal notch.</source>
        <translation>Serve la distanza carotido-femorale diretta, oppure entrambe le distanze dal giugulo.</translation>
    </message>
    <message>
        <source>Subtracted distances from the sternal notch</source>
        <translation>Distanze dal giugulo, per sottrazione</translation>
    </message>
    <message>
        <source>Transit time and path give an impossible speed.</source>
        <translation>Tempo di transito e percorso danno una velocità impossibile.</translation>
    </message>
    <message>
        <source>The study&apos;s mean, not this patient&apos;s</source>
        <translation>La media dello studio, non il valore di questo paziente</translation>
    </message>
    <message>
        <source>Needs a readable ECG with the central pulse.</source>
        <translation>Serve un ECG leggibile insieme al polso centrale.</translation>
    </message>
    <message>
        <source>The time from R to the foot is impossible for a central pulse.</source>
        <translation>Il tempo da R al piede è impossibile per un polso centrale.</translation>
    </message>
    <message>
        <source>The recording&apos;s level is not an arterial pressure in mmHg. Check its unit and zero, or enter a cuff reading.</source>
        <translation>Il livello della registrazione non è una pressione arteriosa in mmHg. Controllare l&apos;unità e lo zero, oppure inserire una misura al bracciale.</translation>
    </message>
    <message>
        <source>The mean beat does not rise above its foot, so it cannot be calibrated.</source>
        <translation>Il battito medio non sale sopra il proprio piede, quindi non può essere calibrato.</translation>
    </message>
    <message>
        <source>Held at Subendo&apos;s own limit of 2 to 40 mmHg</source>
        <translation>Fermata al limite proprio di Subendo, da 2 a 40 mmHg</translation>
    </message>
    <message>
        <source>LVDP is not below the end-systolic pressure. Check both.</source>
        <translation>La LVDP non è inferiore alla pressione telesistolica. Controllarle entrambe.</translation>
    </message>
    <message>
        <source>Higher than the mean diastolic pressure, and not used for SEVR</source>
        <translation>Più alta della pressione diastolica media, e non usata per il SEVR</translation>
    </message>
    <message>
        <source>The diastolic pressure is not positive. Check the recording.</source>
        <translation>La pressione diastolica non è positiva. Controllare la registrazione.</translation>
    </message>
    <message>
        <source>ICT, IRT and LVDP leave nothing of diastole. Check the landmarks and the entered values.</source>
        <translation>ICT, IRT e LVDP non lasciano nulla della diastole. Controllare i reperi e i valori inseriti.</translation>
    </message>
    <message>
        <source>Needs both haemoglobin and oxygen saturation.</source>
        <translation>Servono sia l&apos;emoglobina sia la saturazione di ossigeno.</translation>
    </message>
    <message>
        <source>Against the upper normal LV mass index; Subendo&apos;s own choice</source>
        <translation>Rispetto al limite superiore normale dell&apos;indice di massa del VS; scelta propria di Subendo</translation>
    </message>
    <message>
        <source>Needs the sex.</source>
        <translation>Serve il sesso.</translation>
    </message>
    <message>
        <source>A regression with an SD of 12.5 points</source>
        <translation>Una regressione con DS di 12,5 punti</translation>
    </message>
    <message>
        <source>Needs both catheter recordings in a unit of pressure.</source>
        <translation>Servono entrambe le registrazioni del catetere in un&apos;unità di pressione.</translation>
    </message>
    <message>
        <source>Needs an ECG with both pressures, or the two recorded together.</source>
        <translation>Serve un ECG con entrambe le pressioni, oppure le due registrate insieme.</translation>
    </message>
    <message>
        <source>The ventricular recording does not fall to a filling pressure. Check the channels and the zero.</source>
        <translation>La registrazione ventricolare non scende a una pressione di riempimento. Controllare i canali e lo zero.</translation>
    </message>
    <message>
        <source>Until the pressure is 5 mmHg above LVEDP; Subendo&apos;s own choice</source>
        <translation>Finché la pressione è 5 mmHg sopra la LVEDP; scelta propria di Subendo</translation>
    </message>
    <message>
        <source>The fall in pressure is too brief to fit. Check the ventricle&apos;s landmarks.</source>
        <translation>La caduta di pressione è troppo breve per il calcolo. Controllare i reperi del ventricolo.</translation>
    </message>
    <message>
        <source>With a triangle in place of the measured flow</source>
        <translation>Con un triangolo al posto del flusso misurato</translation>
    </message>
    <message>
        <source>A channel is a name, or a number counted from 1.</source>
        <translation>Un canale è un nome, oppure un numero a partire da 1.</translation>
    </message>
    <message>
        <source>The exam has no recording of this site.</source>
        <translation>L&apos;esame non ha una registrazione di questa sede.</translation>
    </message>
    <message>
        <source>A shift cannot be longer than a beat.</source>
        <translation>Uno spostamento non può durare più di un battito.</translation>
    </message>
    <message>
        <source>The end must come after the start.</source>
        <translation>La fine deve venire dopo l&apos;inizio.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«%1» non è tra: %2.</translation>
    </message>
    <message>
        <source>Give either one reading or a list of readings.</source>
        <translation>Indicare una sola misura oppure un elenco di misure.</translation>
    </message>
    <message>
        <source>A newer version of Subendo wrote this exam. Update Subendo to open it.</source>
        <translation>Questo esame è stato scritto da una versione più recente di Subendo. Aggiornare Subendo per aprirlo.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>da %1 a %2</translation>
    </message>
    <message>
        <source>≈ rests on an estimate · † entered · otherwise measured · ‡ Subendo&apos;s own choice, not validated</source>
        <translation>≈ basato su una stima · † inserito · altrimenti misurato · ‡ scelta propria di Subendo, non validata</translation>
    </message>
    <message>
        <source>The exam file&apos;s key “%1” is unknown and has no effect. Check its spelling.</source>
        <translation>La chiave «%1» del file d&apos;esame è sconosciuta e non ha effetto. Controllare come è scritta.</translation>
    </message>
    <message>
        <source>The exam has no recordings. Add a carotid recording.</source>
        <translation>L&apos;esame non ha registrazioni. Aggiungere una registrazione carotidea.</translation>
    </message>
    <message>
        <source>PEP is doubtful in left bundle branch block. Enter a measured LVDP if there is one.</source>
        <translation>Il PEP è dubbio nel blocco di branca sinistra. Inserire una LVDP misurata, se disponibile.</translation>
    </message>
    <message>
        <source>The method is not valid in this condition: %1. Do not use these results for decisions.</source>
        <translation>Il metodo non è valido in questa condizione: %1. Non basare decisioni su questi risultati.</translation>
    </message>
    <message>
        <source>The femoral pulse does not come after the carotid one. Check whether the sites are swapped.</source>
        <translation>Il polso femorale non segue quello carotideo. Controllare se le sedi sono scambiate.</translation>
    </message>
    <message>
        <source>The PWV is implausible. Check the distances, the feet and that both pulses come from the same kind of sensor.</source>
        <translation>La PWV non è plausibile. Controllare le distanze, i piedi e che i due polsi provengano dallo stesso tipo di sensore.</translation>
    </message>
    <message>
        <source>Transit-time SD</source>
        <translation>DS del tempo di transito</translation>
    </message>
    <message>
        <source>The LVDP regression leaves its range here and is held at %1 mmHg (Subendo&apos;s own limit). Enter a measured LVDP if there is one.</source>
        <translation>Qui la regressione della LVDP esce dal suo campo ed è fermata a %1 mmHg (limite proprio di Subendo). Inserire una LVDP misurata, se disponibile.</translation>
    </message>
    <message>
        <source>The form factor leaves out the term for women, about 1 mmHg of mean pressure. Enter the sex.</source>
        <translation>Il fattore di forma omette il termine per le donne, circa 1 mmHg di pressione media. Inserire il sesso.</translation>
    </message>
    <message>
        <source>A form factor of %1 % is unusual. Check the brachial recording or the entered mean pressure.</source>
        <translation>Un fattore di forma del %1 % è insolito. Controllare la registrazione brachiale o la pressione media inserita.</translation>
    </message>
    <message>
        <source>Ventricular and aortic systolic pressure differ by %1 mmHg. Look for a valve gradient, and check the zero of both.</source>
        <translation>Le pressioni sistoliche ventricolare e aortica differiscono di %1 mmHg. Cercare un gradiente valvolare e controllare lo zero di entrambe.</translation>
    </message>
    <message>
        <source>No main result could be computed. See what each one is missing.</source>
        <translation>Non è stato possibile calcolare alcun risultato principale. Vedere che cosa manca a ciascuno.</translation>
    </message>
    <message>
        <source>Accepted beats</source>
        <translation>Battiti accettati</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 su %2</translation>
    </message>
    <message>
        <source>No pulse was found. Check that the right channel is chosen, or record again.</source>
        <translation>Nessun polso trovato. Controllare che sia scelto il canale giusto, o ripetere la registrazione.</translation>
    </message>
    <message>
        <source>The signal is cut off at its limit in %1 beats. Lower the gain and record again.</source>
        <translation>Il segnale è tagliato al suo limite in %1 battiti. Ridurre il guadagno e ripetere la registrazione.</translation>
    </message>
    <message>
        <source>The ECG is not readable and is not used. Check the electrodes and the channel.</source>
        <translation>L&apos;ECG non è leggibile e non viene usato. Controllare gli elettrodi e il canale.</translation>
    </message>
    <message>
        <source>The pulse does not follow the ECG. Check that both channels belong to this recording.</source>
        <translation>Il polso non segue l&apos;ECG. Controllare che entrambi i canali appartengano a questa registrazione.</translation>
    </message>
    <message>
        <source>The ECG shows pacing spikes. The method is not valid in paced rhythm: check the ECG.</source>
        <translation>L&apos;ECG mostra spike di stimolazione. Il metodo non è valido con ritmo da pacemaker: controllare l&apos;ECG.</translation>
    </message>
    <message>
        <source>The QRS is wide (%1 ms), so ICT and PEP are doubtful. Look for a bundle branch block or pacing on a 12-lead ECG.</source>
        <translation>Il QRS è largo (%1 ms), quindi ICT e PEP sono dubbi. Cercare un blocco di branca o una stimolazione su un ECG a 12 derivazioni.</translation>
    </message>
    <message>
        <source>Pulse height variation</source>
        <translation>Variazione di ampiezza</translation>
    </message>
    <message>
        <source>Baseline variation</source>
        <translation>Variazione della linea di base</translation>
    </message>
    <message>
        <source>Shape variation</source>
        <translation>Variazione di forma</translation>
    </message>
    <message>
        <source>A heart rate of %1 bpm is implausible. Check the sample rate and the beats.</source>
        <translation>Una frequenza cardiaca di %1 bpm non è plausibile. Controllare la frequenza di campionamento e i battiti.</translation>
    </message>
    <message>
        <source>The mean beat does not look like an arterial pulse. Check the channel, its polarity and the sensor&apos;s position.</source>
        <translation>Il battito medio non somiglia a un polso arterioso. Controllare il canale, la sua polarità e la posizione del sensore.</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Incisura</translation>
    </message>
    <message>
        <source>%1, in %2 % of beats</source>
        <translation>%1, nel %2 % dei battiti</translation>
    </message>
    <message>
        <source>The notch is unclear, and 10 ms move the SEVR by about five points. Check it on the mean beat.</source>
        <translation>L&apos;incisura è poco chiara, e 10 ms spostano il SEVR di circa cinque punti. Controllarla sul battito medio.</translation>
    </message>
    <message>
        <source>An ejection time of %1 ms is unusual at this heart rate. Check the foot, the notch and the sample rate.</source>
        <translation>Un tempo di eiezione di %1 ms è insolito a questa frequenza cardiaca. Controllare il piede, l&apos;incisura e la frequenza di campionamento.</translation>
    </message>
    <message>
        <source>Beat-to-beat RR change</source>
        <translation>Variazione RR tra battiti</translation>
    </message>
    <message>
        <source>Short and long cycles alternate, as in bigeminy, where the method is not valid. Repeat the exam in regular rhythm.</source>
        <translation>Cicli brevi e lunghi si alternano, come nel bigeminismo, in cui il metodo non è valido. Ripetere l&apos;esame in ritmo regolare.</translation>
    </message>
    <message>
        <source>The rhythm is irregular (%1 % from beat to beat). The method is not valid in atrial fibrillation: check the ECG.</source>
        <translation>Il ritmo è irregolare (%1 % da un battito all&apos;altro). Il metodo non è valido nella fibrillazione atriale: controllare l&apos;ECG.</translation>
    </message>
    <message>
        <source>A correction names a beat at %1 s, where there is none. Review the recording.</source>
        <translation>Una correzione indica un battito a %1 s, dove non ce n&apos;è alcuno. Rivedere la registrazione.</translation>
    </message>
    <message>
        <source>Check the value and its unit.</source>
        <translation>Controllare il valore e la sua unità.</translation>
    </message>
    <message>
        <source>It looks like centimetres: enter millimetres.</source>
        <translation>Sembrano centimetri: inserire millimetri.</translation>
    </message>
    <message>
        <source>It looks like metres: enter centimetres.</source>
        <translation>Sembrano metri: inserire centimetri.</translation>
    </message>
    <message>
        <source>It looks like g/L: enter g/dL.</source>
        <translation>Sembrano g/L: inserire g/dL.</translation>
    </message>
    <message>
        <source>%1 is %2, outside the possible %3 to %4. %5</source>
        <translation>%1: %2 è fuori dai valori possibili, da %3 a %4. %5</translation>
    </message>
    <message>
        <source>Systolic pressure (%1) must be at least 10 mmHg above diastolic (%2). Are they swapped?</source>
        <translation>La pressione sistolica (%1) deve superare di almeno 10 mmHg la diastolica (%2). Sono scambiate?</translation>
    </message>
    <message>
        <source>Mean pressure (%1) must lie between diastolic and systolic pressure.</source>
        <translation>La pressione media (%1) deve essere compresa tra la diastolica e la sistolica.</translation>
    </message>
    <message>
        <source>A cuff reading needs both systolic and diastolic pressure. Enter the other.</source>
        <translation>Una misura al bracciale richiede sia la sistolica sia la diastolica. Inserire l&apos;altra.</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Età</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altezza</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Carotid to sternal notch</source>
        <translation>Carotide–giugulo</translation>
    </message>
    <message>
        <source>Sternal notch to femoral</source>
        <translation>Giugulo–femorale</translation>
    </message>
    <message>
        <source>Carotid to femoral, direct</source>
        <translation>Carotide–femorale, diretta</translation>
    </message>
    <message>
        <source>Mean LV diastolic pressure</source>
        <translation>Pressione diastolica media VS</translation>
    </message>
    <message>
        <source>Isovolumic relaxation time</source>
        <translation>Rilasciamento isovolumetrico</translation>
    </message>
    <message>
        <source>Haemoglobin</source>
        <translation>Emoglobina</translation>
    </message>
    <message>
        <source>Oxygen saturation</source>
        <translation>Saturazione di ossigeno</translation>
    </message>
    <message>
        <source>Systolic pressure</source>
        <translation>Pressione sistolica</translation>
    </message>
    <message>
        <source>Diastolic pressure</source>
        <translation>Pressione diastolica</translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation>Pressione media</translation>
    </message>
    <message>
        <source>The birth date is after the exam&apos;s date. Correct one of them.</source>
        <translation>La data di nascita è successiva a quella dell&apos;esame. Correggere una delle due.</translation>
    </message>
    <message>
        <source>Distance between lines</source>
        <translation>Distanza tra le linee</translation>
    </message>
    <message>
        <source>Healthy adults under 45, mean ± 1.96 SD</source>
        <translation>Adulti sani sotto i 45 anni, media ± 1,96 DS</translation>
    </message>
    <message>
        <source>Healthy adults of 45 and over, mean ± 1.96 SD</source>
        <translation>Adulti sani dai 45 anni in su, media ± 1,96 DS</translation>
    </message>
    <message>
        <source>Critical value for subendocardial ischaemia</source>
        <translation>Valore critico per l&apos;ischemia subendocardica</translation>
    </message>
    <message>
        <source>%1 is %2, below 45 %, the critical value for subendocardial ischaemia.</source>
        <translation>Il %1 è %2, inferiore al 45 %, valore critico per l&apos;ischemia subendocardica.</translation>
    </message>
    <message>
        <source>%1 is %2, above 45 %, the critical value for subendocardial ischaemia.</source>
        <translation>Il %1 è %2, superiore al 45 %, valore critico per l&apos;ischemia subendocardica.</translation>
    </message>
    <message>
        <source>10th to 90th centile for this age and blood pressure</source>
        <translation>Dal 10° al 90° centile per questa età e pressione</translation>
    </message>
    <message>
        <source>10th to 90th centile for this age and blood pressure; only a guide, as it assumes 0.8 × the direct distance and intersecting tangents</source>
        <translation>Dal 10° al 90° centile per questa età e pressione; solo indicativo, perché presuppone 0,8 × la distanza diretta e le tangenti intersecanti</translation>
    </message>
    <message>
        <source>PWV is %1, above the guideline threshold of 10 m/s.</source>
        <translation>La PWV è %1, superiore alla soglia di 10 m/s delle linee guida.</translation>
    </message>
    <message>
        <source>PWV is %1, not above the guideline threshold of 10 m/s.</source>
        <translation>La PWV è %1, non superiore alla soglia di 10 m/s delle linee guida.</translation>
    </message>
    <message>
        <source>Outside the range of healthy adults, without correction for heart rate: %1.</source>
        <translation>Fuori dall&apos;intervallo degli adulti sani, senza correzione per la frequenza cardiaca: %1.</translation>
    </message>
    <message>
        <source>No thresholds or reference ranges exist for people under 18.</source>
        <translation>Non esistono soglie o intervalli di riferimento sotto i 18 anni.</translation>
    </message>
    <message>
        <source>Old-style and radial SEVR read higher than a catheter does, and no threshold applies to them.</source>
        <translation>Il SEVR vecchio e quello radiale risultano più alti di quello da catetere, e a essi non si applica alcuna soglia.</translation>
    </message>
    <message>
        <source>Local carotid stiffness has no established threshold; the carotid-femoral one does not apply to it.</source>
        <translation>La rigidità carotidea locale non ha una soglia stabilita; quella carotido-femorale non vi si applica.</translation>
    </message>
    <message>
        <source>An object in curly brackets is expected.</source>
        <translation>È atteso un oggetto tra parentesi graffe.</translation>
    </message>
    <message>
        <source>Text in quotes is expected.</source>
        <translation>È atteso un testo tra virgolette.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» non è un numero.</translation>
    </message>
    <message>
        <source>This key is required.</source>
        <translation>Questa chiave è obbligatoria.</translation>
    </message>
    <message>
        <source>“%1” is not a date in the form year-month-day, such as 2026-03-04.</source>
        <translation>«%1» non è una data nella forma anno-mese-giorno, come 2026-03-04.</translation>
    </message>
    <message>
        <source>Needs three or more lines and the distance between them.</source>
        <translation>Servono almeno tre linee e la distanza tra di esse.</translation>
    </message>
    <message>
        <source>Fewer than two beats travel evenly along the lines. Check that the first line is nearest the heart.</source>
        <translation>Meno di due battiti si propagano in modo uniforme lungo le linee. Controllare che la prima linea sia la più vicina al cuore.</translation>
    </message>
    <message>
        <source>Early reflections bias the foot; prefer the notch</source>
        <translation>Le riflessioni precoci falsano il piede; preferire l&apos;incisura</translation>
    </message>
    <message>
        <source>Needs the whole diameter, in a unit of length and between 2 and 20 mm.</source>
        <translation>Serve il diametro intero, in un&apos;unità di lunghezza e compreso tra 2 e 20 mm.</translation>
    </message>
    <message>
        <source>No stiffness fits these values. Check the cuff reading and the diameter&apos;s unit.</source>
        <translation>Nessuna rigidità è compatibile con questi valori. Controllare la misura al bracciale e l&apos;unità del diametro.</translation>
    </message>
    <message>
        <source>Area and pressure do not rise together here. Check the notch.</source>
        <translation>Qui area e pressione non salgono insieme. Controllare l&apos;incisura.</translation>
    </message>
    <message>
        <source>A second exponential does not fit better.</source>
        <translation>Un secondo esponenziale non migliora il modello.</translation>
    </message>
    <message>
        <source>Carotid</source>
        <translation>Carotide</translation>
    </message>
    <message>
        <source>Femoral</source>
        <translation>Femorale</translation>
    </message>
    <message>
        <source>Brachial</source>
        <translation>Brachiale</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radiale</translation>
    </message>
    <message>
        <source>Aorta</source>
        <translation>Aorta</translation>
    </message>
    <message>
        <source>Left ventricle</source>
        <translation>Ventricolo sinistro</translation>
    </message>
    <message>
        <source>Carotid diameter</source>
        <translation>Diametro carotideo</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non indicato</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Femmina</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Maschio</translation>
    </message>
    <message>
        <source>QRS onset</source>
        <translation>Inizio QRS</translation>
    </message>
    <message>
        <source>Foot</source>
        <translation>Piede</translation>
    </message>
    <message>
        <source>Inflection</source>
        <translation>Flesso</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Picco</translation>
    </message>
    <message>
        <source>Intersecting tangents</source>
        <translation>Tangenti intersecanti</translation>
    </message>
    <message>
        <source>20 % of the upstroke</source>
        <translation>20 % della salita</translation>
    </message>
    <message>
        <source>Second-derivative maximum</source>
        <translation>Massimo della derivata seconda</translation>
    </message>
    <message>
        <source>Brachial waveform, else regression</source>
        <translation>Onda brachiale, o regressione</translation>
    </message>
    <message>
        <source>Regression on DBP and sex</source>
        <translation>Regressione su PAD e sesso</translation>
    </message>
    <message>
        <source>DBP + PP/3</source>
        <translation>PAD + PP/3</translation>
    </message>
    <message>
        <source>DBP + 40 % of PP</source>
        <translation>PAD + 40 % della PP</translation>
    </message>
    <message>
        <source>DBP + 41.2 % of PP</source>
        <translation>PAD + 41,2 % della PP</translation>
    </message>
    <message>
        <source>DBP + PP/3 + 5 mmHg</source>
        <translation>PAD + PP/3 + 5 mmHg</translation>
    </message>
    <message>
        <source>Exponential relaxation, τ = 44 ms</source>
        <translation>Rilasciamento esponenziale, τ = 44 ms</translation>
    </message>
    <message>
        <source>ICT × ESBP / DBP</source>
        <translation>ICT × ESBP / PAD</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Fibrillazione atriale</translation>
    </message>
    <message>
        <source>Bigeminy</source>
        <translation>Bigeminismo</translation>
    </message>
    <message>
        <source>Paced rhythm</source>
        <translation>Ritmo da pacemaker</translation>
    </message>
    <message>
        <source>Aortic stenosis</source>
        <translation>Stenosi aortica</translation>
    </message>
    <message>
        <source>Obstructive or severe cardiomyopathy</source>
        <translation>Cardiomiopatia ostruttiva o grave</translation>
    </message>
    <message>
        <source>Severe mitral regurgitation</source>
        <translation>Insufficienza mitralica grave</translation>
    </message>
    <message>
        <source>Left bundle branch block</source>
        <translation>Blocco di branca sinistra</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Rileva</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Punto decimale</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Virgola decimale</translation>
    </message>
    <message>
        <source>arbitrary units</source>
        <translation>unità arbitrarie</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Buona</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Discreta</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Scarsa</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>misurato</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>stimato</translation>
    </message>
    <message>
        <source>entered</source>
        <translation>inserito</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Accettato</translation>
    </message>
    <message>
        <source>Cut off by the end of the recording</source>
        <translation>Troncato dalla fine della registrazione</translation>
    </message>
    <message>
        <source>Gap in the signal</source>
        <translation>Interruzione del segnale</translation>
    </message>
    <message>
        <source>No R wave before it</source>
        <translation>Non preceduto da un&apos;onda R</translation>
    </message>
    <message>
        <source>Ectopic</source>
        <translation>Extrasistole</translation>
    </message>
    <message>
        <source>Cut short by an ectopic beat</source>
        <translation>Accorciato da un&apos;extrasistole</translation>
    </message>
    <message>
        <source>After an ectopic beat</source>
        <translation>Dopo un&apos;extrasistole</translation>
    </message>
    <message>
        <source>Next to a pause or a missed beat</source>
        <translation>Accanto a una pausa o a un battito perso</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Saturato</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefatto</translation>
    </message>
    <message>
        <source>Odd shape</source>
        <translation>Forma anomala</translation>
    </message>
    <message>
        <source>Excluded by the reviewer</source>
        <translation>Escluso dal revisore</translation>
    </message>
    <message>
        <source>clear trough</source>
        <translation>minimo netto</translation>
    </message>
    <message>
        <source>bend without a trough</source>
        <translation>curvatura senza minimo</translation>
    </message>
    <message>
        <source>two candidates</source>
        <translation>due candidati</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>non trovata</translation>
    </message>
    <message>
        <source>Start of contraction</source>
        <translation>Inizio della contrazione</translation>
    </message>
    <message>
        <source>Steepest fall</source>
        <translation>Massima discesa</translation>
    </message>
    <message>
        <source>Needs a recording: %1.</source>
        <translation>Serve una registrazione: %1.</translation>
    </message>
    <message>
        <source>Too few acceptable beats in a recording: %1.</source>
        <translation>Troppo pochi battiti accettabili in una registrazione: %1.</translation>
    </message>
    <message>
        <source>Needs a cuff reading, or a recording in mmHg.</source>
        <translation>Serve una misura al bracciale, oppure una registrazione in mmHg.</translation>
    </message>
    <message>
        <source>No notch was found. Place it on the mean beat, or record again.</source>
        <translation>Nessuna incisura trovata. Posizionarla sul battito medio, o ripetere la registrazione.</translation>
    </message>
    <message>
        <source>No inflection was found. Place it on the mean beat if you can see it.</source>
        <translation>Nessun flesso trovato. Posizionarlo sul battito medio, se è visibile.</translation>
    </message>
    <message>
        <source>From the entered mean pressure</source>
        <translation>Dalla pressione media inserita</translation>
    </message>
    <message>
        <source>From the mean brachial beat</source>
        <translation>Dal battito brachiale medio</translation>
    </message>
    <message>
        <source>The formula has no result for these values. Check the landmarks and the inputs.</source>
        <translation>La formula non ha risultato per questi valori. Controllare i reperi e i dati inseriti.</translation>
    </message>
    <message>
        <source>Cuff systolic ± %1 mmHg</source>
        <translation>Sistolica al bracciale ± %1 mmHg</translation>
    </message>
    <message>
        <source>Cuff diastolic ± %1 mmHg</source>
        <translation>Diastolica al bracciale ± %1 mmHg</translation>
    </message>
    <message>
        <source>LVDP ± %1 mmHg</source>
        <translation>LVDP ± %1 mmHg</translation>
    </message>
    <message>
        <source>IRT ± %1 ms</source>
        <translation>IRT ± %1 ms</translation>
    </message>
    <message>
        <source>Notch ± %1 ms</source>
        <translation>Incisura ± %1 ms</translation>
    </message>
    <message>
        <source>Travel time from the valve ± %1 ms</source>
        <translation>Transito dalla valvola ± %1 ms</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Non c&apos;è una colonna «%1». Le colonne sono: %2.</translation>
    </message>
    <message>
        <source>The table needs a row of column names and at least one row of values.</source>
        <translation>La tabella richiede una riga con i nomi delle colonne e almeno una riga di valori.</translation>
    </message>
    <message>
        <source>Line %1 has %2 values where the other rows have %3. Correct the line.</source>
        <translation>La riga %1 ha %2 valori, mentre le altre ne hanno %3. Correggere la riga.</translation>
    </message>
    <message>
        <source>This seems to be %1, not a recording that Subendo can read. Export the waveform as text (CSV) or EDF.</source>
        <translation>Sembra %1, non una registrazione che Subendo possa leggere. Esportare il tracciato come testo (CSV) o EDF.</translation>
    </message>
    <message>
        <source>The file is empty. Export the recording again.</source>
        <translation>Il file è vuoto. Esportare di nuovo la registrazione.</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>un documento PDF</translation>
    </message>
    <message>
        <source>a picture</source>
        <translation>un&apos;immagine</translation>
    </message>
    <message>
        <source>a database</source>
        <translation>un database</translation>
    </message>
    <message>
        <source>a compressed file</source>
        <translation>un file compresso</translation>
    </message>
    <message>
        <source>an XML, HTML or RTF document</source>
        <translation>un documento XML, HTML o RTF</translation>
    </message>
    <message>
        <source>an exam file or other JSON</source>
        <translation>un file d&apos;esame o un altro JSON</translation>
    </message>
    <message>
        <source>a binary file of an unknown kind</source>
        <translation>un file binario di tipo sconosciuto</translation>
    </message>
    <message>
        <source>The file holds no samples. Export the recording again, with its waveforms.</source>
        <translation>Il file non contiene campioni. Esportare di nuovo la registrazione, con i tracciati.</translation>
    </message>
    <message>
        <source>Time goes backwards at data row %1. Sort the rows by time.</source>
        <translation>Il tempo torna indietro alla riga di dati %1. Ordinare le righe per tempo.</translation>
    </message>
    <message>
        <source>The time column has no unit and is read as milliseconds, which gives %1 Hz. Check that rate.</source>
        <translation>La colonna del tempo non ha unità ed è letta in millisecondi, il che dà %1 Hz. Controllare questa frequenza.</translation>
    </message>
    <message>
        <source>This seems to be a table of results, with no waveform. Export the raw waveform from the device, with one row for each sample.</source>
        <translation>Sembra una tabella di risultati, senza tracciato. Esportare dal dispositivo il tracciato grezzo, con una riga per campione.</translation>
    </message>
    <message>
        <source>The sample rate, %1 Hz, is taken from the lines above the table. Check it.</source>
        <translation>La frequenza di campionamento, %1 Hz, è presa dalle righe sopra la tabella. Controllarla.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1</source>
        <translation>Impossibile scrivere il file: %1</translation>
    </message>
    <message>
        <source>The folder cannot be created. Check its place and your permissions.</source>
        <translation>Impossibile creare la cartella. Controllare il percorso e i permessi.</translation>
    </message>
    <message>
        <source>The folder is not empty. Choose a new one, so that nothing is overwritten.</source>
        <translation>La cartella non è vuota. Sceglierne una nuova, per non sovrascrivere nulla.</translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation>Il file non esiste.</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>Questa è una cartella o un dispositivo, non un file.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1</source>
        <translation>Impossibile aprire il file: %1</translation>
    </message>
    <message>
        <source>The file is larger than 16 GiB. Export a shorter stretch or fewer channels.</source>
        <translation>Il file supera i 16 GiB. Esportare un tratto più breve o meno canali.</translation>
    </message>
    <message>
        <source>The recording exceeds the limits of 512 channels, 250 million samples a channel and 1000 million in all. Export a shorter stretch or fewer channels.</source>
        <translation>La registrazione supera i limiti di 512 canali, 250 milioni di campioni per canale e 1000 milioni in tutto. Esportare un tratto più breve o meno canali.</translation>
    </message>
    <message>
        <source>The recording is almost all gaps. Export the stretch that holds the signal.</source>
        <translation>La registrazione è fatta quasi solo di interruzioni. Esportare il tratto che contiene il segnale.</translation>
    </message>
    <message>
        <source>The file is shorter than its header says, so it seems to be truncated. Copy or export it again.</source>
        <translation>Il file è più corto di quanto dichiari l&apos;intestazione, quindi sembra troncato. Copiarlo o esportarlo di nuovo.</translation>
    </message>
    <message>
        <source>The header is damaged at “%1”. Export the recording again.</source>
        <translation>L&apos;intestazione è danneggiata in «%1». Esportare di nuovo la registrazione.</translation>
    </message>
    <message>
        <source>The file&apos;s own sample rate is %1 Hz, not the given %2 Hz. Leave the rate out, or correct it.</source>
        <translation>La frequenza di campionamento del file è %1 Hz, non i %2 Hz indicati. Omettere la frequenza, o correggerla.</translation>
    </message>
    <message>
        <source>The file&apos;s own sample rate, %1 Hz, is used in place of the given %2 Hz. Check which is right.</source>
        <translation>Viene usata la frequenza di campionamento del file, %1 Hz, al posto dei %2 Hz indicati. Controllare quale sia giusta.</translation>
    </message>
    <message>
        <source>The sample rate must be a positive number of Hz.</source>
        <translation>La frequenza di campionamento deve essere un numero positivo di Hz.</translation>
    </message>
    <message>
        <source>Several channels are called “%1”. Give its number: %2.</source>
        <translation>Più canali si chiamano «%1». Indicarne il numero: %2.</translation>
    </message>
    <message>
        <source>There is no channel “%1”. The channels are: %2.</source>
        <translation>Non c&apos;è un canale «%1». I canali sono: %2.</translation>
    </message>
    <message>
        <source>Choose a block from 1 to %1, with “block” in the exam file or --block.</source>
        <translation>Scegliere un blocco da 1 a %1, con «block» nel file d&apos;esame o con --block.</translation>
    </message>
    <message>
        <source>%1 Say so with “decimal_mark” in the exam file or --decimal-mark: point or comma.</source>
        <translation>%1 Indicarlo con «decimal_mark» nel file d&apos;esame o con --decimal-mark: point oppure comma.</translation>
    </message>
    <message>
        <source>In “%1” it is not clear which mark is the decimal one.</source>
        <translation>In «%1» non è chiaro quale sia il separatore decimale.</translation>
    </message>
    <message>
        <source>The file is text, but holds no columns of numbers. Export the waveform itself, with one row for each sample.</source>
        <translation>Il file è di testo, ma non contiene colonne di numeri. Esportare il tracciato stesso, con una riga per campione.</translation>
    </message>
    <message>
        <source>Everything from line %1 on is not data and is left out. Check that the file is complete.</source>
        <translation>Dalla riga %1 in poi non ci sono dati, e tutto viene ignorato. Controllare che il file sia completo.</translation>
    </message>
    <message>
        <source>Empty lines are skipped. If they stand for missing samples, write NaN in them.</source>
        <translation>Le righe vuote vengono saltate. Se indicano campioni mancanti, scrivervi NaN.</translation>
    </message>
    <message>
        <source>Line %1, column %2: “%3” is not a number. Correct the cell, or leave it empty.</source>
        <translation>Riga %1, colonna %2: «%3» non è un numero. Correggere la cella, o lasciarla vuota.</translation>
    </message>
    <message>
        <source>The time stamps are uneven, so the samples are interpolated to %1 Hz. Check that the stamps are the true sampling times.</source>
        <translation>I tempi non sono equidistanti, quindi i campioni sono interpolati a %1 Hz. Controllare che siano i veri istanti di campionamento.</translation>
    </message>
    <message>
        <source>Data row %1 has no time. Fill it in, or delete the row.</source>
        <translation>La riga di dati %1 non ha il tempo. Inserirlo, o eliminare la riga.</translation>
    </message>
    <message>
        <source>The file does not give its sample rate. Give it with “rate_hz” in the exam file or --rate.</source>
        <translation>Il file non indica la frequenza di campionamento. Indicarla con «rate_hz» nel file d&apos;esame o con --rate.</translation>
    </message>
    <message>
        <source>Channel “%1” has %2 samples a second, and landmarks need 100 to 100000. Check the time column&apos;s unit, or export at another rate.</source>
        <translation>Il canale «%1» ha %2 campioni al secondo, e per i reperi ne servono da 100 a 100000. Controllare l&apos;unità della colonna del tempo, o esportare a un&apos;altra frequenza.</translation>
    </message>
    <message>
        <source>Channel “%1” lasts %2 s, and less than a second of it lies in the chosen stretch. Choose or export a longer one.</source>
        <translation>Il canale «%1» dura %2 s, e meno di un secondo cade nel tratto scelto. Sceglierne o esportarne uno più lungo.</translation>
    </message>
    <message>
        <source>The diameter lines differ in length or sample rate. Choose lines of one acquisition.</source>
        <translation>Le linee del diametro differiscono per durata o frequenza di campionamento. Scegliere linee della stessa acquisizione.</translation>
    </message>
    <message>
        <source>The unit “%1” is unknown. Use mmHg, kPa, cmH2O, mm, µm or au.</source>
        <translation>L&apos;unità «%1» è sconosciuta. Usare mmHg, kPa, cmH2O, mm, µm oppure au.</translation>
    </message>
    <message>
        <source>Channel “%1” is chosen as both pulse and ECG. Choose another for one of them.</source>
        <translation>Il canale «%1» è scelto sia come polso sia come ECG. Sceglierne un altro per uno dei due.</translation>
    </message>
    <message>
        <source>The file gives no unit. Its values fit mmHg and are read as that; set the unit if they are not.</source>
        <translation>Il file non indica l&apos;unità. I valori sono compatibili con i mmHg e sono letti come tali; impostare l&apos;unità se non lo sono.</translation>
    </message>
    <message>
        <source>The compressed samples are damaged. Copy or export the record again.</source>
        <translation>I campioni compressi sono danneggiati. Copiare o esportare di nuovo la registrazione.</translation>
    </message>
    <message>
        <source>WFDB format %1 is not supported. Convert the record to format 16.</source>
        <translation>Il formato WFDB %1 non è supportato. Convertire la registrazione nel formato 16.</translation>
    </message>
    <message>
        <source>Patient created</source>
        <translation>Paziente creato</translation>
    </message>
    <message>
        <source>Patient edited</source>
        <translation>Paziente modificato</translation>
    </message>
    <message>
        <source>Patients merged</source>
        <translation>Pazienti uniti</translation>
    </message>
    <message>
        <source>Patient deleted</source>
        <translation>Paziente eliminato</translation>
    </message>
    <message>
        <source>Exam saved</source>
        <translation>Esame salvato</translation>
    </message>
    <message>
        <source>Exam signed</source>
        <translation>Esame firmato</translation>
    </message>
    <message>
        <source>Exam moved</source>
        <translation>Esame spostato</translation>
    </message>
    <message>
        <source>Draft deleted</source>
        <translation>Bozza eliminata</translation>
    </message>
    <message>
        <source>This database belongs to another program. Choose a Subendo database, or a new file name.</source>
        <translation>Questo database appartiene a un altro programma. Scegliere un database di Subendo, o un nuovo nome di file.</translation>
    </message>
    <message>
        <source>A newer version of Subendo wrote this database, which is left untouched. Update Subendo to open it.</source>
        <translation>Questo database è stato scritto da una versione più recente di Subendo e non viene toccato. Aggiornare Subendo per aprirlo.</translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation>Il database segnala: %1</translation>
    </message>
    <message>
        <source>Another program, or another Subendo window, holds the database. Nothing was changed; try again when it has finished.</source>
        <translation>Un altro programma, o un&apos;altra finestra di Subendo, sta usando il database. Nulla è stato modificato; riprovare quando avrà finito.</translation>
    </message>
    <message>
        <source>The database is read-only. Nothing was changed; check the permissions of the file and its folder.</source>
        <translation>Il database è in sola lettura. Nulla è stato modificato; controllare i permessi del file e della sua cartella.</translation>
    </message>
    <message>
        <source>The disk is full or failing. Nothing was changed; free some space and try again.</source>
        <translation>Il disco è pieno o guasto. Nulla è stato modificato; liberare spazio e riprovare.</translation>
    </message>
    <message>
        <source>The file is damaged or is not a database. It is left untouched; restore a backup.</source>
        <translation>Il file è danneggiato o non è un database. Non viene toccato; ripristinare un backup.</translation>
    </message>
    <message>
        <source>The database cannot be opened. Check the permissions of the file and its folder.</source>
        <translation>Impossibile aprire il database. Controllare i permessi del file e della sua cartella.</translation>
    </message>
    <message>
        <source>A backup cannot replace the database itself. Choose another name.</source>
        <translation>Un backup non può sostituire il database stesso. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>This is not a sound backup that this version can open. Nothing was changed.</source>
        <translation>Questo non è un backup integro che questa versione possa aprire. Nulla è stato modificato.</translation>
    </message>
    <message>
        <source>There is no exam %1, or no such revision of it, in the database.</source>
        <translation>Nel database non c&apos;è l&apos;esame %1, o la revisione richiesta.</translation>
    </message>
    <message>
        <source>An exam in the history needs a date. Enter one.</source>
        <translation>Un esame nello storico richiede una data. Inserirla.</translation>
    </message>
    <message>
        <source>Only a draft can be deleted. A signed exam can be moved to another patient.</source>
        <translation>Si può eliminare solo una bozza. Un esame firmato può essere spostato a un altro paziente.</translation>
    </message>
    <message>
        <source>The database has another person under this ID. %1 Correct the ID or the details.</source>
        <translation>Nel database c&apos;è un&apos;altra persona con questo ID. %1 Correggere l&apos;ID o i dati.</translation>
    </message>
    <message>
        <source>%1 may be the same person. Merge the two if so.</source>
        <translation>%1 potrebbe essere la stessa persona. In tal caso unire le due schede.</translation>
    </message>
    <message>
        <source>A patient in the history needs an ID. Enter one.</source>
        <translation>Un paziente nello storico richiede un ID. Inserirlo.</translation>
    </message>
    <message>
        <source>The exam has no date and is filed under today&apos;s. Correct it in the window if need be.</source>
        <translation>L&apos;esame non ha data ed è archiviato con quella di oggi. Se necessario, correggerla nella finestra.</translation>
    </message>
    <message>
        <source>The same recordings are already in exam %1 of %2. Check that this is intended.</source>
        <translation>Le stesse registrazioni sono già nell&apos;esame %1 di %2. Controllare che sia voluto.</translation>
    </message>
    <message>
        <source>%1 differs: “%2” and “%3”.</source>
        <translation>%1 non coincide: «%2» e «%3».</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Data di nascita</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sesso</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>ID paziente</translation>
    </message>
    <message>
        <source>This ID already belongs to %1. Choose that patient, or enter another ID.</source>
        <translation>Questo ID appartiene già a %1. Scegliere quel paziente, o inserire un altro ID.</translation>
    </message>
    <message>
        <source>Choose two different patients to merge.</source>
        <translation>Scegliere due pazienti diversi da unire.</translation>
    </message>
    <message>
        <source>The patient is no longer in the database. Choose or create one.</source>
        <translation>Il paziente non è più nel database. Sceglierne o crearne uno.</translation>
    </message>
    <message>
        <source>The stored exam is damaged. Restore a backup.</source>
        <translation>L&apos;esame archiviato è danneggiato. Ripristinare un backup.</translation>
    </message>
    <message>
        <source>%1 (95 % CI %2 to %3)</source>
        <translation>%1 (IC 95 %: da %2 a %3)</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Coppie</translation>
    </message>
    <message>
        <source>%1 (left out: %2 poor, %3 without a value or partner)</source>
        <translation>%1 (esclusi: %2 di qualità scarsa, %3 senza valore o corrispondente)</translation>
    </message>
    <message>
        <source>Bias, first minus second</source>
        <translation>Bias, primo meno secondo</translation>
    </message>
    <message>
        <source>Lower limit of agreement</source>
        <translation>Limite inferiore di concordanza</translation>
    </message>
    <message>
        <source>Upper limit of agreement</source>
        <translation>Limite superiore di concordanza</translation>
    </message>
    <message>
        <source>Correlation (r)</source>
        <translation>Correlazione (r)</translation>
    </message>
    <message>
        <source>Repeatability coefficient</source>
        <translation>Coefficiente di ripetibilità</translation>
    </message>
    <message>
        <source>Coefficient of variation, %</source>
        <translation>Coefficiente di variazione, %</translation>
    </message>
    <message>
        <source>“%1” stands in more than one row, so the tables cannot be matched. Give the reference table a date or exam column.</source>
        <translation>«%1» compare in più di una riga, quindi le tabelle non possono essere abbinate. Aggiungere alla tabella di riferimento una colonna date o exam.</translation>
    </message>
    <message>
        <source>No exam matches the selection.</source>
        <translation>Nessun esame corrisponde alla selezione.</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Export a shorter recording.</source>
        <translation>La memoria non è sufficiente. Esportare una registrazione più breve.</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Errore interno: %1</translation>
    </message>
    <message>
        <source>dd</source>
        <translation>gg</translation>
    </message>
    <message>
        <source>yyyy</source>
        <translation>aaaa</translation>
    </message>
    <message>
        <source>The copy that guards against a crash could not be written, so save your work. %1</source>
        <translation>Non è stato possibile scrivere la copia di sicurezza contro gli arresti imprevisti: salvare il lavoro. %1</translation>
    </message>
    <message>
        <source>The file&apos;s channels</source>
        <translation>I canali del file</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Campioni</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>È giusta</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Come nel file</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inizio</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fine</translation>
    </message>
    <message>
        <source>Stretch, s</source>
        <translation>Tratto, s</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>First line</source>
        <translation>Prima linea</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Polso</translation>
    </message>
    <message>
        <source>Use these details</source>
        <translation>Usa questi dati</translation>
    </message>
    <message>
        <source>Remember these choices for files like this</source>
        <translation>Ricorda queste scelte per i file di questo tipo</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importa</translation>
    </message>
    <message>
        <source>Import recordings</source>
        <translation>Importa registrazioni</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Registrazioni</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Aggiungi file…</translation>
    </message>
    <message>
        <source>Choose recordings</source>
        <translation>Scegli le registrazioni</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Take another site from this file</source>
        <translation>Prendi un&apos;altra sede da questo file</translation>
    </message>
    <message>
        <source>Drag across the plot to take only a stretch. Hold Ctrl and scroll to zoom.</source>
        <translation>Trascinare sul grafico per prendere solo un tratto. Tenere premuto Ctrl e usare la rotellina per lo zoom.</translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation>Lettura della registrazione…</translation>
    </message>
    <message>
        <source>Add a file that holds a pulse.</source>
        <translation>Aggiungere un file che contenga un polso.</translation>
    </message>
    <message>
        <source>Without an ECG there is no ICT, PEP or new SEVR.</source>
        <translation>Senza ECG non si ottengono ICT, PEP e SEVR nuovo.</translation>
    </message>
    <message>
        <source>The file seems to be from another patient than the open one. %1</source>
        <translation>Il file sembra di un paziente diverso da quello aperto. %1</translation>
    </message>
    <message>
        <source>The file names a patient: %1</source>
        <translation>Il file indica un paziente: %1</translation>
    </message>
    <message>
        <source>Import anyway</source>
        <translation>Importa comunque</translation>
    </message>
    <message>
        <source>Two sites use the same stretch of one channel. Drag across the plot to give each its own.</source>
        <translation>Due sedi usano lo stesso tratto di un canale. Trascinare sul grafico per dare a ciascuna il proprio.</translation>
    </message>
    <message>
        <source>Choose the pulse channel.</source>
        <translation>Scegliere il canale del polso.</translation>
    </message>
    <message>
        <source>The pulse and the ECG must be different channels.</source>
        <translation>Il polso e l&apos;ECG devono essere canali diversi.</translation>
    </message>
    <message>
        <source>The file does not give its sample rate. Enter it.</source>
        <translation>Il file non indica la frequenza di campionamento. Inserirla.</translation>
    </message>
    <message>
        <source>The file does not give its sample rate, and every time depends on it. Correct the proposal, or tick it as right.</source>
        <translation>Il file non indica la frequenza di campionamento, da cui dipendono tutti i tempi. Correggere la proposta, o confermare che è giusta.</translation>
    </message>
    <message>
        <source>Enter the distance between the lines.</source>
        <translation>Inserire la distanza tra le linee.</translation>
    </message>
    <message>
        <source>The files seem to be from different people. %1</source>
        <translation>I file sembrano di persone diverse. %1</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Pressione al bracciale</translation>
    </message>
    <message>
        <source>Add a reading</source>
        <translation>Aggiungi una misura</translation>
    </message>
    <message>
        <source>Remove the reading</source>
        <translation>Rimuovi la misura</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Misura %1</translation>
    </message>
    <message>
        <source>Average %1 / %2</source>
        <translation>Media %1 / %2</translation>
    </message>
    <message>
        <source>Sketch of the distances</source>
        <translation>Schema delle distanze</translation>
    </message>
    <message>
        <source>Sternal notch</source>
        <translation>Giugulo</translation>
    </message>
    <message>
        <source>years</source>
        <translation>anni</translation>
    </message>
    <message>
        <source>Write the date as %1.</source>
        <translation>Scrivere la data come %1.</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paziente</translation>
    </message>
    <message>
        <source>Edit the patient&apos;s record…</source>
        <translation>Modifica la scheda…</translation>
    </message>
    <message>
        <source>Exam date</source>
        <translation>Data dell&apos;esame</translation>
    </message>
    <message>
        <source>Tape distances</source>
        <translation>Distanze al metro</translation>
    </message>
    <message>
        <source>PWV uses 0.8 × C or, without C, B − A. ICT uses A.</source>
        <translation>La PWV usa 0,8 × C oppure, senza C, B − A. L&apos;ICT usa A.</translation>
    </message>
    <message>
        <source>Measured otherwise (optional)</source>
        <translation>Misurati in altro modo (facoltativi)</translation>
    </message>
    <message>
        <source>Conditions that limit the method</source>
        <translation>Condizioni che limitano il metodo</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Metodi</translation>
    </message>
    <message>
        <source>Add recordings…</source>
        <translation>Aggiungi registrazioni…</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambia</translation>
    </message>
    <message>
        <source>Give it a cuff reading of its own</source>
        <translation>Assegna una propria misura al bracciale</translation>
    </message>
    <message>
        <source>It is really</source>
        <translation>In realtà è</translation>
    </message>
    <message>
        <source>Change site</source>
        <translation>Cambia sede</translation>
    </message>
    <message>
        <source>Remove recording</source>
        <translation>Rimuovi la registrazione</translation>
    </message>
    <message>
        <source>%1: %2 s, %3 Hz, with ECG</source>
        <translation>%1: %2 s, %3 Hz, con ECG</translation>
    </message>
    <message>
        <source>%1: %2 s, %3 Hz, no ECG</source>
        <translation>%1: %2 s, %3 Hz, senza ECG</translation>
    </message>
    <message>
        <source>Signed by %1</source>
        <translation>Firmato da %1</translation>
    </message>
    <message>
        <source>Draft by %1</source>
        <translation>Bozza di %1</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Visite</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Andamento</translation>
    </message>
    <message>
        <source>Mean beats</source>
        <translation>Battiti medi</translation>
    </message>
    <message>
        <source>Save to the patient&apos;s history</source>
        <translation>Salva nello storico del paziente</translation>
    </message>
    <message>
        <source>Select two visits to overlay their mean beats.</source>
        <translation>Selezionare due visite per sovrapporne i battiti medi.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Apri</translation>
    </message>
    <message>
        <source>Audit trail…</source>
        <translation>Registro delle modifiche…</translation>
    </message>
    <message>
        <source>This exam is not in a patient&apos;s history yet. Once it is, their visits and trends appear here.</source>
        <translation>Questo esame non è ancora nello storico di un paziente. Quando lo sarà, qui compariranno le sue visite e l&apos;andamento.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisione</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualità</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Modifica paziente</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Nuovo paziente</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Write the birth date as %1; it cannot lie in the future.</source>
        <translation>Scrivere la data di nascita come %1; non può essere nel futuro.</translation>
    </message>
    <message>
        <source>This may be a patient who is already here: %1</source>
        <translation>Potrebbe essere un paziente già presente: %1</translation>
    </message>
    <message>
        <source>Choose a patient</source>
        <translation>Scegli un paziente</translation>
    </message>
    <message>
        <source>Search by name or ID</source>
        <translation>Cerca per nome o ID</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Pazienti</translation>
    </message>
    <message>
        <source>New patient…</source>
        <translation>Nuovo paziente…</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Registro delle modifiche</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quando</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Chi</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Che cosa</translation>
    </message>
    <message>
        <source>Exam</source>
        <translation>Esame</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Dettagli</translation>
    </message>
    <message>
        <source>Type more to narrow the list.</source>
        <translation>Scrivere altro per restringere l&apos;elenco.</translation>
    </message>
    <message>
        <source>No patients yet.</source>
        <translation>Ancora nessun paziente.</translation>
    </message>
    <message>
        <source>Nobody matches.</source>
        <translation>Nessuna corrispondenza.</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Firmato</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Bozza</translation>
    </message>
    <message>
        <source>ms from R</source>
        <translation>ms da R</translation>
    </message>
    <message>
        <source>ms from the upstroke</source>
        <translation>ms dalla salita</translation>
    </message>
    <message>
        <source>Save plot</source>
        <translation>Salva il grafico</translation>
    </message>
    <message>
        <source>ms from the foot</source>
        <translation>ms dal piede</translation>
    </message>
    <message>
        <source>% of the pulse height</source>
        <translation>% dell&apos;ampiezza del polso</translation>
    </message>
    <message>
        <source>Bland-Altman, with 95 % confidence bands</source>
        <translation>Bland-Altman, con bande di confidenza al 95 %</translation>
    </message>
    <message>
        <source>Mean of the two</source>
        <translation>Media dei due</translation>
    </message>
    <message>
        <source>First minus second</source>
        <translation>Primo meno secondo</translation>
    </message>
    <message>
        <source>How far the new SEVR would move, in points</source>
        <translation>Di quanto si sposterebbe il SEVR nuovo, in punti</translation>
    </message>
    <message>
        <source>Light: if the true value is lower. Dark: if it is higher.</source>
        <translation>Chiaro: se il valore vero è più basso. Scuro: se è più alto.</translation>
    </message>
    <message>
        <source>PWV by age: median and 10th to 90th centile at %1 mmHg</source>
        <translation>PWV per età: mediana e 10°–90° centile a %1 mmHg</translation>
    </message>
    <message>
        <source>Only a guide: the centiles assume 0.8 × the direct distance and tangents.</source>
        <translation>Solo indicativo: i centili presuppongono 0,8 × la distanza diretta e le tangenti.</translation>
    </message>
    <message>
        <source>ms from the start of contraction</source>
        <translation>ms dall&apos;inizio della contrazione</translation>
    </message>
    <message>
        <source>mmHg above the foot</source>
        <translation>mmHg sopra il piede</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Misurata</translation>
    </message>
    <message>
        <source>%1 beats, r² = %2</source>
        <translation>%1 battiti, r² = %2</translation>
    </message>
    <message>
        <source>mm along the artery</source>
        <translation>mm lungo l&apos;arteria</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Pressure-area loop; dashed: one exponential, dotted: two</source>
        <translation>Curva pressione-area; tratteggio: un esponenziale, puntini: due</translation>
    </message>
    <message>
        <source>Not reliable</source>
        <translation>Non affidabile</translation>
    </message>
    <message>
        <source>demand</source>
        <translation>fabbisogno</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>apporto</translation>
    </message>
    <message>
        <source>%1 moved by %2 ms on all beats</source>
        <translation>%1: spostamento di %2 ms su tutti i battiti</translation>
    </message>
    <message>
        <source>%1 moved on single beats: %2</source>
        <translation>%1: spostamenti su singoli battiti: %2</translation>
    </message>
    <message>
        <source>beats added: %1</source>
        <translation>battiti aggiunti: %1</translation>
    </message>
    <message>
        <source>beats deleted: %1</source>
        <translation>battiti eliminati: %1</translation>
    </message>
    <message>
        <source>beats excluded: %1</source>
        <translation>battiti esclusi: %1</translation>
    </message>
    <message>
        <source>beats restored: %1</source>
        <translation>battiti reinclusi: %1</translation>
    </message>
    <message>
        <source>stretches excluded: %1</source>
        <translation>tratti esclusi: %1</translation>
    </message>
    <message>
        <source>ECG flipped</source>
        <translation>ECG capovolto</translation>
    </message>
    <message>
        <source>No corrections by hand.</source>
        <translation>Nessuna correzione manuale.</translation>
    </message>
    <message>
        <source>Corrected by hand: %1.</source>
        <translation>Correzioni manuali: %1.</translation>
    </message>
    <message>
        <source>Landmarks not confirmed.</source>
        <translation>Reperi non confermati.</translation>
    </message>
    <message>
        <source>Landmarks confirmed.</source>
        <translation>Reperi confermati.</translation>
    </message>
    <message>
        <source>There is no whole beat to average.</source>
        <translation>Non c&apos;è alcun battito intero da mediare.</translation>
    </message>
    <message>
        <source>Beats and landmarks</source>
        <translation>Battiti e reperi</translation>
    </message>
    <message>
        <source>Accepted beats lie behind their mean. A hollow mark shows where a corrected landmark was detected.</source>
        <translation>I battiti accettati sono dietro la loro media. Un segno vuoto indica dove era stato rilevato un repere corretto.</translation>
    </message>
    <message>
        <source>Reference ranges: %1.</source>
        <translation>Intervalli di riferimento: %1.</translation>
    </message>
    <message>
        <source>Sources: %1.</source>
        <translation>Fonti: %1.</translation>
    </message>
    <message>
        <source>Computed with Subendo %1.</source>
        <translation>Calcolato con Subendo %1.</translation>
    </message>
    <message>
        <source>The numbers are the signed ones. The curves are drawn by Subendo %1, whose analysis differs.</source>
        <translation>I numeri sono quelli firmati. Le curve sono tracciate da Subendo %1, la cui analisi è diversa.</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Altri risultati</translation>
    </message>
    <message>
        <source>Not computed: %1. %2</source>
        <translation>Non calcolati: %1. %2</translation>
    </message>
    <message>
        <source>Printing could not start. Check the printer or the file name.</source>
        <translation>Impossibile avviare la stampa. Controllare la stampante o il nome del file.</translation>
    </message>
    <message>
        <source>Identifying details withheld</source>
        <translation>Dati identificativi omessi</translation>
    </message>
    <message>
        <source>Patient not named</source>
        <translation>Paziente non indicato</translation>
    </message>
    <message>
        <source>DRAFT, not signed</source>
        <translation>BOZZA, non firmata</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Pagina %1 di %2</translation>
    </message>
    <message>
        <source>Subendo is not a certified medical device, and has not been compared with a catheter in a patient study.</source>
        <translation>Subendo non è un dispositivo medico certificato e non è stato confrontato con il catetere in uno studio su pazienti.</translation>
    </message>
    <message>
        <source>Pulse wave analysis</source>
        <translation>Analisi dell&apos;onda di polso</translation>
    </message>
    <message>
        <source>Signed, revision %1</source>
        <translation>Firmato, revisione %1</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Dati simulati</translation>
    </message>
    <message>
        <source>Reviewer</source>
        <translation>Revisore</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Riferimento</translation>
    </message>
    <message>
        <source>Quality: %1</source>
        <translation>Qualità: %1</translation>
    </message>
    <message>
        <source>No warnings</source>
        <translation>Nessun avviso</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interpretazione</translation>
    </message>
    <message>
        <source>Reviewer&apos;s comment</source>
        <translation>Commento del revisore</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Signed off by %1 on %2</source>
        <translation>Firmato da %1 il %2</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>Avvisi: %1</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Mancante</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Risultato</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Old and new SEVR</source>
        <translation>SEVR vecchio e nuovo</translation>
    </message>
    <message>
        <source>Use the catheter&apos;s LVDP and IRT for the new SEVR</source>
        <translation>Usa LVDP e IRT del catetere per il SEVR nuovo</translation>
    </message>
    <message>
        <source>Use the catheter&apos;s values</source>
        <translation>Usa i valori del catetere</translation>
    </message>
    <message>
        <source>Select a result to see its formula with this patient&apos;s numbers.</source>
        <translation>Selezionare un risultato per vederne la formula con i numeri di questo paziente.</translation>
    </message>
    <message>
        <source>Reference: %1. %2.</source>
        <translation>Riferimento: %1. %2.</translation>
    </message>
    <message>
        <source>This value is %1. Method: %2.</source>
        <translation>Questo valore è %1. Metodo: %2.</translation>
    </message>
    <message>
        <source>Up and Down choose a landmark; Left and Right move it.</source>
        <translation>Su e Giù scelgono un repere; Sinistra e Destra lo spostano.</translation>
    </message>
    <message>
        <source>Mean beat with landmarks</source>
        <translation>Battito medio con i reperi</translation>
    </message>
    <message>
        <source>Mean of %1 beats</source>
        <translation>Media di %1 battiti</translation>
    </message>
    <message>
        <source>Too few accepted beats: shown for orientation only</source>
        <translation>Troppo pochi battiti accettati: solo per orientarsi</translation>
    </message>
    <message>
        <source>Confirm landmarks</source>
        <translation>Conferma i reperi</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Sede</translation>
    </message>
    <message>
        <source>Landmark</source>
        <translation>Repere</translation>
    </message>
    <message>
        <source>Beats to change</source>
        <translation>Battiti da modificare</translation>
    </message>
    <message>
        <source>All beats</source>
        <translation>Tutti i battiti</translation>
    </message>
    <message>
        <source>This beat</source>
        <translation>Questo battito</translation>
    </message>
    <message>
        <source>Time of the landmark, ms</source>
        <translation>Tempo del repere, ms</translation>
    </message>
    <message>
        <source>✓ Confirmed</source>
        <translation>✓ Confermati</translation>
    </message>
    <message>
        <source>Drag a landmark on the mean beat to move it on all beats, or in the recording to move it on one. Hold Shift to drag without snapping. Scroll to zoom, drag to pan, Shift-drag to select a stretch.</source>
        <translation>Trascinare un repere sul battito medio per spostarlo su tutti i battiti, o nella registrazione per spostarlo su uno solo. Con Maiusc si trascina senza aggancio. Rotellina per lo zoom, trascinare per scorrere, Maiusc e trascinare per selezionare un tratto.</translation>
    </message>
    <message>
        <source>The notch could not be seen on this beat.</source>
        <translation>Su questo battito l&apos;incisura non è visibile.</translation>
    </message>
    <message>
        <source>No beat in this recording is doubtful.</source>
        <translation>Nessun battito di questa registrazione è dubbio.</translation>
    </message>
    <message>
        <source>Move landmark</source>
        <translation>Sposta repere</translation>
    </message>
    <message>
        <source>That would put the landmarks in an impossible order. Move or reset the neighbouring one first.</source>
        <translation>I reperi finirebbero in un ordine impossibile. Spostare o ripristinare prima quello vicino.</translation>
    </message>
    <message>
        <source>Review tools</source>
        <translation>Strumenti di revisione</translation>
    </message>
    <message>
        <source>Previous beat</source>
        <translation>Battito precedente</translation>
    </message>
    <message>
        <source>Next beat</source>
        <translation>Battito successivo</translation>
    </message>
    <message>
        <source>Next doubtful</source>
        <translation>Prossimo dubbio</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Riduci</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ingrandisci</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Adatta</translation>
    </message>
    <message>
        <source>Caliper</source>
        <translation>Compasso</translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation>Derivate</translation>
    </message>
    <message>
        <source>Exclude beat</source>
        <translation>Escludi battito</translation>
    </message>
    <message>
        <source>Select a stretch…</source>
        <translation>Seleziona un tratto…</translation>
    </message>
    <message>
        <source>Add a missed beat…</source>
        <translation>Aggiungi un battito perso…</translation>
    </message>
    <message>
        <source>Delete false beat</source>
        <translation>Elimina falso battito</translation>
    </message>
    <message>
        <source>Flip ECG</source>
        <translation>Capovolgi ECG</translation>
    </message>
    <message>
        <source>Reset landmark</source>
        <translation>Ripristina repere</translation>
    </message>
    <message>
        <source>Reset recording to automatic</source>
        <translation>Riporta la registrazione in automatico</translation>
    </message>
    <message>
        <source>More corrections</source>
        <translation>Altre correzioni</translation>
    </message>
    <message>
        <source>Restore stretch</source>
        <translation>Reincludi tratto</translation>
    </message>
    <message>
        <source>Exclude stretch</source>
        <translation>Escludi tratto</translation>
    </message>
    <message>
        <source>Restore beat</source>
        <translation>Reincludi battito</translation>
    </message>
    <message>
        <source>Select a stretch</source>
        <translation>Seleziona un tratto</translation>
    </message>
    <message>
        <source>From, s</source>
        <translation>Da, s</translation>
    </message>
    <message>
        <source>To, s</source>
        <translation>A, s</translation>
    </message>
    <message>
        <source>Add beat</source>
        <translation>Aggiungi battito</translation>
    </message>
    <message>
        <source>Time of the upstroke, s</source>
        <translation>Tempo della salita, s</translation>
    </message>
    <message>
        <source>There is already a beat there.</source>
        <translation>Lì c&apos;è già un battito.</translation>
    </message>
    <message>
        <source>Zoom in to see the derivatives.</source>
        <translation>Ingrandire per vedere le derivate.</translation>
    </message>
    <message>
        <source>1st derivative</source>
        <translation>Derivata prima</translation>
    </message>
    <message>
        <source>2nd derivative</source>
        <translation>Derivata seconda</translation>
    </message>
    <message>
        <source>Recording with landmarks</source>
        <translation>Registrazione con i reperi</translation>
    </message>
    <message>
        <source>Beat %1: %2</source>
        <translation>Battito %1: %2</translation>
    </message>
    <message>
        <source>Overview of the recording</source>
        <translation>Panoramica della registrazione</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Confronta</translation>
    </message>
    <message>
        <source>with</source>
        <translation>con</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordanza</translation>
    </message>
    <message>
        <source>Load reference values…</source>
        <translation>Carica valori di riferimento…</translation>
    </message>
    <message>
        <source>A table with a patient_id or exam column</source>
        <translation>Una tabella con una colonna patient_id o exam</translation>
    </message>
    <message>
        <source>Each patient&apos;s second exam</source>
        <translation>Il secondo esame di ogni paziente</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Riferimento: %1</translation>
    </message>
    <message>
        <source>Analyse a folder, or load the patient history, first.</source>
        <translation>Prima analizzare una cartella, o caricare lo storico dei pazienti.</translation>
    </message>
    <message>
        <source>Export the study</source>
        <translation>Esporta lo studio</translation>
    </message>
    <message>
        <source>Exams to export: %1. A data dictionary comes with the tables.</source>
        <translation>Esami da esportare: %1. Le tabelle sono accompagnate da un dizionario dei dati.</translation>
    </message>
    <message>
        <source>Pseudonyms in place of identities</source>
        <translation>Pseudonimi al posto delle identità</translation>
    </message>
    <message>
        <source>Also one row for each beat</source>
        <translation>Anche una riga per ogni battito</translation>
    </message>
    <message>
        <source>Also the mean beats</source>
        <translation>Anche i battiti medi</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>Coorte</translation>
    </message>
    <message>
        <source>Signed exams only</source>
        <translation>Solo esami firmati</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studio</translation>
    </message>
    <message>
        <source>A folder of exams</source>
        <translation>Una cartella di esami</translation>
    </message>
    <message>
        <source>Analyse a folder…</source>
        <translation>Analizza una cartella…</translation>
    </message>
    <message>
        <source>Load from the patient history</source>
        <translation>Carica dallo storico dei pazienti</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Rivisto</translation>
    </message>
    <message>
        <source>First warning or error</source>
        <translation>Primo avviso o errore</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Esporta come CSV…</translation>
    </message>
    <message>
        <source>Next exam to review</source>
        <translation>Prossimo esame da rivedere</translation>
    </message>
    <message>
        <source>Analysing the exams…</source>
        <translation>Analisi degli esami…</translation>
    </message>
    <message>
        <source>Reading the exams…</source>
        <translation>Lettura degli esami…</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Errore</translation>
    </message>
    <message>
        <source>Good: %1 · fair: %2 · poor: %3 · with an error: %4</source>
        <translation>Qualità buona: %1 · discreta: %2 · scarsa: %3 · con errore: %4</translation>
    </message>
    <message>
        <source>No exam of this cohort is waiting for review.</source>
        <translation>Nessun esame di questa coorte è in attesa di revisione.</translation>
    </message>
    <message>
        <source>Exams to export: %1</source>
        <translation>Esami da esportare: %1</translation>
    </message>
    <message>
        <source>Name a new folder</source>
        <translation>Indicare una nuova cartella</translation>
    </message>
    <message>
        <source>Carotid, femoral and brachial</source>
        <translation>Carotide, femorale e brachiale</translation>
    </message>
    <message>
        <source>Catheter beside carotid</source>
        <translation>Catetere accanto alla carotide</translation>
    </message>
    <message>
        <source>Where do these recordings belong?</source>
        <translation>Dove vanno queste registrazioni?</translation>
    </message>
    <message>
        <source>In a new exam</source>
        <translation>In un nuovo esame</translation>
    </message>
    <message>
        <source>In the open exam</source>
        <translation>Nell&apos;esame aperto</translation>
    </message>
    <message>
        <source>Opening the exam…</source>
        <translation>Apertura dell&apos;esame…</translation>
    </message>
    <message>
        <source>Finding the landmarks…</source>
        <translation>Ricerca dei reperi…</translation>
    </message>
    <message>
        <source>The open exam has unsaved changes.</source>
        <translation>L&apos;esame aperto ha modifiche non salvate.</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>Scarta le modifiche</translation>
    </message>
    <message>
        <source>Subendo did not close properly, and kept an unsaved exam: %1.</source>
        <translation>Subendo non si è chiuso correttamente e ha conservato un esame non salvato: %1.</translation>
    </message>
    <message>
        <source>Continue with it</source>
        <translation>Riprendilo</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Scartalo</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Salvataggio…</translation>
    </message>
    <message>
        <source>Save as an exam file</source>
        <translation>Salva come file d&apos;esame</translation>
    </message>
    <message>
        <source>The folder will hold the exam and all its samples. Should it say who the patient is?</source>
        <translation>La cartella conterrà l&apos;esame e tutti i suoi campioni. Deve indicare chi è il paziente?</translation>
    </message>
    <message>
        <source>With identifying details</source>
        <translation>Con i dati identificativi</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>Senza</translation>
    </message>
    <message>
        <source>The database has another person under this ID. %1 Whose exam is this?</source>
        <translation>Nel database c&apos;è un&apos;altra persona con questo ID. %1 Di chi è questo esame?</translation>
    </message>
    <message>
        <source>Whose exam is this?</source>
        <translation>Di chi è questo esame?</translation>
    </message>
    <message>
        <source>The exam has no date. Cancel to enter one under Inputs.</source>
        <translation>L&apos;esame non ha data. Annullare per inserirla in Dati.</translation>
    </message>
    <message>
        <source>Use today&apos;s date</source>
        <translation>Usa la data di oggi</translation>
    </message>
    <message>
        <source>Sign off</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Correct this before signing: %1</source>
        <translation>Correggere prima di firmare: %1</translation>
    </message>
    <message>
        <source>%1

Your work is still open. You can also save it as an exam file.</source>
        <translation>%1

Il lavoro è ancora aperto. Si può anche salvarlo come file d&apos;esame.</translation>
    </message>
    <message>
        <source>Signed by %1 on %2, revision %3</source>
        <translation>Firmato da %1 il %2, revisione %3</translation>
    </message>
    <message>
        <source>Draft with unsaved changes</source>
        <translation>Bozza con modifiche non salvate</translation>
    </message>
    <message>
        <source>Draft, saved in the patient&apos;s history</source>
        <translation>Bozza, salvata nello storico del paziente</translation>
    </message>
    <message>
        <source>Draft, from the file %1</source>
        <translation>Bozza, dal file %1</translation>
    </message>
    <message>
        <source>Steps of the review</source>
        <translation>Fasi della revisione</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>Waveforms</source>
        <translation>Tracciati</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Storico</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 anni</translation>
    </message>
    <message>
        <source>These are the signed results, from Subendo %1. This version&apos;s analysis gives different ones.</source>
        <translation>Questi sono i risultati firmati, di Subendo %1. L&apos;analisi di questa versione ne dà di diversi.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Salvato.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>New exam from recordings…</source>
        <translation>Nuovo esame da registrazioni…</translation>
    </message>
    <message>
        <source>Open an exam file…</source>
        <translation>Apri un file d&apos;esame…</translation>
    </message>
    <message>
        <source>Open an exam file</source>
        <translation>Apri un file d&apos;esame</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>File recenti</translation>
    </message>
    <message>
        <source>Simulated exams</source>
        <translation>Esami simulati</translation>
    </message>
    <message>
        <source>Try a simulated exam</source>
        <translation>Prova un esame simulato</translation>
    </message>
    <message>
        <source>Save as an exam file…</source>
        <translation>Salva come file d&apos;esame…</translation>
    </message>
    <message>
        <source>Export to a portable folder…</source>
        <translation>Esporta in una cartella portabile…</translation>
    </message>
    <message>
        <source>Sign off…</source>
        <translation>Firma…</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Database</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Esegui un backup…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Ripristina un backup…</translation>
    </message>
    <message>
        <source>Open another…</source>
        <translation>Aprine un altro…</translation>
    </message>
    <message>
        <source>Create another…</source>
        <translation>Creane un altro…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Esci</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>Undo:</source>
        <translation>Annulla:</translation>
    </message>
    <message>
        <source>Redo:</source>
        <translation>Ripeti:</translation>
    </message>
    <message>
        <source>Copy the results as a table</source>
        <translation>Copia i risultati come tabella</translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation>Preferenze…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>&amp;Paziente</translation>
    </message>
    <message>
        <source>New exam for this patient…</source>
        <translation>Nuovo esame del paziente…</translation>
    </message>
    <message>
        <source>Move the exam to another patient…</source>
        <translation>Sposta l&apos;esame a un altro paziente…</translation>
    </message>
    <message>
        <source>Delete the draft…</source>
        <translation>Elimina la bozza…</translation>
    </message>
    <message>
        <source>Merge into another patient…</source>
        <translation>Unisci a un altro paziente…</translation>
    </message>
    <message>
        <source>Delete the patient…</source>
        <translation>Elimina il paziente…</translation>
    </message>
    <message>
        <source>Find a patient</source>
        <translation>Cerca un paziente</translation>
    </message>
    <message>
        <source>&amp;Report</source>
        <translation>&amp;Referto</translation>
    </message>
    <message>
        <source>Preview the report…</source>
        <translation>Anteprima del referto…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Stampa…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Salva come PDF…</translation>
    </message>
    <message>
        <source>Leave out identifying details</source>
        <translation>Ometti i dati identificativi</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>&amp;Studio</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>Keys for the review</source>
        <translation>Tasti per la revisione</translation>
    </message>
    <message>
        <source>About Subendo</source>
        <translation>Informazioni su Subendo</translation>
    </message>
    <message>
        <source>Subendo %1
Free software under the GNU GPL, version 3 or later, without any warranty.

%2

Database: %3</source>
        <translation>Subendo %1
Software libero secondo la GNU GPL, versione 3 o successiva, senza alcuna garanzia.

%2

Database: %3</translation>
    </message>
    <message>
        <source>This is not a PNG or JPEG picture.</source>
        <translation>Questa non è un&apos;immagine PNG o JPEG.</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferenze</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Struttura</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Come il sistema</translation>
    </message>
    <message>
        <source>Report language</source>
        <translation>Lingua del referto</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Come la finestra</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colori</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Chiari</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Scuri</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Scegli…</translation>
    </message>
    <message>
        <source>Save the report as PDF</source>
        <translation>Salva il referto come PDF</translation>
    </message>
    <message>
        <source>Which record should take over the exams of %1?</source>
        <translation>Quale scheda deve ricevere gli esami di %1?</translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation>Unisci…</translation>
    </message>
    <message>
        <source>Merge %1 into %2? This cannot be undone. %3</source>
        <translation>Unire %1 a %2? L&apos;operazione non si può annullare. %3</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Unisci</translation>
    </message>
    <message>
        <source>Delete %1 for good, with every exam (%2) and the audit trail? Only a backup can bring them back.</source>
        <translation>Eliminare definitivamente %1, con tutti gli esami (%2) e il registro delle modifiche? Solo un backup potrà recuperarli.</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Elimina definitivamente</translation>
    </message>
    <message>
        <source>Whose is the exam of %1?</source>
        <translation>Di chi è l&apos;esame del %1?</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Sposta</translation>
    </message>
    <message>
        <source>Delete the draft of %1 for good?</source>
        <translation>Eliminare definitivamente la bozza del %1?</translation>
    </message>
    <message>
        <source>New database</source>
        <translation>Nuovo database</translation>
    </message>
    <message>
        <source>Open database</source>
        <translation>Apri database</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Backup del database</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Scritto %1.</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Ripristina un backup</translation>
    </message>
    <message>
        <source>Replace the database with this backup? Close any other Subendo window first. The present database is kept under another name.</source>
        <translation>Sostituire il database con questo backup? Chiudere prima ogni altra finestra di Subendo. Il database attuale viene conservato con un altro nome.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Ripristina</translation>
    </message>
    <message>
        <source>The backup is restored. The previous database is kept as %1.</source>
        <translation>Il backup è stato ripristinato. Il database precedente è conservato come %1.</translation>
    </message>
    <message>
        <source>The heart&apos;s oxygen supply and demand, from pulse recordings and a cuff reading.</source>
        <translation>Apporto e fabbisogno di ossigeno del cuore, dalle registrazioni del polso e da una misura al bracciale.</translation>
    </message>
    <message>
        <source>Subendo is not a certified medical device.</source>
        <translation>Subendo non è un dispositivo medico certificato.</translation>
    </message>
    <message>
        <source>a recording: %1</source>
        <translation>una registrazione: %1</translation>
    </message>
    <message>
        <source>the pulse channel, by name or number</source>
        <translation>il canale del polso, per nome o numero</translation>
    </message>
    <message>
        <source>the pulse&apos;s unit, if the file does not give it</source>
        <translation>l&apos;unità del polso, se il file non la indica</translation>
    </message>
    <message>
        <source>female or male</source>
        <translation>female oppure male</translation>
    </message>
    <message>
        <source>also separate the forward and backward waves</source>
        <translation>separa anche l&apos;onda anterograda e quella riflessa</translation>
    </message>
    <message>
        <source>No channel is clearly this site&apos;s pulse. Name it with --pulse.</source>
        <translation>Nessun canale è chiaramente il polso di questa sede. Indicarlo con --pulse.</translation>
    </message>
    <message>
        <source>These channels were chosen automatically: %1. Use --pulse and --ecg to choose others.</source>
        <translation>Questi canali sono stati scelti automaticamente: %1. Usare --pulse ed --ecg per sceglierne altri.</translation>
    </message>
    <message>
        <source>Name an exam file, or a recording such as --carotid FILE.</source>
        <translation>Indicare un file d&apos;esame, oppure una registrazione come --carotid FILE.</translation>
    </message>
    <message>
        <source>Simulated exam: these are not a patient&apos;s data.</source>
        <translation>Esame simulato: questi non sono dati di un paziente.</translation>
    </message>
    <message>
        <source>Compute the results of an exam file, or of recordings and inputs given as options.</source>
        <translation>Calcola i risultati di un file d&apos;esame, o di registrazioni e dati indicati come opzioni.</translation>
    </message>
    <message>
        <source>Cancelled; no table was written.</source>
        <translation>Annullato; nessuna tabella è stata scritta.</translation>
    </message>
    <message>
        <source>Wrote %1. Exams: %2; with an error: %3.</source>
        <translation>Scritto %1. Esami: %2; con errore: %3.</translation>
    </message>
    <message>
        <source>Give either --second or --repeat.</source>
        <translation>Indicare --second oppure --repeat.</translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation>il file da scrivere</translation>
    </message>
    <message>
        <source>by default, one for each core</source>
        <translation>se omesso, uno per ogni core</translation>
    </message>
    <message>
        <source>the result under test</source>
        <translation>il risultato da valutare</translation>
    </message>
    <message>
        <source>the column to compare it with</source>
        <translation>la colonna con cui confrontarlo</translation>
    </message>
    <message>
        <source>take the second column from this table, matched by exam or patient_id</source>
        <translation>prende la seconda colonna da questa tabella, abbinata per exam o patient_id</translation>
    </message>
    <message>
        <source>compare each patient&apos;s first exam with the second</source>
        <translation>confronta il primo esame di ogni paziente con il secondo</translation>
    </message>
    <message>
        <source>Bland-Altman statistics from the table that “batch” or “study” wrote.</source>
        <translation>Statistiche di Bland-Altman dalla tabella scritta da «batch» o «study».</translation>
    </message>
    <message>
        <source>text (the default) or json</source>
        <translation>text (predefinito) oppure json</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>This option is required.</source>
        <translation>Questa opzione è obbligatoria.</translation>
    </message>
    <message>
        <source>A whole number from 1 on is expected.</source>
        <translation>È atteso un numero intero da 1 in su.</translation>
    </message>
    <message>
        <source>Name exactly one file or folder.</source>
        <translation>Indicare esattamente un file o una cartella.</translation>
    </message>
    <message>
        <source>the sample rate, if the file does not give it</source>
        <translation>la frequenza di campionamento, se il file non la indica</translation>
    </message>
    <message>
        <source>which block of a file that has several</source>
        <translation>quale blocco di un file che ne ha più d&apos;uno</translation>
    </message>
    <message>
        <source>point or comma, if the file is ambiguous</source>
        <translation>point oppure comma, se il file è ambiguo</translation>
    </message>
    <message>
        <source>The output cannot be written. Check for a full disk.</source>
        <translation>Impossibile scrivere l&apos;output. Controllare che il disco non sia pieno.</translation>
    </message>
    <message>
        <source>This is already exam %1, revision %2.</source>
        <translation>È già l&apos;esame %1, revisione %2.</translation>
    </message>
    <message>
        <source>Filed as exam %1, revision %2.</source>
        <translation>Archiviato come esame %1, revisione %2.</translation>
    </message>
    <message>
        <source>There is no patient with the ID “%1”.</source>
        <translation>Non c&apos;è alcun paziente con l&apos;ID «%1».</translation>
    </message>
    <message>
        <source>the patient&apos;s ID, in place of the exam file&apos;s</source>
        <translation>l&apos;ID del paziente, al posto di quello del file d&apos;esame</translation>
    </message>
    <message>
        <source>File an exam, with its samples, in the patient history.</source>
        <translation>Archivia un esame, con i suoi campioni, nello storico del paziente.</translation>
    </message>
    <message>
        <source>the patient&apos;s ID</source>
        <translation>l&apos;ID del paziente</translation>
    </message>
    <message>
        <source>List a patient&apos;s exams and results.</source>
        <translation>Elenca gli esami e i risultati di un paziente.</translation>
    </message>
    <message>
        <source>the exam&apos;s number, as “history” lists it</source>
        <translation>il numero dell&apos;esame, come lo elenca «history»</translation>
    </message>
    <message>
        <source>an earlier revision in place of the latest</source>
        <translation>una revisione precedente al posto dell&apos;ultima</translation>
    </message>
    <message>
        <source>a new or empty folder</source>
        <translation>una cartella nuova o vuota</translation>
    </message>
    <message>
        <source>leave out identifying details</source>
        <translation>omette i dati identificativi</translation>
    </message>
    <message>
        <source>Write a stored exam to a portable folder.</source>
        <translation>Scrive un esame archiviato in una cartella portabile.</translation>
    </message>
    <message>
        <source>only patients whose name or ID has these words</source>
        <translation>solo i pazienti il cui nome o ID contiene queste parole</translation>
    </message>
    <message>
        <source>Export stored exams as CSV tables with a data dictionary.</source>
        <translation>Esporta gli esami archiviati come tabelle CSV con un dizionario dei dati.</translation>
    </message>
    <message>
        <source>The file has %1 blocks, and this is the first. Use --block for the others.</source>
        <translation>Il file ha %1 blocchi, e questo è il primo. Usare --block per gli altri.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canale</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimo</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Massimo</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>List the channels of a recording file.</source>
        <translation>Elenca i canali di un file di registrazione.</translation>
    </message>
    <message>
        <source>Name a channel with --ecg, --pulse or both; “inspect” lists them.</source>
        <translation>Indicare un canale con --ecg, --pulse o entrambi; «inspect» li elenca.</translation>
    </message>
    <message>
        <source>The complexes do not resemble each other, so they may be noise. Check the channel.</source>
        <translation>I complessi non si somigliano, quindi potrebbero essere rumore. Controllare il canale.</translation>
    </message>
    <message>
        <source>Fewer than three beats are acceptable. Check the channel and the signal.</source>
        <translation>Meno di tre battiti sono accettabili. Controllare il canale e il segnale.</translation>
    </message>
    <message>
        <source>List every beat&apos;s landmarks, in seconds from the first sample.</source>
        <translation>Elenca i reperi di ogni battito, in secondi dal primo campione.</translation>
    </message>
    <message>
        <source>“subendo-cli COMMAND --help” lists a command&apos;s options, and --version gives the version.</source>
        <translation>«subendo-cli COMANDO --help» elenca le opzioni di un comando, e --version indica la versione.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Non esiste il comando «%1».</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Indicare un comando.</translation>
    </message>
    <message>
        <source>This command takes only options.</source>
        <translation>Questo comando accetta solo opzioni.</translation>
    </message>
    <message>
        <source>Try “subendo-cli --help”.</source>
        <translation>Provare «subendo-cli --help».</translation>
    </message>
    <message>
        <source>an exam file, or recordings</source>
        <translation>un file d&apos;esame, oppure registrazioni</translation>
    </message>
    <message>
        <source>There is no display for the window. Use subendo-cli instead.</source>
        <translation>Non c&apos;è uno schermo per la finestra. Usare invece subendo-cli.</translation>
    </message>
    <message>
        <source>These columns hold text and are left out: %1. If one is a signal or the time, leave only numbers in it.</source>
        <translation>Queste colonne contengono testo e vengono ignorate: %1. Se una è un segnale o il tempo, lasciarvi solo numeri.</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Blocco</translation>
    </message>
    <message>
        <source>Last line</source>
        <translation>Ultima linea</translation>
    </message>
    <message>
        <source>Line spacing, mm</source>
        <translation>Passo delle linee, mm</translation>
    </message>
    <message>
        <source>Sample rate, Hz</source>
        <translation>Campionamento, Hz</translation>
    </message>
    <message>
        <source>The aortic estimate is a regression with an SD of 12.5 points, so it can be 25 points off either way.</source>
        <translation>La stima aortica è una regressione con DS di 12,5 punti, quindi può sbagliare di 25 punti in più o in meno.</translation>
    </message>
    <message>
        <source>The aortic notch comes after the ventricle has relaxed.</source>
        <translation>L&apos;incisura aortica arriva quando il ventricolo è già rilasciato.</translation>
    </message>
    <message>
        <source>Beat-to-beat spread</source>
        <translation>Dispersione tra battiti</translation>
    </message>
    <message>
        <source>Travel time from the valve</source>
        <translation>Tempo di transito dalla valvola</translation>
    </message>
    <message>
        <source>Zero of the recording</source>
        <translation>Zero della registrazione</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Distanze</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensore</translation>
    </message>
    <message>
        <source>The method itself</source>
        <translation>Il metodo stesso</translation>
    </message>
    <message>
        <source>The 95 % range is where the true value probably lies, all known errors together.</source>
        <translation>L&apos;intervallo al 95 % è dove si trova probabilmente il valore vero, considerando tutti gli errori noti.</translation>
    </message>
    <message>
        <source>a longer recording</source>
        <translation>una registrazione più lunga</translation>
    </message>
    <message>
        <source>a recording with a clearer notch</source>
        <translation>una registrazione con un&apos;incisura più netta</translation>
    </message>
    <message>
        <source>a recording at a higher sample rate</source>
        <translation>una registrazione a frequenza di campionamento più alta</translation>
    </message>
    <message>
        <source>a second ECG lead</source>
        <translation>una seconda derivazione ECG</translation>
    </message>
    <message>
        <source>this patient&apos;s PWV and carotid-to-notch distance</source>
        <translation>la PWV e la distanza carotide-giugulo di questo paziente</translation>
    </message>
    <message>
        <source>an intra-arterial pressure in place of the cuff&apos;s</source>
        <translation>una pressione intra-arteriosa al posto di quella al bracciale</translation>
    </message>
    <message>
        <source>a brachial recording</source>
        <translation>una registrazione brachiale</translation>
    </message>
    <message>
        <source>the direct carotid-femoral distance</source>
        <translation>la distanza diretta carotido-femorale</translation>
    </message>
    <message>
        <source>a measured LVDP</source>
        <translation>una LVDP misurata</translation>
    </message>
    <message>
        <source>an IRT measured by echocardiography</source>
        <translation>un IRT misurato con l&apos;ecocardiografia</translation>
    </message>
    <message>
        <source>measuring and declaring the sensor</source>
        <translation>misurare e dichiarare il sensore</translation>
    </message>
    <message>
        <source>What would narrow the range most: %1.</source>
        <translation>Ciò che restringerebbe di più l&apos;intervallo: %1.</translation>
    </message>
    <message>
        <source>Central systolic pressure comes out %1 mmHg above the cuff&apos;s, because the central wave is too slim for this mean pressure. Check the brachial recording or the mean pressure, and whether the sensor distorts the pulse.</source>
        <translation>La pressione sistolica centrale risulta %1 mmHg sopra quella al bracciale, perché l&apos;onda centrale è troppo stretta per questa pressione media. Controllare la registrazione brachiale o la pressione media, e se il sensore distorce il polso.</translation>
    </message>
    <message>
        <source>The aortic notch comes after the ventricle has relaxed. Check the notch, and whether the aortic catheter is delayed or far from the valve.</source>
        <translation>L&apos;incisura aortica arriva quando il ventricolo è già rilasciato. Controllare l&apos;incisura, e se il catetere aortico è in ritardo o lontano dalla valvola.</translation>
    </message>
    <message>
        <source>The signal changes only %1 times a second, and each value is repeated. That blurs and delays the landmarks: record at a higher rate.</source>
        <translation>Il segnale cambia solo %1 volte al secondo, e ogni valore è ripetuto. Ciò sfuma e ritarda i reperi: registrare a una frequenza più alta.</translation>
    </message>
    <message>
        <source>There is a hum at %1 Hz and none at 50 or 60, so the sample rate is probably wrong. Check whether it is near %2 or %3 Hz.</source>
        <translation>C&apos;è un ronzio a %1 Hz e nessuno a 50 o 60, quindi la frequenza di campionamento è probabilmente errata. Controllare se è vicina a %2 o %3 Hz.</translation>
    </message>
    <message>
        <source>The time from R to the pulse drifts steadily, by %1 ms in all. Check that the ECG and the pulse share one clock and sample rate.</source>
        <translation>Il tempo dalla R al polso deriva in modo costante, in tutto di %1 ms. Controllare che ECG e polso abbiano lo stesso orologio e la stessa frequenza.</translation>
    </message>
    <message>
        <source>The pulse sinks to its foot&apos;s level by mid-diastole, as through a high-pass, which makes the SEVR too low. Measure and declare the sensor, or check how it is held.</source>
        <translation>Il polso scende al livello del piede già a metà diastole, come attraverso un passa-alto, e il SEVR risulta troppo basso. Misurare e dichiarare il sensore, o controllare come è tenuto.</translation>
    </message>
    <message>
        <source>The pulse lacks its higher frequencies, as through a low-pass, which delays the foot and blurs the notch. Measure and declare the sensor, or export without smoothing.</source>
        <translation>Al polso mancano le frequenze più alte, come attraverso un passa-basso, che ritarda il piede e sfuma l&apos;incisura. Misurare e dichiarare il sensore, o esportare senza filtri.</translation>
    </message>
    <message>
        <source>Two points could be the notch, with an ejection time of %1 or %2 ms, and the ranges cover both. Choose one on the mean beat.</source>
        <translation>Due punti potrebbero essere l&apos;incisura, con un tempo di eiezione di %1 o %2 ms, e gli intervalli li coprono entrambi. Sceglierne uno sul battito medio.</translation>
    </message>
    <message>
        <source>A correction moves a landmark (%1) from a clear feature to a place without one. Check it on the mean beat, or reset it.</source>
        <translation>Una correzione sposta un repere (%1) da un punto riconoscibile a uno che non lo è. Controllarlo sul battito medio, o ripristinarlo.</translation>
    </message>
    <message>
        <source>The brachial pulse does not come after the carotid one. Check the site of each recording.</source>
        <translation>Il polso brachiale non arriva dopo quello carotideo. Controllare la sede di ogni registrazione.</translation>
    </message>
    <message>
        <source>The femoral pulse comes %1 ms before the brachial one, and PWV is unusually high. Check whether those two recordings are swapped.</source>
        <translation>Il polso femorale arriva %1 ms prima di quello brachiale, e la PWV è insolitamente alta. Controllare se le due registrazioni sono scambiate.</translation>
    </message>
    <message>
        <source>The pulse is shaped like an arm&apos;s, with its notch at %1 % of its height. Check that it was recorded at the carotid.</source>
        <translation>Il polso ha la forma di quello del braccio, con l&apos;incisura al %1 % della sua altezza. Controllare che sia stato registrato alla carotide.</translation>
    </message>
    <message>
        <source>A correction puts R on another point of the QRS than at this site: %1. Move it at both sites, or at neither.</source>
        <translation>Una correzione mette la R su un punto del QRS diverso da quello di questa sede: %1. Spostarla in entrambe le sedi, o in nessuna.</translation>
    </message>
    <message>
        <source>The QRS has another shape than at the other sites, so they are timed from its onset, which is less exact. Use one lead for the whole exam.</source>
        <translation>Il QRS ha una forma diversa che nelle altre sedi, quindi i tempi partono dal suo inizio, che è meno preciso. Usare una sola derivazione per tutto l&apos;esame.</translation>
    </message>
    <message>
        <source>The channel or its file is named after another site: %1. Correct the site, or confirm the landmarks if it is right.</source>
        <translation>Il canale o il suo file porta il nome di un&apos;altra sede: %1. Correggere la sede, o confermare i reperi se è giusta.</translation>
    </message>
    <message>
        <source>It looks like kPa or cmHg: enter mmHg (1 kPa is 7.5 mmHg).</source>
        <translation>Sembrano kPa o cmHg: inserire mmHg (1 kPa è 7,5 mmHg).</translation>
    </message>
    <message>
        <source>%1 (range %2)</source>
        <translation>%1 (intervallo %2)</translation>
    </message>
    <message>
        <source>%1 is %2. This exam cannot tell whether it is below 45 %, the critical value for subendocardial ischaemia.</source>
        <translation>%1: %2. Questo esame non permette di dire se è sotto il 45 %, il valore critico per l&apos;ischemia subendocardica.</translation>
    </message>
    <message>
        <source>PWV is %1. This exam cannot tell whether it is above the guideline threshold of 10 m/s.</source>
        <translation>La PWV è %1. Questo esame non permette di dire se supera la soglia di 10 m/s delle linee guida.</translation>
    </message>
    <message>
        <source>Outside the range of healthy adults by less than the possible error: %1.</source>
        <translation>Fuori dall&apos;intervallo degli adulti sani, ma meno dell&apos;errore possibile: %1.</translation>
    </message>
    <message>
        <source>%1 is outside the possible %2 to %3. Check the value and its unit.</source>
        <translation>%1 è fuori dai valori possibili, da %2 a %3. Controllare il valore e la sua unità.</translation>
    </message>
    <message>
        <source>none declared, assumed ideal</source>
        <translation>non dichiarato, supposto ideale</translation>
    </message>
    <message>
        <source>delay %1 ms</source>
        <translation>ritardo %1 ms</translation>
    </message>
    <message>
        <source>high-pass %1 Hz (order %2)</source>
        <translation>passa-alto %1 Hz (ordine %2)</translation>
    </message>
    <message>
        <source>low-pass %1 Hz (order %2)</source>
        <translation>passa-basso %1 Hz (ordine %2)</translation>
    </message>
    <message>
        <source>no delay or filter</source>
        <translation>nessun ritardo o filtro</translation>
    </message>
    <message>
        <source>Sensor (%1): %2.</source>
        <translation>Sensore (%1): %2.</translation>
    </message>
    <message>
        <source>The file says that the pulse was filtered, without giving the orders; the usual ones would be: %1. Declare that as the sensor if it is right.</source>
        <translation>Il file dice che il polso è stato filtrato, senza indicare gli ordini; quelli usuali sarebbero: %1. Se è giusto, dichiararlo come sensore.</translation>
    </message>
    <message>
        <source>The sensor and the reference are the same channel. Choose another for one of them.</source>
        <translation>Il sensore e il riferimento sono lo stesso canale. Sceglierne un altro per uno dei due.</translation>
    </message>
    <message>
        <source>Measuring a sensor needs at least %1 s of one pulse in both channels.</source>
        <translation>Per misurare un sensore servono almeno %1 s dello stesso polso in entrambi i canali.</translation>
    </message>
    <message>
        <source>The fit leaves %1 % of the signal unexplained, and an ideal sensor %2 %.</source>
        <translation>Il modello lascia non spiegato il %1 % del segnale, un sensore ideale il %2 %.</translation>
    </message>
    <message>
        <source>One channel is upside down. Reverse its polarity and record again.</source>
        <translation>Un canale è capovolto. Invertirne la polarità e registrare di nuovo.</translation>
    </message>
    <message>
        <source>The best fit leaves %1 % of the signal unexplained, which is too much. Check that both channels show the same pulse at the same place.</source>
        <translation>Il modello migliore lascia non spiegato il %1 % del segnale, che è troppo. Controllare che i due canali mostrino lo stesso polso nello stesso punto.</translation>
    </message>
    <message>
        <source>The ECG leads differ in length or sample rate. Choose leads of one recorder.</source>
        <translation>Le derivazioni ECG differiscono per durata o frequenza di campionamento. Scegliere derivazioni dello stesso registratore.</translation>
    </message>
    <message>
        <source>Second lead</source>
        <translation>Seconda derivazione</translation>
    </message>
    <message>
        <source>What the range is made of: %1</source>
        <translation>Da che cosa è composto l&apos;intervallo: %1</translation>
    </message>
    <message>
        <source>The parts add as squares. Dark: where a measurement would help most.</source>
        <translation>Le parti si sommano al quadrato. Scuro: dove una misura aiuterebbe di più.</translation>
    </message>
    <message>
        <source>95 % range</source>
        <translation>Intervallo 95 %</translation>
    </message>
    <message>
        <source>These results were stored without ranges.</source>
        <translation>Questi risultati sono stati salvati senza intervalli.</translation>
    </message>
    <message>
        <source>The range is made of: %1. %2</source>
        <translation>L&apos;intervallo è composto da: %1. %2</translation>
    </message>
    <message>
        <source>From beat-to-beat spread alone, the 95 % interval is %1.</source>
        <translation>Per la sola dispersione tra battiti, l&apos;intervallo al 95 % è %1.</translation>
    </message>
    <message>
        <source>Other notch</source>
        <translation>Altra incisura</translation>
    </message>
    <message>
        <source>%1 (key O)</source>
        <translation>%1 (tasto O)</translation>
    </message>
    <message>
        <source>As recorded; dashed: the reference</source>
        <translation>Come registrato; tratteggiato: il riferimento</translation>
    </message>
    <message>
        <source>With the fitted sensor undone</source>
        <translation>Dopo aver annullato il sensore stimato</translation>
    </message>
    <message>
        <source>The fit</source>
        <translation>Il modello</translation>
    </message>
    <message>
        <source>Use these values</source>
        <translation>Usa questi valori</translation>
    </message>
    <message>
        <source>Measure a sensor</source>
        <translation>Misura un sensore</translation>
    </message>
    <message>
        <source>The reference must be unfiltered and in time with the ECG, or its own faults are counted too.</source>
        <translation>Il riferimento deve essere non filtrato e sincrono con l&apos;ECG, altrimenti contano anche i suoi difetti.</translation>
    </message>
    <message>
        <source>A recording of one pulse through the sensor and through a reference</source>
        <translation>Una registrazione dello stesso polso con il sensore e con un riferimento</translation>
    </message>
    <message>
        <source>None: assumed ideal</source>
        <translation>Nessuno: supposto ideale</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Come dice il file</translation>
    </message>
    <message>
        <source>Sensor profiles…</source>
        <translation>Profili dei sensori…</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profilo</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Sensor profiles</source>
        <translation>Profili dei sensori</translation>
    </message>
    <message>
        <source>Subendo undoes a sensor&apos;s delay and filters before it places the landmarks. Take them from the data sheet, or measure them.</source>
        <translation>Subendo annulla il ritardo e i filtri di un sensore prima di collocare i reperi. Prenderli dalla scheda tecnica, o misurarli.</translation>
    </message>
    <message>
        <source>Delay after the ECG, ms</source>
        <translation>Ritardo rispetto all&apos;ECG, ms</translation>
    </message>
    <message>
        <source>High-pass, Hz</source>
        <translation>Passa-alto, Hz</translation>
    </message>
    <message>
        <source>Low-pass, Hz</source>
        <translation>Passa-basso, Hz</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordine</translation>
    </message>
    <message>
        <source>Measure a sensor…</source>
        <translation>Misura un sensore…</translation>
    </message>
    <message>
        <source>Give the profile a name.</source>
        <translation>Dare un nome al profilo.</translation>
    </message>
    <message>
        <source>Replace the profile “%1”?</source>
        <translation>Sostituire il profilo «%1»?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sostituisci</translation>
    </message>
    <message>
        <source>New profile</source>
        <translation>Nuovo profilo</translation>
    </message>
    <message>
        <source>Delete the profile “%1”? Exams that use it keep its values.</source>
        <translation>Eliminare il profilo «%1»? Gli esami che lo usano ne conservano i valori.</translation>
    </message>
    <message>
        <source>Up, Down: choose a landmark
Left, Right: move it by 1 ms (with Shift, 5 ms)
Page Up, Page Down: previous or next beat
N: next doubtful beat
O: take the other of two notches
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
        <translation>Su, Giù: scegli un repere
Sinistra, Destra: spostalo di 1 ms (con Maiusc, 5 ms)
Pag su, Pag giù: battito precedente o successivo
N: prossimo battito dubbio
O: prendi l&apos;altra di due incisure
X: escludi o reincludi il battito o il tratto
S: seleziona un tratto
A, Canc: aggiungi o elimina un battito
R, Maiusc+R: ripristina il repere o la registrazione
I: capovolgi l&apos;ECG
+, −, F: ingrandisci, riduci, adatta
Ctrl+Sinistra, Ctrl+Destra: scorri
C, D: calibro, derivate
Esc: annulla un trascinamento
Ctrl+Invio: conferma e passa alla sede successiva</translation>
    </message>
    <message>
        <source>the ECG channel, by name or number, or “none”; several leads as 1,2</source>
        <translation>il canale ECG, per nome o numero, o «none»; più derivazioni come 1,2</translation>
    </message>
    <message>
        <source>In brackets: the 95 % range, where the true value probably lies, all known errors together.</source>
        <translation>Tra parentesi: l&apos;intervallo al 95 %, dove si trova probabilmente il valore vero, considerando tutti gli errori noti.</translation>
    </message>
    <message>
        <source>the ECG channel, by name or number; several leads as 1,2</source>
        <translation>il canale ECG, per nome o numero; più derivazioni come 1,2</translation>
    </message>
    <message>
        <source>the channel from the sensor, by name or number</source>
        <translation>il canale del sensore, per nome o numero</translation>
    </message>
    <message>
        <source>the same pulse through a trusted sensor</source>
        <translation>lo stesso polso da un sensore affidabile</translation>
    </message>
    <message>
        <source>Measure a sensor&apos;s delay and filters against a reference channel.</source>
        <translation>Misura il ritardo e i filtri di un sensore rispetto a un canale di riferimento.</translation>
    </message>
    <message>
        <source>Plausible errors in LVDP and IRT would move it by about %1 points either way.</source>
        <translation>Errori plausibili di LVDP e IRT lo sposterebbero di circa %1 punti in più o in meno.</translation>
    </message>
    <message>
        <source>The brachial pulse comes before the carotid one. Check whether the sites are swapped.</source>
        <translation>Il polso brachiale precede quello carotideo. Controllare se le sedi sono scambiate.</translation>
    </message>
    <message>
        <source>Central pulse pressure comes out far above the cuff&apos;s. Check the mean pressure, and whether the sensor distorts the pulse.</source>
        <translation>La pressione pulsatoria centrale risulta molto più alta di quella al bracciale. Controllare la pressione media, e se il sensore deforma il polso.</translation>
    </message>
    <message>
        <source>%1 is %2; its interval includes 45 %, the critical value for subendocardial ischaemia.</source>
        <translation>Il %1 è %2; il suo intervallo comprende il 45 %, valore critico per l&apos;ischemia subendocardica.</translation>
    </message>
    <message>
        <source>%1 is %2, too close to 45 %, the critical value for subendocardial ischaemia, to say on which side it lies.</source>
        <translation>Il %1 è %2, troppo vicino al 45 %, valore critico per l&apos;ischemia subendocardica, per dire da quale parte si trovi.</translation>
    </message>
    <message>
        <source>In people of 80 and over, values below 100 % went with higher mortality; the association is weak (ROC area 0.55).</source>
        <translation>Dagli 80 anni in su, valori inferiori al 100 % si sono associati a una mortalità più alta; l&apos;associazione è debole (area ROC 0,55).</translation>
    </message>
    <message>
        <source>PWV is %1; its interval includes the guideline threshold of 10 m/s.</source>
        <translation>La PWV è %1; il suo intervallo comprende la soglia di 10 m/s delle linee guida.</translation>
    </message>
    <message>
        <source>The age is given as 90, and the results are computed for that age, because they would reveal a higher one. They can differ slightly from the patient&apos;s own.</source>
        <translation>L&apos;età è indicata come 90 anni e i risultati sono calcolati per tale età, perché ne rivelerebbero una maggiore. Possono differire leggermente da quelli del paziente.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>Impossibile leggere il file: %1</translation>
    </message>
    <message>
        <source>This is a database, and is not overwritten. Choose another name.</source>
        <translation>Questo è un database e non viene sovrascritto. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>This is an exam file, and is not overwritten. Choose another name.</source>
        <translation>Questo è un file di esame e non viene sovrascritto. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>This is a recording, and is not overwritten. Choose another name.</source>
        <translation>Questa è una registrazione e non viene sovrascritta. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>This may be a recording, and is not overwritten. Choose another name.</source>
        <translation>Questa potrebbe essere una registrazione e non viene sovrascritta. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>Exported or printed</source>
        <translation>Esportato o stampato</translation>
    </message>
    <message>
        <source>Backup written</source>
        <translation>Backup scritto</translation>
    </message>
    <message>
        <source>Restored from a backup</source>
        <translation>Ripristinato da un backup</translation>
    </message>
    <message>
        <source>Earlier records sealed</source>
        <translation>Dati precedenti sigillati</translation>
    </message>
    <message>
        <source>The copy is not sound, so no backup was written. The database or the disk may be damaged.</source>
        <translation>La copia non è integra, quindi non è stato scritto alcun backup. Il database o il disco potrebbero essere danneggiati.</translation>
    </message>
    <message>
        <source>The database file is empty, as after a failed copy or a full disk. Restore a backup, or delete the file to start a new database.</source>
        <translation>Il file del database è vuoto, come dopo una copia fallita o con il disco pieno. Ripristinare un backup, oppure eliminare il file per iniziare un nuovo database.</translation>
    </message>
    <message>
        <source>Exam %1 was moved to another patient, and is now exam %2.</source>
        <translation>L&apos;esame %1 è stato spostato a un altro paziente ed è ora l&apos;esame %2.</translation>
    </message>
    <message>
        <source>This signed revision was changed outside Subendo. Restore a backup.</source>
        <translation>Questa revisione firmata è stata modificata al di fuori di Subendo. Ripristinare un backup.</translation>
    </message>
    <message>
        <source>The exam of %1 gives the age as %2, but the birth date %3 makes it %4.</source>
        <translation>L&apos;esame del %1 indica un&apos;età di %2 anni, ma dalla data di nascita %3 ne risultano %4.</translation>
    </message>
    <message>
        <source>The exam of %1 is dated before the patient&apos;s birth on %2. Check the patient and both dates.</source>
        <translation>L&apos;esame del %1 è precedente alla nascita del paziente (%2). Controllare il paziente ed entrambe le date.</translation>
    </message>
    <message>
        <source>This was filed before, and has been edited since. Revision %1 stands.</source>
        <translation>Era già stato archiviato ed è stato poi modificato. Resta valida la revisione %1.</translation>
    </message>
    <message>
        <source>Revision %1 is signed and stays so, but the history shows the later one.</source>
        <translation>La revisione %1 è firmata e tale rimane, ma lo storico mostra quella successiva.</translation>
    </message>
    <message>
        <source>The patient has an exam of %1, before this birth date.</source>
        <translation>Il paziente ha un esame del %1, precedente a questa data di nascita.</translation>
    </message>
    <message>
        <source>The patient&apos;s record was changed meanwhile. Nothing was saved; look again.</source>
        <translation>Nel frattempo la scheda del paziente è stata modificata. Non è stato salvato nulla; ricontrollare.</translation>
    </message>
    <message>
        <source>The exam already belongs to this patient.</source>
        <translation>L&apos;esame appartiene già a questo paziente.</translation>
    </message>
    <message>
        <source>Patient record %1</source>
        <translation>Scheda paziente %1</translation>
    </message>
    <message>
        <source>Exam %1</source>
        <translation>Esame %1</translation>
    </message>
    <message>
        <source>Signed revision in row %1</source>
        <translation>Revisione firmata alla riga %1</translation>
    </message>
    <message>
        <source>Audit entry %1</source>
        <translation>Voce del registro %1</translation>
    </message>
    <message>
        <source>The chain is broken at ledger entry %1.</source>
        <translation>La catena è interrotta alla voce %1 del libro dei sigilli.</translation>
    </message>
    <message>
        <source>%1 was changed outside Subendo.</source>
        <translation>%1: modifica avvenuta al di fuori di Subendo.</translation>
    </message>
    <message>
        <source>Entries were removed from the ledger.</source>
        <translation>Alcune voci sono state rimosse dal libro dei sigilli.</translation>
    </message>
    <message>
        <source>“%1” is not a fingerprint, which has 32 digits and letters from a to f.</source>
        <translation>«%1» non è un&apos;impronta, che è composta da 32 cifre e lettere dalla a alla f.</translation>
    </message>
    <message>
        <source>%1 was added outside Subendo.</source>
        <translation>%1: aggiunta avvenuta al di fuori di Subendo.</translation>
    </message>
    <message>
        <source>%1 was removed outside Subendo.</source>
        <translation>%1: rimozione avvenuta al di fuori di Subendo.</translation>
    </message>
    <message>
        <source>Problems found: %1. Keep this file as it is, and compare it with a backup.</source>
        <translation>Problemi trovati: %1. Conservare questo file così com&apos;è e confrontarlo con un backup.</translation>
    </message>
    <message>
        <source>The ledger ends at %1.</source>
        <translation>Il libro dei sigilli termina con %1.</translation>
    </message>
    <message>
        <source>The file&apos;s structure is damaged, or rows refer to others that are gone.</source>
        <translation>La struttura del file è danneggiata, oppure alcune righe rimandano ad altre che non esistono più.</translation>
    </message>
    <message>
        <source>There are samples that belong to no exam.</source>
        <translation>Ci sono campioni che non appartengono ad alcun esame.</translation>
    </message>
    <message>
        <source>Exam %1, revision %2: its samples or results are damaged or missing.</source>
        <translation>Esame %1, revisione %2: i campioni o i risultati sono danneggiati o mancanti.</translation>
    </message>
    <message>
        <source>The ledger does not pass through %1. It has been rewritten, or this is an older backup or another database.</source>
        <translation>Il libro dei sigilli non passa per %1. È stato riscritto, oppure questo è un backup più vecchio o un altro database.</translation>
    </message>
    <message>
        <source>No revision was signed with this fingerprint in this database.</source>
        <translation>In questo database nessuna revisione è stata firmata con questa impronta.</translation>
    </message>
    <message>
        <source>A revision was signed with this fingerprint, and has been erased since.</source>
        <translation>Una revisione è stata firmata con questa impronta ed è stata poi cancellata.</translation>
    </message>
    <message>
        <source>These are the details that were signed. The patient&apos;s record now reads: %1.</source>
        <translation>Questi sono i dati firmati. La scheda del paziente ora riporta: %1.</translation>
    </message>
    <message>
        <source>Fingerprint: %1</source>
        <translation>Impronta: %1</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>Log of deletions, backups and restores…</source>
        <translation>Registro di eliminazioni, backup e ripristini…</translation>
    </message>
    <message>
        <source>Move the exam to %1? It becomes a draft with this patient&apos;s details, and any signature is withdrawn. %2</source>
        <translation>Spostare l&apos;esame a %1? Diventa una bozza con i dati di questo paziente e l&apos;eventuale firma viene ritirata. %2</translation>
    </message>
    <message>
        <source>The ledger passes through the given value, so nothing up to there has been rewritten.</source>
        <translation>Il libro dei sigilli passa per il valore indicato, quindi fino a quel punto nulla è stato riscritto.</translation>
    </message>
    <message>
        <source>The fingerprint is that of exam %1, revision %2, signed by %3 for %4.</source>
        <translation>L&apos;impronta è quella dell&apos;esame %1, revisione %2, firmata da %3 per %4.</translation>
    </message>
    <message>
        <source>That exam has since been moved to another patient, so the report no longer holds.</source>
        <translation>Quell&apos;esame è stato poi spostato a un altro paziente, quindi il referto non è più valido.</translation>
    </message>
    <message>
        <source>where the ledger ended at an earlier check</source>
        <translation>dove terminava il libro dei sigilli a un controllo precedente</translation>
    </message>
    <message>
        <source>the fingerprint on a signed report</source>
        <translation>l&apos;impronta su un referto firmato</translation>
    </message>
    <message>
        <source>Check that signed exams and the audit trail have not been altered.</source>
        <translation>Controlla che gli esami firmati e il registro delle modifiche non siano stati alterati.</translation>
    </message>
    <message>
        <source>One averaged beat</source>
        <translation>Un battito medio</translation>
    </message>
    <message>
        <source>This is one averaged beat, so no beat-to-beat check was possible: rhythm, steadiness and the number of beats are unknown, and their spread is not in the ranges.</source>
        <translation>Questo è un solo battito medio, quindi non è stato possibile alcun controllo da battito a battito: ritmo, stabilità e numero dei battiti sono ignoti e la loro dispersione non rientra negli intervalli.</translation>
    </message>
    <message>
        <source>The averaged beat is not one whole cycle of a pulse that ends where it began. Export exactly one, or cut it to one.</source>
        <translation>Il battito medio non è un ciclo intero di un polso che termina dove è iniziato. Esportarne esattamente uno, o ritagliarlo a un ciclo.</translation>
    </message>
    <message>
        <source>If the ECG&apos;s start was rounded to the second, ICT, PEP, PWV and the new SEVR are wrong. Export the pulse and the ECG into one file.</source>
        <translation>Se l&apos;inizio dell&apos;ECG è stato arrotondato al secondo, ICT, PEP, PWV e il SEVR nuovo sono errati. Esportare polso ed ECG in un unico file.</translation>
    </message>
    <message>
        <source>The recording&apos;s file gives another name, birth date or sex than the exam file. Check that it is this patient&apos;s.</source>
        <translation>Il file della registrazione indica un nome, una data di nascita o un sesso diversi da quelli del file di esame. Controllare che sia di questo paziente.</translation>
    </message>
    <message>
        <source>This is a TDMS file, which Subendo cannot read. Open it in Excel with NI&apos;s TDM add-in and save it as .xlsx, or export it from LabVIEW or DIAdem as CSV.</source>
        <translation>Questo è un file TDMS, che Subendo non può leggere. Aprirlo in Excel con il componente aggiuntivo TDM di NI e salvarlo come .xlsx, oppure esportarlo come CSV da LabVIEW o DIAdem.</translation>
    </message>
    <message>
        <source>This is LabChart&apos;s own file, which Subendo cannot read. In LabChart, choose File → Export, and save it as LabChart text or MATLAB.</source>
        <translation>Questo è un file proprio di LabChart, che Subendo non può leggere. In LabChart scegliere File → Export e salvarlo come testo LabChart o MATLAB.</translation>
    </message>
    <message>
        <source>This seems to be an old Excel spreadsheet (.xls), one with a password, or another office document. Save it as .xlsx without a password, or as CSV.</source>
        <translation>Sembra un vecchio foglio Excel (.xls), uno protetto da password o un altro documento d&apos;ufficio. Salvarlo come .xlsx senza password, o come CSV.</translation>
    </message>
    <message>
        <source>This seems to be a spreadsheet, an office document or an archive. Save the sheet with the waveform as .xlsx or CSV, or unpack the archive.</source>
        <translation>Sembra un foglio di calcolo, un documento d&apos;ufficio o un archivio. Salvare il foglio con la forma d&apos;onda come .xlsx o CSV, oppure estrarre l&apos;archivio.</translation>
    </message>
    <message>
        <source>Channel “%1” has fewer samples than the others, and the text does not give its own rate. Open the .acq file to use it.</source>
        <translation>Il canale «%1» ha meno campioni degli altri e il testo non ne indica la frequenza. Per usarlo, aprire il file .acq.</translation>
    </message>
    <message>
        <source>The XML is damaged or truncated at line %1: %2</source>
        <translation>L&apos;XML è danneggiato o troncato alla riga %1: %2</translation>
    </message>
    <message>
        <source>The DICOM file is truncated, damaged or compressed (%1). Export it again, without compression.</source>
        <translation>Il file DICOM è troncato, danneggiato o compresso (%1). Esportarlo di nuovo, senza compressione.</translation>
    </message>
    <message>
        <source>This DICOM file holds no waveform; it may be an image or a report. Export the waveform itself.</source>
        <translation>Questo file DICOM non contiene forme d&apos;onda; potrebbe essere un&apos;immagine o un referto. Esportare la forma d&apos;onda stessa.</translation>
    </message>
    <message>
        <source>The variables “%1” and “%2” give different sample rates. Save the file with only the right one.</source>
        <translation>Le variabili «%1» e «%2» indicano frequenze di campionamento diverse. Salvare il file solo con quella giusta.</translation>
    </message>
    <message>
        <source>The sample rate, %1 Hz, is taken from the variable “%2”. Check it.</source>
        <translation>La frequenza di campionamento, %1 Hz, è presa dalla variabile «%2». Controllarla.</translation>
    </message>
    <message>
        <source>The MATLAB file holds no numeric vector or matrix. Save the signals as plain variables or in a struct, not in a table or an object.</source>
        <translation>Il file MATLAB non contiene vettori o matrici numerici. Salvare i segnali come variabili semplici o in una struct, non in una tabella o in un oggetto.</translation>
    </message>
    <message>
        <source>The time stamps of “%1” stray from its sample rate. Check that it keeps in step with the other channels.</source>
        <translation>Le marche temporali di «%1» si discostano dalla sua frequenza di campionamento. Controllare che resti sincronizzato con gli altri canali.</translation>
    </message>
    <message>
        <source>The workbook has no sheet that can be read. Save it as .xlsx or CSV.</source>
        <translation>La cartella di lavoro non ha fogli leggibili. Salvarla come .xlsx o CSV.</translation>
    </message>
    <message>
        <source>The sheet “%1” cannot be read. %2</source>
        <translation>Impossibile leggere il foglio «%1». %2</translation>
    </message>
    <message>
        <source>This format needs a library that is missing. Install Subendo again. %1</source>
        <translation>Questo formato richiede una libreria che manca. Reinstallare Subendo. %1</translation>
    </message>
    <message>
        <source>The file&apos;s birth date is not used, because its day, month or century could be read in two ways. Enter it yourself.</source>
        <translation>La data di nascita del file non viene usata, perché giorno, mese o secolo si possono leggere in due modi. Inserirla a mano.</translation>
    </message>
    <message>
        <source>The file is truncated, and is read up to the cut. Copy or export it again for the rest.</source>
        <translation>Il file è troncato ed è letto fino al taglio. Per avere il resto, copiarlo o esportarlo di nuovo.</translation>
    </message>
    <message>
        <source>The file unpacks to more than 2 GiB. Export a shorter stretch or fewer channels.</source>
        <translation>Il file decompresso supera i 2 GiB. Esportare un tratto più breve o meno canali.</translation>
    </message>
    <message>
        <source>The files of the pulse and the ECG give their starts to the second only. The ECG is taken to start exactly %1 s after the pulse.</source>
        <translation>I file del polso e dell&apos;ECG indicano l&apos;inizio solo al secondo. Si assume che l&apos;ECG inizi esattamente %1 s dopo il polso.</translation>
    </message>
    <message>
        <source>The files of the pulse and the ECG have no clock in common, so their first samples are taken to be simultaneous. Check that they are.</source>
        <translation>I file del polso e dell&apos;ECG non hanno un orologio in comune, quindi i loro primi campioni sono considerati simultanei. Controllare che lo siano.</translation>
    </message>
    <message>
        <source>The file states %1 Hz, but its time column gives %2 Hz, which is used. Check whether rows were left out.</source>
        <translation>Il file dichiara %1 Hz, ma la colonna del tempo dà %2 Hz, che è il valore usato. Controllare se sono state omesse delle righe.</translation>
    </message>
    <message>
        <source>Rows that the time column skips are taken as missing: %1.</source>
        <translation>Le righe saltate dalla colonna del tempo sono considerate mancanti: %1.</translation>
    </message>
    <message>
        <source>Channel “%1” lasts %2 s, which cannot be one averaged beat. Check the sample rate and “mean_beat”.</source>
        <translation>Il canale «%1» dura %2 s e non può essere un solo battito medio. Controllare la frequenza di campionamento e «mean_beat».</translation>
    </message>
    <message>
        <source>Channel “%1” lasts less than a second. If it is one averaged beat, say so with “mean_beat” in the exam file or --mean-beat.</source>
        <translation>Il canale «%1» dura meno di un secondo. Se è un solo battito medio, indicarlo con «mean_beat» nel file di esame o con --mean-beat.</translation>
    </message>
    <message>
        <source>By the files&apos; clocks the ECG starts %1 s after the pulse, so they were not recorded together. Choose the right files.</source>
        <translation>Secondo gli orologi dei file l&apos;ECG inizia %1 s dopo il polso, quindi non sono stati registrati insieme. Scegliere i file giusti.</translation>
    </message>
    <message>
        <source>The samples of “%1” do not match the header&apos;s checksum, so they may be damaged. Copy the record again.</source>
        <translation>I campioni di «%1» non corrispondono alla somma di controllo dell&apos;intestazione e potrebbero essere danneggiati. Copiare di nuovo la registrazione.</translation>
    </message>
    <message>
        <source>The workbook is truncated or damaged. Copy or save it again.</source>
        <translation>La cartella di lavoro è troncata o danneggiata. Copiarla o salvarla di nuovo.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous, because day and month could be swapped. Write %2 or %3.</source>
        <translation>«%1» è ambigua, perché giorno e mese potrebbero essere scambiati. Scrivere %2 o %3.</translation>
    </message>
    <message>
        <source>Or drop files here. A full exam has a carotid, a femoral and a brachial recording, each with ECG; the carotid alone is enough to start. Text and Excel tables, EDF, DICOM, BIOPAC, LabChart and others open as they are.</source>
        <translation>Oppure trascinare qui i file. Un esame completo ha una registrazione carotidea, una femorale e una brachiale, ciascuna con ECG; per iniziare basta la carotide. Tabelle di testo ed Excel, EDF, DICOM, BIOPAC, LabChart e altri si aprono così come sono.</translation>
    </message>
    <message>
        <source>each file holds one averaged beat</source>
        <translation>ogni file contiene un solo battito medio</translation>
    </message>
    <message>
        <source>Some columns have a decimal point and others a decimal comma, and each is read with its own. Check the values.</source>
        <translation>Alcune colonne hanno il punto decimale e altre la virgola, e ciascuna è letta con il proprio. Controllare i valori.</translation>
    </message>
    <message>
        <source>A file is not in UTF-8 or UTF-16, and is read as Western European. Check the spelling of the names in it, or save it as UTF-8.</source>
        <translation>Un file non è in UTF-8 o UTF-16 ed è letto come europeo occidentale. Controllare la grafia dei nomi che contiene, oppure salvarlo in UTF-8.</translation>
    </message>
    <message>
        <source>Waits for an impossible value to be corrected: %1.</source>
        <translation>In attesa che un valore impossibile sia corretto: %1.</translation>
    </message>
    <message>
        <source>There is already a recording of this site in run %1. Give a repeat another “run”, a whole number from 1 to %2.</source>
        <translation>C&apos;è già una registrazione di questa sede nella prova %1. Assegnare alla ripetizione un altro «run», un numero intero da 1 a %2.</translation>
    </message>
    <message>
        <source>This run has no recording of its own of this site.</source>
        <translation>Questa prova non ha una propria registrazione di questa sede.</translation>
    </message>
    <message>
        <source>A run is a whole number from 1 to %1. Correct it.</source>
        <translation>La prova è un numero intero da 1 a %1. Correggerla.</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1, prova %2</translation>
    </message>
    <message>
        <source>expected LVET</source>
        <translation>LVET atteso</translation>
    </message>
    <message>
        <source>LVET expected at this heart rate</source>
        <translation>LVET atteso a questa frequenza</translation>
    </message>
    <message>
        <source>LVET minus expected</source>
        <translation>LVET meno l&apos;atteso</translation>
    </message>
    <message>
        <source>expected PEP</source>
        <translation>PEP atteso</translation>
    </message>
    <message>
        <source>PEP expected at this heart rate</source>
        <translation>PEP atteso a questa frequenza</translation>
    </message>
    <message>
        <source>PEP minus expected</source>
        <translation>PEP meno l&apos;atteso</translation>
    </message>
    <message>
        <source>Adjusted SEVR (Grillo; no thresholds)</source>
        <translation>SEVR corretto (Grillo; senza soglie)</translation>
    </message>
    <message>
        <source>Weissler&apos;s regressions on heart rate</source>
        <translation>Regressioni di Weissler sulla frequenza cardiaca</translation>
    </message>
    <message>
        <source>Difference between runs</source>
        <translation>Differenza tra le prove</translation>
    </message>
    <message>
        <source>used</source>
        <translation>usata</translation>
    </message>
    <message>
        <source>dropped by the reviewer</source>
        <translation>scartata dal revisore</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Prova %1</translation>
    </message>
    <message>
        <source>Run %1 alone</source>
        <translation>Solo la prova %1</translation>
    </message>
    <message>
        <source>Mean of runs %1</source>
        <translation>Media delle prove %1</translation>
    </message>
    <message>
        <source>Median of runs %1</source>
        <translation>Mediana delle prove %1</translation>
    </message>
    <message>
        <source>Landmarks not confirmed by eye: %1.</source>
        <translation>Punti di repere non confermati a vista: %1.</translation>
    </message>
    <message>
        <source>Recordings graded poor: %1.</source>
        <translation>Registrazioni di qualità scarsa: %1.</translation>
    </message>
    <message>
        <source>The exam is graded poor.</source>
        <translation>L&apos;esame è di qualità scarsa.</translation>
    </message>
    <message>
        <source>another run</source>
        <translation>un&apos;altra prova</translation>
    </message>
    <message>
        <source>See the keys</source>
        <translation>Vedi le chiavi</translation>
    </message>
    <message>
        <source>Show the runs</source>
        <translation>Mostra le prove</translation>
    </message>
    <message>
        <source>Go to the field</source>
        <translation>Vai al campo</translation>
    </message>
    <message>
        <source>Show the beat</source>
        <translation>Mostra il battito</translation>
    </message>
    <message>
        <source>Show the landmark</source>
        <translation>Mostra il punto di repere</translation>
    </message>
    <message>
        <source>Show the recording</source>
        <translation>Mostra la registrazione</translation>
    </message>
    <message>
        <source>Add a recording: %1</source>
        <translation>Aggiungi la sede: %1</translation>
    </message>
    <message>
        <source>Check the beats: %1</source>
        <translation>Controlla i battiti: %1</translation>
    </message>
    <message>
        <source>Needs a readable ECG</source>
        <translation>Serve un ECG leggibile</translation>
    </message>
    <message>
        <source>Place the notch</source>
        <translation>Posiziona l&apos;incisura</translation>
    </message>
    <message>
        <source>Place the inflection</source>
        <translation>Posiziona il flesso</translation>
    </message>
    <message>
        <source>Enter the cuff pressure</source>
        <translation>Inserisci la pressione</translation>
    </message>
    <message>
        <source>Enter: %1</source>
        <translation>Inserisci: %1</translation>
    </message>
    <message>
        <source>Enter the tape distance</source>
        <translation>Inserisci la distanza</translation>
    </message>
    <message>
        <source>Correct: %1</source>
        <translation>Correggi: %1</translation>
    </message>
    <message>
        <source>Check the landmarks</source>
        <translation>Controlla i punti di repere</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prove</translation>
    </message>
    <message>
        <source>Run %1 borrows from run %2: %3.</source>
        <translation>La prova %1 prende dalla prova %2: %3.</translation>
    </message>
    <message>
        <source>The reviewer has dropped run %1. Tick it to use it again.</source>
        <translation>Il revisore ha scartato la prova %1. Spuntarla per usarla di nuovo.</translation>
    </message>
    <message>
        <source>Every run is dropped. Take one back, or record again.</source>
        <translation>Tutte le prove sono scartate. Riprenderne una o registrare di nuovo.</translation>
    </message>
    <message>
        <source>%1 differs by %2 between the two runs, and by no more than %3 when they agree. Record a third run; the median is then used.</source>
        <translation>%1 differisce di %2 tra le due prove, e di non più di %3 quando concordano. Registrare una terza prova; si userà allora la mediana.</translation>
    </message>
    <message>
        <source>These are the same samples as in run %1, so they are no repeat. Check the files.</source>
        <translation>Sono gli stessi campioni della prova %1, quindi non sono una ripetizione. Controllare i file.</translation>
    </message>
    <message>
        <source>The heart&apos;s oxygen supply, set against its demand, may be critically low.</source>
        <translation>L&apos;apporto di ossigeno al cuore, in rapporto al fabbisogno, potrebbe essere criticamente basso.</translation>
    </message>
    <message>
        <source>The heart&apos;s oxygen supply, set against its demand, is critically low.</source>
        <translation>L&apos;apporto di ossigeno al cuore, in rapporto al fabbisogno, è criticamente basso.</translation>
    </message>
    <message>
        <source>By catheter: %1</source>
        <translation>Con il catetere: %1</translation>
    </message>
    <message>
        <source>between the 10th and the 90th centile</source>
        <translation>tra il 10° e il 90° centile</translation>
    </message>
    <message>
        <source>near the 90th centile</source>
        <translation>vicino al 90° centile</translation>
    </message>
    <message>
        <source>near the 10th centile</source>
        <translation>vicino al 10° centile</translation>
    </message>
    <message>
        <source>above the 90th centile</source>
        <translation>sopra il 90° centile</translation>
    </message>
    <message>
        <source>below the 10th centile</source>
        <translation>sotto il 10° centile</translation>
    </message>
    <message>
        <source>For this age and blood pressure it is %1; the median is %2 m/s.</source>
        <translation>Per questa età e pressione il valore è %1; la mediana è %2 m/s.</translation>
    </message>
    <message>
        <source>Aortic stiffness was not measured in the way that the guideline threshold needs.</source>
        <translation>La rigidità aortica non è stata misurata nel modo richiesto dalla soglia delle linee guida.</translation>
    </message>
    <message>
        <source>Aortic stiffness is borderline.</source>
        <translation>La rigidità aortica è al limite.</translation>
    </message>
    <message>
        <source>The aorta is stiff.</source>
        <translation>L&apos;aorta è rigida.</translation>
    </message>
    <message>
        <source>Aortic stiffness is below the guideline threshold.</source>
        <translation>La rigidità aortica è sotto la soglia delle linee guida.</translation>
    </message>
    <message>
        <source>%1 is %2, where %3 is expected at this heart rate.</source>
        <translation>%1 è %2, mentre a questa frequenza l&apos;atteso è %3.</translation>
    </message>
    <message>
        <source>The timing of the heartbeat is like that of healthy adults.</source>
        <translation>I tempi del battito sono come quelli degli adulti sani.</translation>
    </message>
    <message>
        <source>The timing of the heartbeat differs from that of healthy adults.</source>
        <translation>I tempi del battito differiscono da quelli degli adulti sani.</translation>
    </message>
    <message>
        <source>The timing of the heartbeat is borderline.</source>
        <translation>I tempi del battito sono al limite.</translation>
    </message>
    <message>
        <source>Within the healthy range: %1.</source>
        <translation>Nell&apos;intervallo dei sani: %1.</translation>
    </message>
    <message>
        <source>These numbers cannot be judged at this age.</source>
        <translation>Questi numeri non si possono giudicare a questa età.</translation>
    </message>
    <message>
        <source>The old-style balance of supply and demand cannot be judged against a threshold.</source>
        <translation>Il bilancio vecchio stile tra apporto e fabbisogno non si può confrontare con una soglia.</translation>
    </message>
    <message>
        <source>The wrist gives only a rough estimate of that balance.</source>
        <translation>Il polso radiale dà solo una stima grossolana di questo bilancio.</translation>
    </message>
    <message>
        <source>The pulse travels along the carotid at %1.</source>
        <translation>L&apos;onda percorre la carotide a %1.</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Nome e cognome</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>What is your name, as it should stand on reports? Subendo remembers it; you can change it under Edit → Preferences.</source>
        <translation>Quale nome deve comparire nei referti? Subendo lo ricorda; si può cambiare in Modifica → Preferenze.</translation>
    </message>
    <message>
        <source>Save plot as PNG, SVG or PDF…</source>
        <translation>Salva il grafico come PNG, SVG o PDF…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuale</translation>
    </message>
    <message>
        <source>The manual is not installed.</source>
        <translation>Il manuale non è installato.</translation>
    </message>
    <message>
        <source>Manual (in English)</source>
        <translation>Manuale (in inglese)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Guideline threshold</source>
        <translation>Soglia delle linee guida</translation>
    </message>
    <message>
        <source>This exam</source>
        <translation>Questo esame</translation>
    </message>
    <message>
        <source>Healthy, &lt; 45</source>
        <translation>Sani, &lt; 45</translation>
    </message>
    <message>
        <source>Healthy, ≥ 45</source>
        <translation>Sani, ≥ 45</translation>
    </message>
    <message>
        <source>Heart failure</source>
        <translation>Scompenso</translation>
    </message>
    <message>
        <source>Bars: mean ± 1 and 1.96 SD (Salvi). ▽ expected at this heart rate (Weissler).</source>
        <translation>Barre: media ± 1 e 1,96 DS (Salvi). ▽ atteso a questa frequenza (Weissler).</translation>
    </message>
    <message>
        <source>The runs&apos; mean beats</source>
        <translation>I battiti medi delle prove</translation>
    </message>
    <message>
        <source>ms from the foot, run %1</source>
        <translation>ms dal piede, prova %1</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Nothing in the file names the site. Check it.</source>
        <translation>Nulla nel file indica la sede. Controllarla.</translation>
    </message>
    <message>
        <source>This replaces the exam&apos;s recording of the same site and run.</source>
        <translation>Sostituisce la registrazione dell&apos;esame della stessa sede e prova.</translation>
    </message>
    <message>
        <source>This is added as a repeat. To replace a recording, choose its run.</source>
        <translation>Viene aggiunta come ripetizione. Per sostituire una registrazione, scegliere la sua prova.</translation>
    </message>
    <message>
        <source>Two recordings have this site and run. Change or remove one.</source>
        <translation>Due registrazioni hanno questa sede e questa prova. Cambiarne o rimuoverne una.</translation>
    </message>
    <message>
        <source>It belongs to</source>
        <translation>Appartiene a</translation>
    </message>
    <message>
        <source>Change run</source>
        <translation>Cambia prova</translation>
    </message>
    <message>
        <source>Left out of the results.</source>
        <translation>Esclusa dai risultati.</translation>
    </message>
    <message>
        <source>Results in context</source>
        <translation>I risultati nel contesto</translation>
    </message>
    <message>
        <source>Signed with these reservations: %1</source>
        <translation>Firmato con queste riserve: %1</translation>
    </message>
    <message>
        <source>Double-click it, or press Enter, to go there.</source>
        <translation>Fare doppio clic, o premere Invio, per andarci.</translation>
    </message>
    <message>
        <source>Space drops a run, or takes it back.</source>
        <translation>Lo spazio scarta una prova o la riprende.</translation>
    </message>
    <message>
        <source>Drop a run</source>
        <translation>Scarta una prova</translation>
    </message>
    <message>
        <source>Take a run back</source>
        <translation>Riprendi una prova</translation>
    </message>
    <message>
        <source>Untick a run to drop it.</source>
        <translation>Togliere la spunta a una prova per scartarla.</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>esclusa</translation>
    </message>
    <message>
        <source>Two runs</source>
        <translation>Due prove</translation>
    </message>
    <message>
        <source>The report will say so.</source>
        <translation>Il referto lo riporterà.</translation>
    </message>
    <message>
        <source>Size of text</source>
        <translation>Dimensione del testo</translation>
    </message>
    <message>
        <source>The window&apos;s language and size of text change at the next start. The Italian text is model-translated.</source>
        <translation>La lingua e la dimensione del testo della finestra cambiano al prossimo avvio. Il testo italiano è tradotto da un modello.</translation>
    </message>
    <message>
        <source>also draw the plots, into a .png, .svg or .pdf file</source>
        <translation>disegna anche i grafici, in un file .png, .svg o .pdf</translation>
    </message>
    <message>
        <source>a .png, .svg or .pdf file</source>
        <translation>un file .png, .svg o .pdf</translation>
    </message>
    <message>
        <source>beats (the default), sevr, runs, pwv, times or another that the exam has</source>
        <translation>beats (predefinito), sevr, runs, pwv, times o un&apos;altra che l&apos;esame possiede</translation>
    </message>
    <message>
        <source>only this site&apos;s mean beats</source>
        <translation>solo i battiti medi di questa sede</translation>
    </message>
    <message>
        <source>only this run&apos;s mean beats</source>
        <translation>solo i battiti medi di questa prova</translation>
    </message>
    <message>
        <source>Drawing needs the program “subendo” beside this one: %1</source>
        <translation>Per disegnare serve il programma «subendo» accanto a questo: %1</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation>Il nome deve finire in .png, .svg o .pdf.</translation>
    </message>
    <message>
        <source>Write an exam&apos;s mean beats, or another of its figures, as PNG, SVG or PDF.</source>
        <translation>Scrive i battiti medi di un esame, o un&apos;altra sua figura, in PNG, SVG o PDF.</translation>
    </message>
    <message>
        <source>The exam has no recording of this site and run.</source>
        <translation>L&apos;esame non ha una registrazione di questa sede e prova.</translation>
    </message>
    <message>
        <source>This exam has no figure “%1”. It has: %2.</source>
        <translation>Questo esame non ha la figura «%1». Ha: %2.</translation>
    </message>
    <message>
        <source>The file has changed or gone since it was opened. Open it again.</source>
        <translation>Il file è cambiato o è stato rimosso dopo l’apertura. Aprirlo di nuovo.</translation>
    </message>
    <message>
        <source>Needs a clear notch at both the carotid and the femoral artery.</source>
        <translation>Serve un&apos;incisura netta sia alla carotide sia alla femorale.</translation>
    </message>
    <message>
        <source>The guideline threshold does not apply to it</source>
        <translation>La soglia delle linee guida non vi si applica</translation>
    </message>
    <message>
        <source>The wave travels from the last line to the first. Check that the first line is nearest the heart.</source>
        <translation>L&apos;onda va dall&apos;ultima linea alla prima. Controllare che la prima linea sia la più vicina al cuore.</translation>
    </message>
    <message>
        <source>Fewer than two beats travel evenly along the lines. Check the landmark and the lines&apos; noise, or record again.</source>
        <translation>Meno di due battiti percorrono le linee in modo regolare. Controllare il repere e il rumore delle linee, o registrare di nuovo.</translation>
    </message>
    <message>
        <source>No bend in the upstroke travels back towards the heart, so no reflection can be timed.</source>
        <translation>Nessun flesso della salita viaggia verso il cuore, quindi non si può misurare alcuna riflessione.</translation>
    </message>
    <message>
        <source>Needs the intima-media thickness, or raw ultrasound that shows it.</source>
        <translation>Serve lo spessore intima-media, o un&apos;ecografia grezza che lo mostri.</translation>
    </message>
    <message>
        <source>From the brachial wave</source>
        <translation>Dall&apos;onda brachiale</translation>
    </message>
    <message>
        <source>From the radial wave</source>
        <translation>Dall&apos;onda radiale</translation>
    </message>
    <message>
        <source>followed</source>
        <translation>seguita</translation>
    </message>
    <message>
        <source>no wall was found</source>
        <translation>nessuna parete trovata</translation>
    </message>
    <message>
        <source>a wall&apos;s echo faded</source>
        <translation>l&apos;eco di una parete è svanita</translation>
    </message>
    <message>
        <source>a wall left the picture</source>
        <translation>una parete è uscita dall&apos;immagine</translation>
    </message>
    <message>
        <source>unlike the other lines</source>
        <translation>diversa dalle altre linee</translation>
    </message>
    <message>
        <source>The shape is the number of depths, of lines and, if you wish, of frames.</source>
        <translation>La forma è il numero di profondità, di linee e, volendo, di fotogrammi.</translation>
    </message>
    <message>
        <source>Intima-media thickness</source>
        <translation>Spessore intima-media</translation>
    </message>
    <message>
        <source>The stretch holds no echoes. Check its start and its end.</source>
        <translation>Il tratto non contiene echi. Controllarne l&apos;inizio e la fine.</translation>
    </message>
    <message>
        <source>There are walls for %1 lines, and echoes of %2.</source>
        <translation>Ci sono pareti per %1 linee, ed echi di %2.</translation>
    </message>
    <message>
        <source>The artery&apos;s walls could not be followed on any line. Check the shape and the rates, or place the walls by hand under File → Import raw ultrasound.</source>
        <translation>Non è stato possibile seguire le pareti dell&apos;arteria su nessuna linea. Controllare la forma e le frequenze, o posizionare le pareti a mano in File → Importa ecografia grezza.</translation>
    </message>
    <message>
        <source>The ECG is taken to start with the first frame of the echoes. Check that it does.</source>
        <translation>Si assume che l&apos;ECG inizi con il primo fotogramma degli echi. Controllare che sia così.</translation>
    </message>
    <message>
        <source>There must be one line for each pair of walls that is not lost.</source>
        <translation>Serve una linea per ogni coppia di pareti non persa.</translation>
    </message>
    <message>
        <source>PWV (notch)</source>
        <translation>PWV (incisura)</translation>
    </message>
    <message>
        <source>Carotid-femoral PWV from the notch</source>
        <translation>PWV carotido-femorale dall&apos;incisura</translation>
    </message>
    <message>
        <source>notch transit time</source>
        <translation>transito dell&apos;incisura</translation>
    </message>
    <message>
        <source>Transit time of the notch</source>
        <translation>Tempo di transito dell&apos;incisura</translation>
    </message>
    <message>
        <source>Central SBP (arm)</source>
        <translation>PAS centrale (braccio)</translation>
    </message>
    <message>
        <source>Central systolic pressure, from the arm</source>
        <translation>Pressione sistolica centrale, dal braccio</translation>
    </message>
    <message>
        <source>Central PP (arm)</source>
        <translation>PP centrale (braccio)</translation>
    </message>
    <message>
        <source>Central pulse pressure, from the arm</source>
        <translation>Pressione pulsatoria centrale, dal braccio</translation>
    </message>
    <message>
        <source>Central SBP, arm&apos;s minus recorded</source>
        <translation>PAS centrale, dal braccio meno registrata</translation>
    </message>
    <message>
        <source>strain</source>
        <translation>strain</translation>
    </message>
    <message>
        <source>Circumferential strain</source>
        <translation>Strain circonferenziale</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>Modulo di Young</translation>
    </message>
    <message>
        <source>Incremental PWV, mean over the cycle</source>
        <translation>PWV incrementale, media sul ciclo</translation>
    </message>
    <message>
        <source>Central pressure from the arm</source>
        <translation>Pressione centrale dal braccio</translation>
    </message>
    <message>
        <source>Transfer function of Karamanoglu et al. 1993</source>
        <translation>Funzione di trasferimento di Karamanoglu et al. 1993</translation>
    </message>
    <message>
        <source>Show the walls</source>
        <translation>Mostra le pareti</translation>
    </message>
    <message>
        <source>%1 depths (%2 mm), %3 lines and %4 frames cannot show an artery&apos;s pulse. The order must be depth × line × frame; check the sample rate too.</source>
        <translation>%1 profondità (%2 mm), %3 linee e %4 fotogrammi non possono mostrare il polso di un&apos;arteria. L&apos;ordine deve essere profondità × linea × fotogramma; controllare anche il campionamento.</translation>
    </message>
    <message>
        <source>At %1 µs apart, %2 lines take longer than a frame. Check the delay and the frame rate.</source>
        <translation>A %1 µs l&apos;una dall&apos;altra, %2 linee durano più di un fotogramma. Controllare il ritardo e i fotogrammi al secondo.</translation>
    </message>
    <message>
        <source>The variable “%1” is of a kind that cannot be read from a version 7.3 file. Save the file as version 7.</source>
        <translation>La variabile «%1» è di un tipo che non si può leggere da un file in versione 7.3. Salvare il file in versione 7.</translation>
    </message>
    <message>
        <source>The MATLAB file holds only an array of three dimensions. If that is raw ultrasound, use File → Import raw ultrasound, or “rf” in the exam file.</source>
        <translation>Il file MATLAB contiene solo una matrice a tre dimensioni. Se è un&apos;ecografia grezza, usare File → Importa ecografia grezza, o «rf» nel file d&apos;esame.</translation>
    </message>
    <message>
        <source>Lines followed</source>
        <translation>Linee seguite</translation>
    </message>
    <message>
        <source>These lines are left out: %1. Place their walls by hand, or record again.</source>
        <translation>Queste linee sono escluse: %1. Posizionarne le pareti a mano, o registrare di nuovo.</translation>
    </message>
    <message>
        <source>Systolic pressure near the heart is about %1.</source>
        <translation>La pressione sistolica vicino al cuore è circa %1.</translation>
    </message>
    <message>
        <source>%1 is %2. It is estimated with a transfer function that is the same for everybody.</source>
        <translation>%1: %2. È stimata con una funzione di trasferimento uguale per tutti.</translation>
    </message>
    <message>
        <source>“%1” does not say whether the event happened. Write 1 or yes if it did, and 0 or no if not.</source>
        <translation>«%1» non dice se l&apos;evento è avvenuto. Scrivere 1 o sì se è avvenuto, 0 o no altrimenti.</translation>
    </message>
    <message>
        <source>This column of text has more than %1 categories. Group them, or leave it out.</source>
        <translation>Questa colonna di testo ha più di %1 categorie. Raggrupparle, o escluderla.</translation>
    </message>
    <message>
        <source>%1: %2 against %3</source>
        <translation>%1: %2 rispetto a %3</translation>
    </message>
    <message>
        <source>The ROC curve needs five people with the event and five without.</source>
        <translation>La curva ROC richiede cinque persone con l&apos;evento e cinque senza.</translation>
    </message>
    <message>
        <source>The marker is the same for everybody.</source>
        <translation>Il marcatore è uguale per tutti.</translation>
    </message>
    <message>
        <source>The cut-off was chosen on these data, so tests of the split look better than they are. Name one that was fixed beforehand.</source>
        <translation>Il valore soglia è stato scelto su questi dati, quindi i test della suddivisione sembrano migliori di quanto siano. Indicarne uno fissato prima.</translation>
    </message>
    <message>
        <source>There is no cut-off. Name one.</source>
        <translation>Non c&apos;è un valore soglia. Indicarne uno.</translation>
    </message>
    <message>
        <source>Everybody is on one side of the cut-off. Choose another.</source>
        <translation>Tutti sono dallo stesso lato del valore soglia. Sceglierne un altro.</translation>
    </message>
    <message>
        <source>Too few events happened while both groups were followed.</source>
        <translation>Troppo pochi eventi sono avvenuti mentre entrambi i gruppi erano seguiti.</translation>
    </message>
    <message>
        <source>The marker is not always positive, so it has no logarithm.</source>
        <translation>Il marcatore non è sempre positivo, quindi non ha logaritmo.</translation>
    </message>
    <message>
        <source>Too few events for this Cox model: there are %1, and it needs %2. Follow more people, or adjust for less.</source>
        <translation>Troppo pochi eventi per questo modello di Cox: sono %1, e ne servono %2. Seguire più persone, o correggere per meno variabili.</translation>
    </message>
    <message>
        <source>A column is constant, or follows from the others (collinearity). Leave it out.</source>
        <translation>Una colonna è costante, o deriva dalle altre (collinearità). Escluderla.</translation>
    </message>
    <message>
        <source>A column or category separates those with the event from those without, so its hazard ratio has no finite estimate (separation). Leave it out, or merge categories.</source>
        <translation>Una colonna o categoria separa chi ha l&apos;evento da chi non lo ha, quindi il suo hazard ratio non ha una stima finita (separazione). Escluderla, o unire le categorie.</translation>
    </message>
    <message>
        <source>One unit of a column is far more than its values span. Give it in a smaller unit.</source>
        <translation>Un&apos;unità di una colonna è molto più dell&apos;ampiezza dei suoi valori. Esprimerla in un&apos;unità più piccola.</translation>
    </message>
    <message>
        <source>%1 nearly follows from the other columns (collinearity, variance inflation %2). Leave one of them out.</source>
        <translation>%1 deriva quasi dalle altre colonne (collinearità, inflazione della varianza %2). Escluderne una.</translation>
    </message>
    <message>
        <source>The hazard ratios change over time (Schoenfeld test), so read each as an average.</source>
        <translation>Gli hazard ratio cambiano nel tempo (test di Schoenfeld), quindi vanno letti come medie.</translation>
    </message>
    <message>
        <source>Nobody has all the values that are needed (%1).</source>
        <translation>Nessuno ha tutti i valori necessari (%1).</translation>
    </message>
    <message>
        <source>The linear regression needs more people than terms, and no column that is constant or follows from the others.</source>
        <translation>La regressione lineare richiede più persone che termini, e nessuna colonna costante o derivata dalle altre.</translation>
    </message>
    <message>
        <source>%1, adjusted</source>
        <translation>%1, corretto</translation>
    </message>
    <message>
        <source>%1, crude</source>
        <translation>%1, grezzo</translation>
    </message>
    <message>
        <source>all terms together</source>
        <translation>tutti i termini insieme</translation>
    </message>
    <message>
        <source>left out: %1 poor, %2 later exams, %3 without follow-up, %4 with a value missing</source>
        <translation>esclusi: %1 scarsi, %2 esami successivi, %3 senza follow-up, %4 con un valore mancante</translation>
    </message>
    <message>
        <source>People: %1, with the event: %2 (%3)</source>
        <translation>Persone: %1, con l&apos;evento: %2 (%3)</translation>
    </message>
    <message>
        <source>ROC area</source>
        <translation>Area ROC</translation>
    </message>
    <message>
        <source>low values predict the event</source>
        <translation>i valori bassi predicono l&apos;evento</translation>
    </message>
    <message>
        <source>high values predict the event</source>
        <translation>i valori alti predicono l&apos;evento</translation>
    </message>
    <message>
        <source>Best cut-off</source>
        <translation>Soglia migliore</translation>
    </message>
    <message>
        <source>sensitivity %1 %, specificity %2 %</source>
        <translation>sensibilità %1 %, specificità %2 %</translation>
    </message>
    <message>
        <source>Log-rank test at %1</source>
        <translation>Test log-rank a %1</translation>
    </message>
    <message>
        <source>Cox regression: hazard ratio for one unit (95 % CI)</source>
        <translation>Regressione di Cox: hazard ratio per un&apos;unità (IC 95 %)</translation>
    </message>
    <message>
        <source>Linear regression of %1: slope (95 % CI), R² = %2</source>
        <translation>Regressione lineare di %1: pendenza (IC 95 %), R² = %2</translation>
    </message>
    <message>
        <source>variance inflation %1</source>
        <translation>inflazione della varianza %1</translation>
    </message>
    <message>
        <source>Intraclass correlation (absolute agreement)</source>
        <translation>Correlazione intraclasse (accordo assoluto)</translation>
    </message>
    <message>
        <source>Regression line</source>
        <translation>Retta di regressione</translation>
    </message>
    <message>
        <source>first = %1 × second + (%2)</source>
        <translation>primo = %1 × secondo + (%2)</translation>
    </message>
    <message>
        <source>Wilcoxon signed-rank test</source>
        <translation>Test dei ranghi con segno di Wilcoxon</translation>
    </message>
    <message>
        <source>Raw ultrasound</source>
        <translation>Ecografia grezza</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linee</translation>
    </message>
    <message>
        <source>Find the walls</source>
        <translation>Trova le pareti</translation>
    </message>
    <message>
        <source>Following the walls…</source>
        <translation>Inseguimento delle pareti…</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>a mano</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variabile</translation>
    </message>
    <message>
        <source>Samples in a line</source>
        <translation>Campioni per linea</translation>
    </message>
    <message>
        <source>Type of number</source>
        <translation>Tipo di numero</translation>
    </message>
    <message>
        <source>Header, bytes</source>
        <translation>Intestazione, byte</translation>
    </message>
    <message>
        <source>Sample rate, MHz</source>
        <translation>Campionamento, MHz</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Fotogrammi al secondo</translation>
    </message>
    <message>
        <source>Delay between lines, µs</source>
        <translation>Ritardo tra linee, µs</translation>
    </message>
    <message>
        <source>Use these walls</source>
        <translation>Usa queste pareti</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Pareti</translation>
    </message>
    <message>
        <source>Lines of equality (dashed) and of regression</source>
        <translation>Rette di identità (tratteggiata) e di regressione</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − specificità</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilità</translation>
    </message>
    <message>
        <source>Kaplan-Meier, log-rank %1</source>
        <translation>Kaplan-Meier, log-rank %1</translation>
    </message>
    <message>
        <source>Without the event, %</source>
        <translation>Senza l&apos;evento, %</translation>
    </message>
    <message>
        <source>Numbers at risk</source>
        <translation>Soggetti a rischio</translation>
    </message>
    <message>
        <source>%1, for one SD</source>
        <translation>%1, per una DS</translation>
    </message>
    <message>
        <source>Hazard ratios with their 95 % CI</source>
        <translation>Hazard ratio con IC 95 %</translation>
    </message>
    <message>
        <source>Central, estimated</source>
        <translation>Centrale, stimata</translation>
    </message>
    <message>
        <source>Echoes and walls of line %1</source>
        <translation>Echi e pareti della linea %1</translation>
    </message>
    <message>
        <source>Depth, mm</source>
        <translation>Profondità, mm</translation>
    </message>
    <message>
        <source>lines with walls placed: %1</source>
        <translation>linee con pareti posizionate: %1</translation>
    </message>
    <message>
        <source>Subendo&apos;s wall tracking has been tried on simulated echoes only.</source>
        <translation>L&apos;inseguimento delle pareti di Subendo è stato provato solo su echi simulati.</translation>
    </message>
    <message>
        <source>Walls…</source>
        <translation>Pareti…</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marcatore</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Valore soglia</translation>
    </message>
    <message>
        <source>Outcomes</source>
        <translation>Esiti</translation>
    </message>
    <message>
        <source>Adjust for</source>
        <translation>Correggi per</translation>
    </message>
    <message>
        <source>Load follow-up…</source>
        <translation>Carica il follow-up…</translation>
    </message>
    <message>
        <source>Try a simulated cohort</source>
        <translation>Prova una coorte simulata</translation>
    </message>
    <message>
        <source>Load a table with each patient&apos;s follow-up, and choose its time, its event and a marker.</source>
        <translation>Caricare una tabella con il follow-up di ogni paziente, e sceglierne il tempo, l&apos;evento e un marcatore.</translation>
    </message>
    <message>
        <source>Subendo keeps the diameters and one picture, but not the echoes, and their file is not at hand. To move the walls, import it again.</source>
        <translation>Subendo conserva i diametri e un&apos;immagine, ma non gli echi, e il loro file non è disponibile. Per spostare le pareti, importarlo di nuovo.</translation>
    </message>
    <message>
        <source>Move the walls</source>
        <translation>Sposta le pareti</translation>
    </message>
    <message>
        <source>Import raw ultrasound…</source>
        <translation>Importa ecografia grezza…</translation>
    </message>
    <message>
        <source>Cohort, agreement and outcomes…</source>
        <translation>Coorte, concordanza ed esiti…</translation>
    </message>
    <message>
        <source>the time to the event, or to the end of follow-up</source>
        <translation>il tempo fino all&apos;evento, o alla fine del follow-up</translation>
    </message>
    <message>
        <source>1 if the event happened, and otherwise 0</source>
        <translation>1 se l&apos;evento è avvenuto, altrimenti 0</translation>
    </message>
    <message>
        <source>columns to adjust for; text is taken as categories</source>
        <translation>colonne per cui correggere; il testo vale come categorie</translation>
    </message>
    <message>
        <source>the cut-off; by default, the best of the ROC curve</source>
        <translation>il valore soglia; se manca, il migliore della curva ROC</translation>
    </message>
    <message>
        <source>take columns from this table too, matched by exam or patient_id</source>
        <translation>prende le colonne anche da questa tabella, abbinata per exam o patient_id</translation>
    </message>
    <message>
        <source>ROC curve, Kaplan-Meier curves and Cox regression of a marker against follow-up.</source>
        <translation>Curva ROC, curve di Kaplan-Meier e regressione di Cox di un marcatore rispetto al follow-up.</translation>
    </message>
    <message>
        <source>The MATLAB file holds no array of depth × line × frame.</source>
        <translation>Il file MATLAB non contiene una matrice profondità × linea × fotogramma.</translation>
    </message>
    <message>
        <source>Name the variable that holds the echoes. There are: %1.</source>
        <translation>Indicare la variabile che contiene gli echi. Ci sono: %1.</translation>
    </message>
    <message>
        <source>This is no MATLAB file, so the number of depths and lines must be given as its shape.</source>
        <translation>Non è un file MATLAB, quindi va indicata la sua forma: il numero di profondità e di linee.</translation>
    </message>
    <message>
        <source>The file&apos;s %1 bytes of echoes do not make the stated shape. Check the depths, the lines, the type and the header&apos;s length.</source>
        <translation>I %1 byte di echi del file non danno la forma indicata. Controllare le profondità, le linee, il tipo e la lunghezza dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>DICOM cannot hold this patient ID: it allows 64 characters, and no backslash.</source>
        <translation>DICOM non può contenere questo ID del paziente: ammette 64 caratteri e nessuna barra rovesciata.</translation>
    </message>
    <message>
        <source>An accession number has at most 16 plain characters, and no backslash.</source>
        <translation>Un numero di accesso ha al massimo 16 caratteri semplici e nessuna barra rovesciata.</translation>
    </message>
    <message>
        <source>%1 has saved this exam meanwhile. Nothing was deleted; look again.</source>
        <translation>Nel frattempo %1 ha salvato questo esame. Non è stato eliminato nulla; ricontrollare.</translation>
    </message>
    <message>
        <source>%1 has saved this exam meanwhile. Their revision %2 is kept, and yours follows it.</source>
        <translation>Nel frattempo %1 ha salvato questo esame. La sua revisione %2 resta, e questa la segue.</translation>
    </message>
    <message>
        <source>A server&apos;s address starts with postgresql://. Anything else must be a file&apos;s name.</source>
        <translation>L&apos;indirizzo di un server inizia con postgresql://. Ogni altra cosa deve essere il nome di un file.</translation>
    </message>
    <message>
        <source>This is not a valid address of a server: %1</source>
        <translation>Non è un indirizzo valido di un server: %1</translation>
    </message>
    <message>
        <source>A server needs PostgreSQL&apos;s client library, libpq, which is not installed.</source>
        <translation>Per un server serve la libreria client di PostgreSQL, libpq, che non è installata.</translation>
    </message>
    <message>
        <source>The server asks for a password.</source>
        <translation>Il server chiede una password.</translation>
    </message>
    <message>
        <source>There is no connection to the server: %1</source>
        <translation>Non c&apos;è connessione al server: %1</translation>
    </message>
    <message>
        <source>The database&apos;s name is too long to name roles after it. Choose a shorter one.</source>
        <translation>Il nome del database è troppo lungo per darlo ai ruoli. Sceglierne uno più corto.</translation>
    </message>
    <message>
        <source>No rights</source>
        <translation>Nessun diritto</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lettore</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Amministratore</translation>
    </message>
    <message>
        <source>Only the owner of the database&apos;s tables can do this.</source>
        <translation>Può farlo solo il proprietario delle tabelle del database.</translation>
    </message>
    <message>
        <source>The server has no login “%1”. Make it with PostgreSQL&apos;s createuser.</source>
        <translation>Sul server non c&apos;è l&apos;utente «%1». Crearlo con createuser di PostgreSQL.</translation>
    </message>
    <message>
        <source>A text holds the character NUL, which a server cannot store. Type it again.</source>
        <translation>Un testo contiene il carattere NUL, che un server non può conservare. Riscriverlo.</translation>
    </message>
    <message>
        <source>Your role on the server may not do this (%1). Nothing was changed; ask your administrator.</source>
        <translation>Il proprio ruolo sul server non lo consente (%1). Non è cambiato nulla; rivolgersi all&apos;amministratore.</translation>
    </message>
    <message>
        <source>The server&apos;s disk is full or failing. Nothing was changed; tell your administrator.</source>
        <translation>Il disco del server è pieno o guasto. Non è cambiato nulla; avvisare l&apos;amministratore.</translation>
    </message>
    <message>
        <source>The connection to the server was lost. Try again when it is back; if a save did get through, it will not be filed twice.</source>
        <translation>La connessione al server è caduta. Riprovare quando torna; se un salvataggio è andato a buon fine, non sarà archiviato due volte.</translation>
    </message>
    <message>
        <source>Subendo needs PostgreSQL 13 or later, and a database with the encoding UTF8.</source>
        <translation>Subendo richiede PostgreSQL 13 o successivo e un database con codifica UTF8.</translation>
    </message>
    <message>
        <source>This database has no tables of Subendo. Check its name, or have its owner run “subendo-cli setup”.</source>
        <translation>Questo database non ha le tabelle di Subendo. Controllarne il nome, o far eseguire al proprietario «subendo-cli setup».</translation>
    </message>
    <message>
        <source>The copy of the table “%1” differs from the original, so nothing was copied.</source>
        <translation>La copia della tabella «%1» differisce dall&apos;originale, quindi non è stato copiato nulla.</translation>
    </message>
    <message>
        <source>This database is in use already, and is not overwritten. Copy into a new, empty one.</source>
        <translation>Questo database è già in uso e non viene sovrascritto. Copiare in uno nuovo e vuoto.</translation>
    </message>
    <message>
        <source>Connect to a server</source>
        <translation>Connessione a un server</translation>
    </message>
    <message>
        <source>postgresql://user@server/database</source>
        <translation>postgresql://utente@server/database</translation>
    </message>
    <message>
        <source>You sign under the name with which you log in. Subendo remembers the address, never the password.</source>
        <translation>Si firma con il nome con cui si accede. Subendo ricorda l&apos;indirizzo, mai la password.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connetti</translation>
    </message>
    <message>
        <source>Write the address as %1.</source>
        <translation>Scrivere l&apos;indirizzo come %1.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Indirizzo</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>Connect to a server…</source>
        <translation>Connetti a un server…</translation>
    </message>
    <message>
        <source>Save as DICOM…</source>
        <translation>Salva come DICOM…</translation>
    </message>
    <message>
        <source>Save as FHIR…</source>
        <translation>Salva come FHIR…</translation>
    </message>
    <message>
        <source>Save the report as DICOM</source>
        <translation>Salva il referto come DICOM</translation>
    </message>
    <message>
        <source>Save the results as FHIR</source>
        <translation>Salva i risultati come FHIR</translation>
    </message>
    <message>
        <source>Accession number</source>
        <translation>Numero di accesso</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>facoltativo</translation>
    </message>
    <message>
        <source>Include the report as PDF</source>
        <translation>Includi il referto in PDF</translation>
    </message>
    <message>
        <source>This exam is not signed, and will be marked as preliminary.</source>
        <translation>Questo esame non è firmato e sarà indicato come preliminare.</translation>
    </message>
    <message>
        <source>Without a patient ID, the hospital cannot file it.</source>
        <translation>Senza un ID del paziente, l&apos;ospedale non può archiviarlo.</translation>
    </message>
    <message>
        <source>Copy this file to the server? That works only while the server&apos;s database is empty.</source>
        <translation>Copiare questo file sul server? È possibile solo finché il database del server è vuoto.</translation>
    </message>
    <message>
        <source>This goes with %1.</source>
        <translation>Si usa con %1.</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>Password per %1:</translation>
    </message>
    <message>
        <source>a file, or postgresql://…; by default, the one that the window uses</source>
        <translation>un file, oppure postgresql://…; se manca, quello usato dalla finestra</translation>
    </message>
    <message>
        <source>leave the PDF out of a FHIR bundle</source>
        <translation>esclude il PDF da un bundle FHIR</translation>
    </message>
    <message>
        <source>a stored exam in place of a file, with its signature and trends</source>
        <translation>un esame archiviato al posto di un file, con firma e andamenti</translation>
    </message>
    <message>
        <source>Name an exam file or --exam, not both.</source>
        <translation>Indicare un file d&apos;esame oppure --exam, non entrambi.</translation>
    </message>
    <message>
        <source>the hospital&apos;s accession number, for DICOM and FHIR</source>
        <translation>il numero di accesso dell&apos;ospedale, per DICOM e FHIR</translation>
    </message>
    <message>
        <source>Write an exam&apos;s report as PDF, DICOM or FHIR.</source>
        <translation>Scrive il referto di un esame come PDF, DICOM o FHIR.</translation>
    </message>
    <message>
        <source>who may look, print and export; names with commas between them</source>
        <translation>chi può consultare, stampare ed esportare; nomi separati da virgole</translation>
    </message>
    <message>
        <source>who may also file, edit and sign</source>
        <translation>chi può anche archiviare, modificare e firmare</translation>
    </message>
    <message>
        <source>who may also merge and delete patients, and move signed exams</source>
        <translation>chi può anche unire ed eliminare pazienti e spostare esami firmati</translation>
    </message>
    <message>
        <source>who loses all rights</source>
        <translation>chi perde ogni diritto</translation>
    </message>
    <message>
        <source>A file needs no set-up. Name a server, as postgresql://…</source>
        <translation>Un file non va configurato. Indicare un server, come postgresql://…</translation>
    </message>
    <message>
        <source>“%1” is named for two kinds of rights.</source>
        <translation>«%1» è indicato per due tipi di diritti.</translation>
    </message>
    <message>
        <source>%1 is set up.</source>
        <translation>%1 è configurato.</translation>
    </message>
    <message>
        <source>a new file, or a server&apos;s empty database</source>
        <translation>un nuovo file, o il database vuoto di un server</translation>
    </message>
    <message>
        <source>This file exists, and is not overwritten. Choose another name.</source>
        <translation>Questo file esiste e non viene sovrascritto. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>Make the tables on a PostgreSQL server, and give people their rights.</source>
        <translation>Crea le tabelle su un server PostgreSQL e assegna i diritti alle persone.</translation>
    </message>
    <message>
        <source>Copy a whole database to a file or a server, and verify the copy.</source>
        <translation>Copia un intero database in un file o su un server e verifica la copia.</translation>
    </message>
    <message>
        <source>The file is open in another program, and is left as it was. Close it there, or choose another name.</source>
        <translation>Il file è aperto in un altro programma e resta com&apos;era. Chiuderlo lì, o scegliere un altro nome.</translation>
    </message>
    <message>
        <source>This build of Subendo cannot read MATLAB 7.3 files. Save the file with -v7, or use Subendo for Debian.</source>
        <translation>Questa versione di Subendo non legge file MATLAB 7.3. Salvare il file con -v7, oppure usare Subendo per Debian.</translation>
    </message>
    <message>
        <source>This build of Subendo cannot write SVG. Choose PDF or PNG.</source>
        <translation>Questa versione di Subendo non scrive SVG. Scegliere PDF o PNG.</translation>
    </message>
    <message>
        <source>a PDF file; DICOM if the name ends in .dcm, and FHIR with --format fhir</source>
        <translation>un file PDF; DICOM se il nome termina in .dcm, e FHIR con --format fhir</translation>
    </message>
    <message>
        <source>A FHIR bundle is a JSON file. Let its name end in .json.</source>
        <translation>Un bundle FHIR è un file JSON. Far terminare il nome in .json.</translation>
    </message>
    <message>
        <source>It is a PDF, despite its name. For a FHIR bundle, add --format fhir.</source>
        <translation>È un PDF, nonostante il nome. Per un bundle FHIR, aggiungere --format fhir.</translation>
    </message>
    <message>
        <source>SEVR (new method)</source>
        <translation>SEVR (nuovo metodo)</translation>
    </message>
    <message>
        <source>SEVR (old method)</source>
        <translation>SEVR (vecchio metodo)</translation>
    </message>
    <message>
        <source>SEVR (arm)</source>
        <translation>SEVR (braccio)</translation>
    </message>
    <message>
        <source>SEVR (old method), from the arm</source>
        <translation>SEVR (vecchio metodo), dal braccio</translation>
    </message>
    <message>
        <source>points</source>
        <translation>punti</translation>
    </message>
    <message>
        <source>Heart&apos;s oxygen supply and demand</source>
        <translation>Ossigeno al cuore: apporto e fabbisogno</translation>
    </message>
    <message>
        <source>Central blood pressure</source>
        <translation>Pressione centrale</translation>
    </message>
    <message>
        <source>Heart timing</source>
        <translation>Tempi cardiaci</translation>
    </message>
    <message>
        <source>Not raised</source>
        <translation>Non aumentata</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>Al limite</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Aumentata</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Non valutabile</translation>
    </message>
    <message>
        <source>not comparable: %1</source>
        <translation>non confrontabile: %1</translation>
    </message>
    <message>
        <source>no clear change</source>
        <translation>nessuna variazione netta</translation>
    </message>
    <message>
        <source>now higher, beyond noise</source>
        <translation>ora più alto, oltre il rumore</translation>
    </message>
    <message>
        <source>now lower, beyond noise</source>
        <translation>ora più basso, oltre il rumore</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>The critical value is %1.</source>
        <translation>Il valore critico è %1.</translation>
    </message>
    <message>
        <source>The threshold is %1.</source>
        <translation>La soglia è %1.</translation>
    </message>
    <message>
        <source>On %1 it was %2; %3.</source>
        <translation>Il %1 era %2; %3.</translation>
    </message>
    <message>
        <source>The subendocardial viability ratio (SEVR) sets the heart muscle&apos;s oxygen supply against its demand; higher is better.</source>
        <translation>L&apos;indice di vitalità subendocardica (SEVR) confronta apporto e fabbisogno di ossigeno del miocardio; più alto è meglio.</translation>
    </message>
    <message>
        <source>poor; only sound results count</source>
        <translation>scarsa; contano solo i risultati validi</translation>
    </message>
    <message>
        <source>%1, with what is sound in the rest</source>
        <translation>%1, con i risultati validi delle altre</translation>
    </message>
    <message>
        <source>✕ poor · ↑ ↓ changed beyond noise since the visit before</source>
        <translation>✕ qualità scarsa · ↑ ↓ variato oltre il rumore dalla visita precedente</translation>
    </message>
    <message>
        <source>Without a catheter, this would narrow the range most: %1.</source>
        <translation>Senza catetere, l&apos;intervallo si restringerebbe di più con: %1.</translation>
    </message>
    <message>
        <source>With a catheter, this would narrow the range most: %1.</source>
        <translation>Con un catetere, l&apos;intervallo si restringerebbe di più con: %1.</translation>
    </message>
    <message>
        <source>An impossible input</source>
        <translation>Un dato impossibile</translation>
    </message>
    <message>
        <source>An unknown key</source>
        <translation>Una chiave sconosciuta</translation>
    </message>
    <message>
        <source>No recordings</source>
        <translation>Nessuna registrazione</translation>
    </message>
    <message>
        <source>No main result</source>
        <translation>Nessun risultato principale</translation>
    </message>
    <message>
        <source>A note on the file</source>
        <translation>Una nota sul file</translation>
    </message>
    <message>
        <source>A condition that limits the method</source>
        <translation>Una condizione che limita il metodo</translation>
    </message>
    <message>
        <source>The method is not valid in this condition: %1. Do not use SEVR or the time intervals for decisions.</source>
        <translation>Il metodo non è valido in questa condizione: %1. Non usare il SEVR né gli intervalli di tempo per decidere.</translation>
    </message>
    <message>
        <source>Not studied in such patients</source>
        <translation>Non studiato in questi pazienti</translation>
    </message>
    <message>
        <source>The method has not been studied under %1 years. Read the results with caution.</source>
        <translation>Il metodo non è stato studiato sotto i %1 anni. Leggere i risultati con cautela.</translation>
    </message>
    <message>
        <source>The method has not been studied above a BMI of %1. Read the results with caution.</source>
        <translation>Il metodo non è stato studiato con BMI superiore a %1. Leggere i risultati con cautela.</translation>
    </message>
    <message>
        <source>No pulse</source>
        <translation>Nessun polso</translation>
    </message>
    <message>
        <source>Too few beats</source>
        <translation>Troppo pochi battiti</translation>
    </message>
    <message>
        <source>Only %1 of %2 beats are accepted. Review the rejected ones, or record at least %3 steady beats.</source>
        <translation>Solo %1 battiti su %2 sono accettati. Rivedere quelli scartati, o registrare almeno %3 battiti stabili.</translation>
    </message>
    <message>
        <source>A clipped signal</source>
        <translation>Segnale saturato</translation>
    </message>
    <message>
        <source>Unsteady beats</source>
        <translation>Battiti instabili</translation>
    </message>
    <message>
        <source>The beats vary in height (%1 %), baseline (%2 %) and shape (%3 %); under %4 % is wanted. Exclude the unsteady stretch, or record again during quiet breathing.</source>
        <translation>I battiti variano in ampiezza (%1 %), linea di base (%2 %) e forma (%3 %); si richiede meno del %4 %. Escludere il tratto instabile, o ripetere la registrazione con respiro tranquillo.</translation>
    </message>
    <message>
        <source>Not one whole cycle</source>
        <translation>Non è un ciclo intero</translation>
    </message>
    <message>
        <source>An implausible heart rate</source>
        <translation>Frequenza cardiaca non plausibile</translation>
    </message>
    <message>
        <source>Not an arterial pulse</source>
        <translation>Non è un polso arterioso</translation>
    </message>
    <message>
        <source>An unclear notch</source>
        <translation>Incisura poco chiara</translation>
    </message>
    <message>
        <source>An unusual ejection time</source>
        <translation>Tempo di eiezione insolito</translation>
    </message>
    <message>
        <source>An irregular rhythm</source>
        <translation>Ritmo irregolare</translation>
    </message>
    <message>
        <source>Lost walls</source>
        <translation>Pareti perse</translation>
    </message>
    <message>
        <source>An uncertain start of the ECG</source>
        <translation>Inizio dell&apos;ECG incerto</translation>
    </message>
    <message>
        <source>An unreadable ECG</source>
        <translation>ECG illeggibile</translation>
    </message>
    <message>
        <source>A pulse that does not follow the ECG</source>
        <translation>Polso che non segue l&apos;ECG</translation>
    </message>
    <message>
        <source>A wide QRS</source>
        <translation>QRS largo</translation>
    </message>
    <message>
        <source>Repeated samples</source>
        <translation>Campioni ripetuti</translation>
    </message>
    <message>
        <source>A low sample rate</source>
        <translation>Frequenza di campionamento bassa</translation>
    </message>
    <message>
        <source>The sample rate is below %1 Hz, which blurs the foot and the notch. Export at a higher rate.</source>
        <translation>La frequenza di campionamento è inferiore a %1 Hz, e rende imprecisi il piede e l&apos;incisura. Esportare a una frequenza più alta.</translation>
    </message>
    <message>
        <source>A wrong sample rate</source>
        <translation>Frequenza di campionamento errata</translation>
    </message>
    <message>
        <source>Drifting clocks</source>
        <translation>Orologi in deriva</translation>
    </message>
    <message>
        <source>A drooping pulse</source>
        <translation>Polso che decade troppo</translation>
    </message>
    <message>
        <source>A smoothed pulse</source>
        <translation>Polso smussato</translation>
    </message>
    <message>
        <source>A doubtful correction</source>
        <translation>Correzione dubbia</translation>
    </message>
    <message>
        <source>A correction without a beat</source>
        <translation>Correzione senza battito</translation>
    </message>
    <message>
        <source>Named after another site</source>
        <translation>Nome di un&apos;altra sede</translation>
    </message>
    <message>
        <source>Sites that seem swapped</source>
        <translation>Sedi forse scambiate</translation>
    </message>
    <message>
        <source>A pulse shaped like an arm&apos;s</source>
        <translation>Polso simile a quello del braccio</translation>
    </message>
    <message>
        <source>R differs between sites</source>
        <translation>R diversa tra le sedi</translation>
    </message>
    <message>
        <source>The ECG differs between sites</source>
        <translation>ECG diverso tra le sedi</translation>
    </message>
    <message>
        <source>Heart rate differs between sites</source>
        <translation>Frequenza cardiaca diversa tra le sedi</translation>
    </message>
    <message>
        <source>Heart rate differs by more than %5 % between sites (%1 %2, %3 %4 bpm). Let the patient rest and record again.</source>
        <translation>La frequenza cardiaca differisce di oltre il %5 % tra le sedi (%1 %2, %3 %4 bpm). Far riposare il paziente e ripetere la registrazione.</translation>
    </message>
    <message>
        <source>Pressure differs between sites</source>
        <translation>Pressione diversa tra le sedi</translation>
    </message>
    <message>
        <source>Systolic pressure differs by more than %5 % between sites (%1 %2, %3 %4 mmHg). Let the patient rest and record again.</source>
        <translation>La pressione sistolica differisce di oltre il %5 % tra le sedi (%1 %2, %3 %4 mmHg). Far riposare il paziente e ripetere la registrazione.</translation>
    </message>
    <message>
        <source>An implausible PWV</source>
        <translation>PWV non plausibile</translation>
    </message>
    <message>
        <source>An unsteady transit time</source>
        <translation>Tempo di transito instabile</translation>
    </message>
    <message>
        <source>The transit time varies by %1 % between beats; under %2 % is wanted. Check the feet, or record again.</source>
        <translation>Il tempo di transito varia del %1 % tra i battiti; si richiede meno del %2 %. Controllare i piedi o ripetere la registrazione.</translation>
    </message>
    <message>
        <source>An implausible ICT</source>
        <translation>ICT non plausibile</translation>
    </message>
    <message>
        <source>An ICT of %1 ms is outside %2 to %3 ms (Subendo&apos;s own limits). Check R and the foot, and whether the sensor delays the pulse.</source>
        <translation>Un ICT di %1 ms è fuori dall&apos;intervallo da %2 a %3 ms (limiti propri di Subendo). Controllare R e il piede, e se il sensore ritarda il polso.</translation>
    </message>
    <message>
        <source>A travel time that is not this patient&apos;s</source>
        <translation>Tempo dalla valvola non proprio del paziente</translation>
    </message>
    <message>
        <source>ICT and PEP use the study&apos;s mean travel time from the valve (%1 ms, SD %2). Add PWV, age and the carotid-to-notch distance to use this patient&apos;s.</source>
        <translation>ICT e PEP usano il tempo medio di transito dalla valvola dello studio (%1 ms, DS %2). Aggiungere PWV, età e distanza carotide-giugulo per usare quello del paziente.</translation>
    </message>
    <message>
        <source>An LVDP at its limit</source>
        <translation>LVDP al suo limite</translation>
    </message>
    <message>
        <source>The sex is not given</source>
        <translation>Sesso non indicato</translation>
    </message>
    <message>
        <source>An unusual form factor</source>
        <translation>Fattore di forma insolito</translation>
    </message>
    <message>
        <source>A central pressure above the cuff&apos;s</source>
        <translation>Pressione centrale superiore al bracciale</translation>
    </message>
    <message>
        <source>A lagging aortic pressure</source>
        <translation>Pressione aortica in ritardo</translation>
    </message>
    <message>
        <source>Unequal systolic pressures</source>
        <translation>Pressioni sistoliche diverse</translation>
    </message>
    <message>
        <source>Runs that disagree</source>
        <translation>Prove discordanti</translation>
    </message>
    <message>
        <source>One recording in two runs</source>
        <translation>Una registrazione in due prove</translation>
    </message>
    <message>
        <source>A poor run</source>
        <translation>Una prova scarsa</translation>
    </message>
    <message>
        <source>Run %1 is graded poor, and its poor results are left out. %2</source>
        <translation>La prova %1 è di qualità scarsa, e i suoi risultati scarsi sono esclusi. %2</translation>
    </message>
    <message>
        <source>A dropped run</source>
        <translation>Una prova scartata</translation>
    </message>
    <message>
        <source>Every run is dropped</source>
        <translation>Tutte le prove sono scartate</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Nessuna data</translation>
    </message>
    <message>
        <source>Recordings that are stored already</source>
        <translation>Registrazioni già archiviate</translation>
    </message>
    <message>
        <source>A similar patient</source>
        <translation>Un paziente simile</translation>
    </message>
    <message>
        <source>Edited since it was filed</source>
        <translation>Modificato dopo l&apos;archiviazione</translation>
    </message>
    <message>
        <source>A draft after a signed revision</source>
        <translation>Una bozza dopo una revisione firmata</translation>
    </message>
    <message>
        <source>Saved by a colleague</source>
        <translation>Salvato da un collega</translation>
    </message>
    <message>
        <source>A capped age</source>
        <translation>Età limitata</translation>
    </message>
    <message>
        <source>A statistic is missing</source>
        <translation>Manca una statistica</translation>
    </message>
    <message>
        <source>A cut-off from these data</source>
        <translation>Soglia scelta su questi dati</translation>
    </message>
    <message>
        <source>Few events</source>
        <translation>Pochi eventi</translation>
    </message>
    <message>
        <source>There are under %1 events for each term, so the adjusted ratios are unstable. Adjust for less.</source>
        <translation>Ci sono meno di %1 eventi per termine, quindi i rapporti corretti sono instabili. Correggere per meno variabili.</translation>
    </message>
    <message>
        <source>Collinear columns</source>
        <translation>Colonne collineari</translation>
    </message>
    <message>
        <source>Hazards that change over time</source>
        <translation>Rischi che cambiano nel tempo</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e altri %1</translation>
    </message>
    <message>
        <source>another sensor</source>
        <translation>altro sensore</translation>
    </message>
    <message>
        <source>another method for the foot</source>
        <translation>altro metodo per il piede</translation>
    </message>
    <message>
        <source>another method for the mean pressure</source>
        <translation>altro metodo per la pressione media</translation>
    </message>
    <message>
        <source>another way of measuring the path</source>
        <translation>altro modo di misurare il percorso</translation>
    </message>
    <message>
        <source>tape distances of %1 and %2 mm</source>
        <translation>distanze di %1 e %2 mm</translation>
    </message>
    <message>
        <source>LVDP was measured only once</source>
        <translation>LVDP misurata una sola volta</translation>
    </message>
    <message>
        <source>another method for IRT</source>
        <translation>altro metodo per l&apos;IRT</translation>
    </message>
    <message>
        <source>The heart&apos;s oxygen supply, set against its demand, is not critically low.</source>
        <translation>L&apos;apporto di ossigeno al cuore, rispetto al fabbisogno, non è criticamente basso.</translation>
    </message>
    <message>
        <source>PWV is %1. The guideline threshold of 10 m/s assumes intersecting tangents, and is not applied here.</source>
        <translation>La PWV è %1. La soglia di 10 m/s delle linee guida presuppone le tangenti intersecanti, e qui non viene applicata.</translation>
    </message>
    <message>
        <source>Some of these numbers are not reliable.</source>
        <translation>Alcuni di questi numeri non sono affidabili.</translation>
    </message>
    <message>
        <source>These are graded poor, and are compared with no threshold or reference range: %1.</source>
        <translation>Questi sono di qualità scarsa, e non sono confrontati con soglie o intervalli di riferimento: %1.</translation>
    </message>
    <message>
        <source>This exam does not measure it.</source>
        <translation>Questo esame non lo misura.</translation>
    </message>
    <message>
        <source>No threshold exists for people under 18.</source>
        <translation>Non esiste una soglia sotto i 18 anni.</translation>
    </message>
    <message>
        <source>Its range is unknown.</source>
        <translation>Il suo intervallo non è noto.</translation>
    </message>
    <message>
        <source>The threshold needs a PWV that Subendo has timed by intersecting tangents.</source>
        <translation>La soglia richiede una PWV misurata da Subendo con le tangenti intersecanti.</translation>
    </message>
    <message>
        <source>The subtracted path can read a little low.</source>
        <translation>Il percorso per sottrazione può sottostimare un poco.</translation>
    </message>
    <message>
        <source>High for this age and blood pressure.</source>
        <translation>Alta per questa età e pressione.</translation>
    </message>
    <message>
        <source>Not high for this age and blood pressure.</source>
        <translation>Non alta per questa età e pressione.</translation>
    </message>
    <message>
        <source>The threshold does not apply to an estimate from the arm.</source>
        <translation>La soglia non vale per una stima dal braccio.</translation>
    </message>
    <message>
        <source>Ejection not delayed</source>
        <translation>Eiezione non ritardata</translation>
    </message>
    <message>
        <source>Ejection delayed</source>
        <translation>Eiezione ritardata</translation>
    </message>
    <message>
        <source>No threshold applies to a SEVR from the wrist.</source>
        <translation>Nessuna soglia vale per un SEVR dal polso.</translation>
    </message>
    <message>
        <source>Not critically low</source>
        <translation>Non criticamente basso</translation>
    </message>
    <message>
        <source>May be critically low</source>
        <translation>Forse criticamente basso</translation>
    </message>
    <message>
        <source>Critically low</source>
        <translation>Criticamente basso</translation>
    </message>
    <message>
        <source>It may be below 100 %, a weak sign of higher mortality from 80 years.</source>
        <translation>Forse sotto il 100 %: debole segno di mortalità dagli 80 anni.</translation>
    </message>
    <message>
        <source>It is below 100 %, a weak sign of higher mortality from 80 years.</source>
        <translation>È sotto il 100 %, debole segno di maggiore mortalità dagli 80 anni.</translation>
    </message>
    <message>
        <source>Agreement needs at least three pairs, and there are %1 (%2 exams have a poor result, %3 lack a value or a partner).</source>
        <translation>La concordanza richiede almeno tre coppie, e ce ne sono %1 (%2 esami hanno un risultato scarso, %3 non hanno un valore o un corrispondente).</translation>
    </message>
    <message>
        <source>Days since the first exam</source>
        <translation>Giorni dal primo esame</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusione</translation>
    </message>
    <message>
        <source>Further warnings: %1</source>
        <translation>Altri avvisi: %1</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Note: %1</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Meno</translation>
    </message>
    <message>
        <source>Vertical lines are 95 % ranges. A point inside the band differs from the visit before by no more than noise. There is no band between visits that were measured differently. Hollow points are poor results.</source>
        <translation>Le linee verticali sono intervalli al 95 %. Un punto dentro la banda differisce dalla visita precedente non più del rumore. Non c&apos;è banda tra visite misurate in modo diverso. I punti vuoti sono risultati scarsi.</translation>
    </message>
    <message>
        <source>From the old method to the new, in points</source>
        <translation>Dal vecchio metodo al nuovo, in punti</translation>
    </message>
    <message>
        <source>Old method</source>
        <translation>Vecchio metodo</translation>
    </message>
    <message>
        <source>New method</source>
        <translation>Nuovo metodo</translation>
    </message>
    <message>
        <source>fair quality</source>
        <translation>qualità discreta</translation>
    </message>
    <message>
        <source>Last visit, %1</source>
        <translation>Ultima visita, %1</translation>
    </message>
    <message>
        <source>○ last visit; %1</source>
        <translation>○ ultima visita; %1</translation>
    </message>
    <message>
        <source>! fair · ✕ poor</source>
        <translation>! discreta · ✕ scarsa</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>Appendice</translation>
    </message>
    <message>
        <source>The recording</source>
        <translation>La registrazione</translation>
    </message>
    <message>
        <source>The numbers behind it</source>
        <translation>I numeri alla base</translation>
    </message>
    <message>
        <source>All results</source>
        <translation>Tutti i risultati</translation>
    </message>
    <message>
        <source>Include results graded poor</source>
        <translation>Includi i risultati di qualità scarsa</translation>
    </message>
    <message>
        <source>Page 1 only</source>
        <translation>Solo la pagina 1</translation>
    </message>
    <message>
        <source>page 1 alone, without the appendix</source>
        <translation>solo la pagina 1, senza appendice</translation>
    </message>
    <message>
        <source>New SEVR</source>
        <translation>SEVR nuovo</translation>
    </message>
    <message>
        <source>Old SEVR</source>
        <translation>SEVR vecchio</translation>
    </message>
    <message>
        <source>The method has not been studied under 18 years. Read the results with caution.</source>
        <translation>Il metodo non è stato studiato sotto i 18 anni. Leggere i risultati con cautela.</translation>
    </message>
    <message>
        <source>The method has not been studied above a BMI of 35. Read the results with caution.</source>
        <translation>Il metodo non è stato studiato con BMI superiore a 35. Leggere i risultati con cautela.</translation>
    </message>
    <message>
        <source>The transit time varies by %1 % between beats; under 10 % is wanted. Check the feet, or record again.</source>
        <translation>Il tempo di transito varia del %1 % tra i battiti; si richiede meno del 10 %. Controllare i piedi o ripetere la registrazione.</translation>
    </message>
    <message>
        <source>Heart rate differs by more than 10 % between sites (%1 %2, %3 %4 bpm). Let the patient rest and record again.</source>
        <translation>La frequenza cardiaca differisce di oltre il 10 % tra le sedi (%1 %2, %3 %4 bpm). Far riposare il paziente e ripetere la registrazione.</translation>
    </message>
    <message>
        <source>Systolic pressure differs by more than 10 % between sites (%1 %2, %3 %4 mmHg). Let the patient rest and record again.</source>
        <translation>La pressione sistolica differisce di oltre il 10 % tra le sedi (%1 %2, %3 %4 mmHg). Far riposare il paziente e ripetere la registrazione.</translation>
    </message>
    <message>
        <source>An ICT of %1 ms is outside 20 to 130 ms (Subendo&apos;s own limits). Check R and the foot, and whether the sensor delays the pulse.</source>
        <translation>Un ICT di %1 ms è fuori dall&apos;intervallo da 20 a 130 ms (limiti propri di Subendo). Controllare R e il piede, e se il sensore ritarda il polso.</translation>
    </message>
    <message>
        <source>ICT and PEP use the study&apos;s mean travel time from the valve (23.6 ms, SD 7.8). Add PWV, age and the carotid-to-notch distance to use this patient&apos;s.</source>
        <translation>ICT e PEP usano il tempo medio di transito dalla valvola dello studio (23,6 ms, DS 7,8). Aggiungere PWV, età e distanza carotide-giugulo per usare quello del paziente.</translation>
    </message>
    <message>
        <source>Only %1 of %2 beats are accepted. Review the rejected ones, or record at least ten steady beats.</source>
        <translation>Solo %1 battiti su %2 sono accettati. Rivedere quelli scartati, o registrare almeno dieci battiti stabili.</translation>
    </message>
    <message>
        <source>The sample rate is below 120 Hz, which blurs the foot and the notch. Export at a higher rate.</source>
        <translation>La frequenza di campionamento è inferiore a 120 Hz, e rende imprecisi il piede e l&apos;incisura. Esportare a una frequenza più alta.</translation>
    </message>
    <message>
        <source>The beats vary in height (%1 %), baseline (%2 %) and shape (%3 %); under 5 % is wanted. Exclude the unsteady stretch, or record again during quiet breathing.</source>
        <translation>I battiti variano in ampiezza (%1 %), linea di base (%2 %) e forma (%3 %); si richiede meno del 5 %. Escludere il tratto instabile, o ripetere la registrazione con respiro tranquillo.</translation>
    </message>
    <message>
        <source>PWV is %1. The guideline threshold of 10 m/s assumes 0.8 × the direct distance and intersecting tangents, and is not applied here.</source>
        <translation>La PWV è %1. La soglia di 10 m/s delle linee guida presuppone 0,8 × la distanza diretta e le tangenti intersecanti, e qui non viene applicata.</translation>
    </message>
    <message>
        <source>The exam is graded poor, so its results are not compared with thresholds or reference ranges.</source>
        <translation>L&apos;esame è di qualità scarsa, quindi i risultati non sono confrontati con soglie o intervalli di riferimento.</translation>
    </message>
    <message>
        <source>This exam cannot tell whether it is below 100 %, which went with higher mortality in people of 80 and over (weakly: ROC area 0.55).</source>
        <translation>Questo esame non permette di dire se è sotto il 100 %, valore associato a maggiore mortalità dagli 80 anni in su (debolmente: area ROC 0,55).</translation>
    </message>
    <message>
        <source>It is below 100 %, which went with higher mortality in people of 80 and over (weakly: ROC area 0.55).</source>
        <translation>È sotto il 100 %, valore associato a maggiore mortalità dagli 80 anni in su (debolmente: area ROC 0,55).</translation>
    </message>
    <message>
        <source>Run %1 is graded poor, and is left out of the results. %2</source>
        <translation>La prova %1 è di qualità scarsa ed è esclusa dai risultati. %2</translation>
    </message>
    <message>
        <source>The heart&apos;s oxygen supply, set against its demand, is above the critical level.</source>
        <translation>L&apos;apporto di ossigeno al cuore, in rapporto al fabbisogno, è sopra il livello critico.</translation>
    </message>
    <message>
        <source>These numbers are not reliable.</source>
        <translation>Questi numeri non sono affidabili.</translation>
    </message>
    <message>
        <source>Old SEVR (arm)</source>
        <translation>SEVR vecchio (braccio)</translation>
    </message>
    <message>
        <source>Old SEVR, from the arm</source>
        <translation>SEVR vecchio, dal braccio</translation>
    </message>
    <message>
        <source>It is %1 points below the old method&apos;s value, through LVDP (%2), ICT (%3) and IRT (%4).</source>
        <translation>È %1 punti sotto il valore del vecchio metodo, per effetto di LVDP (%2), ICT (%3) e IRT (%4).</translation>
    </message>
    <message>
        <source>It is %1 points below the old SEVR, through LVDP (%2), ICT (%3) and IRT (%4).</source>
        <translation>È inferiore di %1 punti al SEVR vecchio, per effetto di LVDP (valore %2), ICT (%3) e IRT (%4).</translation>
    </message>
    <message>
        <source>● today ± its error; the shaded side is harmful</source>
        <translation>● oggi ± errore; il lato ombreggiato è sfavorevole</translation>
    </message>
    <message>
        <source>Both values are from this exam; the new method allows for ventricular pressure.</source>
        <translation>Entrambi i valori sono di questo esame; il nuovo metodo considera la pressione ventricolare.</translation>
    </message>
    <message>
        <source>≈ estimated · † entered · ‡ Subendo&apos;s own, unvalidated</source>
        <translation>≈ stimato · † inserito · ‡ di Subendo, non validato</translation>
    </message>
    <message>
        <source>≈ estimated · † entered</source>
        <translation>≈ stimato · † inserito</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operatore</translation>
    </message>
    <message>
        <source>Referrer</source>
        <translation>Medico inviante</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Indicazione</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Terapia</translation>
    </message>
    <message>
        <source>A date in the future</source>
        <translation>Una data futura</translation>
    </message>
    <message>
        <source>The exam&apos;s date, %1, lies in the future. Check it.</source>
        <translation>La data dell&apos;esame, %1, è nel futuro. Controllarla.</translation>
    </message>
    <message>
        <source>A file that names somebody else</source>
        <translation>Un file che nomina un&apos;altra persona</translation>
    </message>
    <message>
        <source>A file names another patient than %1. Check that it is this patient&apos;s.</source>
        <translation>Un file nomina un paziente diverso da %1. Verificare che sia di questo paziente.</translation>
    </message>
    <message>
        <source>An age that does not fit</source>
        <translation>Un&apos;età che non torna</translation>
    </message>
    <message>
        <source>The age of %1 contradicts that of %2 at the visit of %3. Check the patient and the age.</source>
        <translation>L&apos;età di %1 contraddice quella di %2 alla visita del %3. Controllare il paziente e l&apos;età.</translation>
    </message>
    <message>
        <source>Conditions from the record</source>
        <translation>Condizioni prese dalla scheda</translation>
    </message>
    <message>
        <source>The exam lists no conditions, and takes these from the patient&apos;s record: %1. If they no longer hold, correct the record.</source>
        <translation>L&apos;esame non elenca condizioni e prende queste dalla scheda del paziente: %1. Se non valgono più, correggere la scheda.</translation>
    </message>
    <message>
        <source>A condition that is not ticked</source>
        <translation>Una condizione non spuntata</translation>
    </message>
    <message>
        <source>The patient&apos;s record has a condition that this exam does not: %1. Tick it, or correct the record.</source>
        <translation>La scheda del paziente riporta una condizione che manca in questo esame: %1. Spuntarla, o correggere la scheda.</translation>
    </message>
    <message>
        <source>A past arrhythmia</source>
        <translation>Un&apos;aritmia pregressa</translation>
    </message>
    <message>
        <source>This was ticked at the visit of %2: %1. Check today&apos;s rhythm.</source>
        <translation>Alla visita del %2 era spuntato: %1. Controllare il ritmo di oggi.</translation>
    </message>
    <message>
        <source>Another height than last time</source>
        <translation>Un&apos;altezza diversa dall&apos;ultima volta</translation>
    </message>
    <message>
        <source>The height is %1 cm, and was %2 cm last time. Check the patient and the height.</source>
        <translation>L&apos;altezza è %1 cm, ed era %2 cm l&apos;ultima volta. Controllare il paziente e l&apos;altezza.</translation>
    </message>
    <message>
        <source>Another distance than last time</source>
        <translation>Una distanza diversa dall&apos;ultima volta</translation>
    </message>
    <message>
        <source>%1 is %2 mm, and was %3 mm last time. Measure it again: visits whose distances differ are not compared.</source>
        <translation>%1 è %2 mm, ed era %3 mm l&apos;ultima volta. Misurare di nuovo: le visite con distanze diverse non vengono confrontate.</translation>
    </message>
    <message>
        <source>Amended: %1</source>
        <translation>Rettificato: %1</translation>
    </message>
    <message>
        <source>%1 · no. %2</source>
        <translation>%1 · n. %2</translation>
    </message>
    <message>
        <source>This database is from an earlier version of Subendo. Have its owner run “subendo-cli setup”, which brings it up to date.</source>
        <translation>Questo database è di una versione precedente di Subendo. Il proprietario deve eseguire «subendo-cli setup», che lo aggiorna.</translation>
    </message>
    <message>
        <source>Passed over, because they are no exam files: %1</source>
        <translation>Tralasciati, perché non sono file di esame: %1</translation>
    </message>
    <message>
        <source>There is no exam file in or below this folder.</source>
        <translation>Non c&apos;è alcun file di esame in questa cartella o nelle sue sottocartelle.</translation>
    </message>
    <message>
        <source>born %1</source>
        <translation>nascita %1</translation>
    </message>
    <message>
        <source>Site not named</source>
        <translation>Sede non indicata</translation>
    </message>
    <message>
        <source>Open it to see its recordings.</source>
        <translation>Aprirlo per vederne le registrazioni.</translation>
    </message>
    <message>
        <source>It is too long to be graded here. Open it, and choose a stretch.</source>
        <translation>È troppo lungo per essere valutato qui. Aprirlo e scegliere un tratto.</translation>
    </message>
    <message>
        <source>It holds an ECG alone.</source>
        <translation>Contiene solo un ECG.</translation>
    </message>
    <message>
        <source>The watched folder cannot be read. Check its drive, or choose another.</source>
        <translation>La cartella sorvegliata non è leggibile. Controllarne l&apos;unità, o sceglierne un&apos;altra.</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>Write the time as 14:30.</source>
        <translation>Scrivere l&apos;ora come 14:30.</translation>
    </message>
    <message>
        <source>Lasting conditions</source>
        <translation>Condizioni permanenti</translation>
    </message>
    <message>
        <source>%1 is already here. Is this the same person?</source>
        <translation>%1 è già presente. È la stessa persona?</translation>
    </message>
    <message>
        <source>The same person</source>
        <translation>La stessa persona</translation>
    </message>
    <message>
        <source>Another person</source>
        <translation>Un&apos;altra persona</translation>
    </message>
    <message>
        <source>Only look</source>
        <translation>Solo guardare</translation>
    </message>
    <message>
        <source>%1

You can still look at the recordings, and save them as an exam file.</source>
        <translation>%1

È comunque possibile guardare le registrazioni e salvarle come file di esame.</translation>
    </message>
    <message>
        <source>%1 had this on %2: %3. Is it present today?</source>
        <translation>Per %1, in data %2, risultava: %3. È presente oggi?</translation>
    </message>
    <message>
        <source>Present today</source>
        <translation>Presente oggi</translation>
    </message>
    <message>
        <source>Not today</source>
        <translation>Oggi no</translation>
    </message>
    <message>
        <source>%1 The exam will take the details of %2.</source>
        <translation>%1 L&apos;esame prenderà i dati di %2.</translation>
    </message>
    <message>
        <source>Reason for the amendment</source>
        <translation>Motivo della rettifica</translation>
    </message>
    <message>
        <source>Why is this signed exam changed? The reason is printed on the new revision, and the signed one stays viewable.</source>
        <translation>Perché si modifica questo esame firmato? Il motivo viene stampato sulla nuova revisione, e quella firmata resta consultabile.</translation>
    </message>
    <message>
        <source>The exam is signed, but its report was not delivered. Save or print it from the Report menu.

%1</source>
        <translation>L&apos;esame è firmato, ma il referto non è stato prodotto. Salvarlo o stamparlo dal menu Referto.

%1</translation>
    </message>
    <message>
        <source>Amendment of revision %1, not saved yet</source>
        <translation>Rettifica della revisione %1, non ancora salvata</translation>
    </message>
    <message>
        <source>This exam is signed, and locked.</source>
        <translation>Questo esame è firmato e bloccato.</translation>
    </message>
    <message>
        <source>Signed. The report is saved as %1.</source>
        <translation>Firmato. Il referto è salvato come %1.</translation>
    </message>
    <message>
        <source>The patient&apos;s details have changed since, and the report shows the signed ones.</source>
        <translation>I dati del paziente sono cambiati nel frattempo, e il referto mostra quelli firmati.</translation>
    </message>
    <message>
        <source>This exam is not filed under any patient, so no record has been consulted.</source>
        <translation>Questo esame non è archiviato sotto alcun paziente, quindi nessuna scheda è stata consultata.</translation>
    </message>
    <message>
        <source>The patient&apos;s record could not be read. %1</source>
        <translation>Non è stato possibile leggere la scheda del paziente. %1</translation>
    </message>
    <message>
        <source>This exam is signed. Choose Amend to change it.</source>
        <translation>Questo esame è firmato. Scegliere Rettifica per modificarlo.</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>Rettifica…</translation>
    </message>
    <message>
        <source>Next exam</source>
        <translation>Esame successivo</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
    <message>
        <source>Choose the patient…</source>
        <translation>Scegli il paziente…</translation>
    </message>
    <message>
        <source>New recordings</source>
        <translation>Nuove registrazioni</translation>
    </message>
    <message>
        <source>File</source>
        <translation>File</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Che cosa fare</translation>
    </message>
    <message>
        <source>Start an exam from the selected files…</source>
        <translation>Inizia un esame dai file selezionati…</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Smetti di sorvegliare</translation>
    </message>
    <message>
        <source>Waiting to be signed</source>
        <translation>In attesa di firma</translation>
    </message>
    <message>
        <source>Saved by</source>
        <translation>Salvato da</translation>
    </message>
    <message>
        <source>The folder into which the device exports</source>
        <translation>La cartella in cui il dispositivo esporta</translation>
    </message>
    <message>
        <source>Watch a folder…</source>
        <translation>Sorveglia una cartella…</translation>
    </message>
    <message>
        <source>Watch the folder into which your device exports, and each recording appears here with its quality.</source>
        <translation>Se si sorveglia la cartella in cui il dispositivo esporta, ogni registrazione compare qui con la sua qualità.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Da %1</translation>
    </message>
    <message>
        <source>No exam is waiting to be signed.</source>
        <translation>Nessun esame è in attesa di firma.</translation>
    </message>
    <message>
        <source>These are the oldest %1 of %2.</source>
        <translation>Questi sono i %1 più vecchi di %2.</translation>
    </message>
    <message>
        <source>Sign and save the PDF</source>
        <translation>Firma e salva il PDF</translation>
    </message>
    <message>
        <source>Exam of %1</source>
        <translation>Esame del %1</translation>
    </message>
    <message>
        <source>You confirm that exactly these conditions are present:</source>
        <translation>Si conferma che sono presenti esattamente queste condizioni:</translation>
    </message>
    <message>
        <source>The PDF goes to</source>
        <translation>Il PDF va in</translation>
    </message>
    <message>
        <source>Sign and print…</source>
        <translation>Firma e stampa…</translation>
    </message>
    <message>
        <source>Analyse every exam file below a folder into one CSV table.</source>
        <translation>Analizza in una sola tabella CSV ogni file di esame sotto una cartella.</translation>
    </message>
    <message>
        <source>List the exams that are waiting to be signed, oldest first.</source>
        <translation>Elenca gli esami in attesa di firma, dal più vecchio.</translation>
    </message>
    <message>
        <source>No channel looks like a pulse. Record again, or open the file and choose the channel.</source>
        <translation>Nessun canale somiglia a un polso. Registrare di nuovo, o aprire il file e scegliere il canale.</translation>
    </message>
    <message>
        <source>88 ms, corrected for heart rate</source>
        <translation>88 ms, corretti per la frequenza cardiaca</translation>
    </message>
    <message>
        <source>A second peak in diastole</source>
        <translation>Un secondo picco in diastole</translation>
    </message>
    <message>
        <source>The pressure rises again in diastole, to %1 % of the systolic pulse, as with a balloon pump. The method is not valid then: check the patient and the notch.</source>
        <translation>La pressione risale in diastole, fino al %1 % del polso sistolico, come con un contropulsatore. In tal caso il metodo non è valido: controllare il paziente e l&apos;incisura.</translation>
    </message>
    <message>
        <source>A doubtful wall</source>
        <translation>Una parete dubbia</translation>
    </message>
    <message>
        <source>Another echo could be the wall, which would change the diameter by %1 mm, and the ranges cover that. Look at the walls, and place them by hand.</source>
        <translation>Un&apos;altra eco potrebbe essere la parete, il che cambierebbe il diametro di %1 mm, e gli intervalli ne tengono conto. Guardare le pareti e posizionarle a mano.</translation>
    </message>
    <message>
        <source>The pulse arrives late and is down to %1 % of its height by late systole, as at the wrist. At this age, a carotid pulse peaks late. Check that it was recorded at the carotid.</source>
        <translation>Il polso arriva tardi e in tarda sistole è già sceso al %1 % della sua altezza, come alla radiale. A questa età il polso carotideo ha un picco tardivo. Verificare che sia stato registrato alla carotide.</translation>
    </message>
    <message>
        <source>The T wave is %1 % of the QRS here, and %2 % at the carotid. Check that both recordings are this patient&apos;s, with the same lead.</source>
        <translation>Qui l&apos;onda T è il %1 % del QRS, e alla carotide il %2 %. Verificare che entrambe le registrazioni siano di questo paziente, con la stessa derivazione.</translation>
    </message>
    <message>
        <source>Unlike the patients behind the equations</source>
        <translation>Diverso dai pazienti da cui derivano le equazioni</translation>
    </message>
    <message>
        <source>The LVDP regression comes from resting patients, and is not known to hold at %1 bpm with a mean pressure of %2 mmHg. Enter a measured LVDP if there is one.</source>
        <translation>La regressione della LVDP deriva da pazienti a riposo, e non è noto se valga a %1 bpm con una pressione media di %2 mmHg. Inserire una LVDP misurata, se disponibile.</translation>
    </message>
    <message>
        <source>The equations are not known to hold at this heart rate and pressure.</source>
        <translation>Non è noto se le equazioni valgano a questa frequenza e a questa pressione.</translation>
    </message>
    <message>
        <source>“%1” may be a fraction or a thousand. Save the table without separators of thousands, or give --decimal-mark.</source>
        <translation>«%1» può essere un decimale o un migliaio. Salvare la tabella senza separatori delle migliaia, o indicare --decimal-mark.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Correct it, or declare it missing.</source>
        <translation>«%1» non è un numero. Correggerlo, o dichiararlo mancante.</translation>
    </message>
    <message>
        <source>row %1, column “%2”</source>
        <translation>riga %1, colonna «%2»</translation>
    </message>
    <message>
        <source>The time stamps are too coarse to give the sample rate. Give it with “rate_hz” in the exam file or --rate.</source>
        <translation>I tempi sono troppo grossolani per dare la frequenza di campionamento. Indicarla con «rate_hz» nel file d&apos;esame o con --rate.</translation>
    </message>
    <message>
        <source>An impossible value</source>
        <translation>Un valore impossibile</translation>
    </message>
    <message>
        <source>%1: %2 is impossible there, and was used as it stands (rows with it: %3). Correct it, or declare it missing.</source>
        <translation>%1: qui %2 è impossibile, ed è stato usato così com&apos;è (righe che lo contengono: %3). Correggerlo, o dichiararlo mancante.</translation>
    </message>
    <message>
        <source>A value far from the rest</source>
        <translation>Un valore lontano dagli altri</translation>
    </message>
    <message>
        <source>%1: %2 lies far from all other values, and was used as it stands (rows with it: %3). If it means “missing”, declare it so.</source>
        <translation>%1: %2 è lontano da tutti gli altri valori, ed è stato usato così com&apos;è (righe che lo contengono: %3). Se significa «mancante», dichiararlo.</translation>
    </message>
    <message>
        <source>A category of one person</source>
        <translation>Una categoria di una sola persona</translation>
    </message>
    <message>
        <source>%1: the category “%2” holds only one person. Check its spelling, or merge it with another.</source>
        <translation>%1: la categoria «%2» contiene una sola persona. Controllare come è scritta, o unirla a un&apos;altra.</translation>
    </message>
    <message>
        <source>IDs without their zeros</source>
        <translation>ID senza gli zeri</translation>
    </message>
    <message>
        <source>Rows that are left out because their IDs differ only by leading zeros, as “%2” and “%3” do: %1. Spreadsheets drop such zeros, so write the IDs as text.</source>
        <translation>Righe escluse perché i loro ID differiscono solo per gli zeri iniziali, come «%2» e «%3»: %1. I fogli di calcolo tolgono questi zeri: scrivere gli ID come testo.</translation>
    </message>
    <message>
        <source>The device marks “%1” as %2, so it is not a patient&apos;s signal. Choose another channel, or record again.</source>
        <translation>Il dispositivo segna «%1» come %2, quindi non è il segnale di un paziente. Scegliere un altro canale, o registrare di nuovo.</translation>
    </message>
    <message>
        <source>The device marks “%1” as %2, so its values are not taken for true ones. Enter a cuff reading, or zero and calibrate the transducer and record again.</source>
        <translation>Il dispositivo segna «%1» come %2, quindi i suoi valori non sono presi per veri. Inserire una misura col bracciale, oppure azzerare e calibrare il trasduttore e registrare di nuovo.</translation>
    </message>
    <message>
        <source>The device marks “%1” as questionable. Look at the signal.</source>
        <translation>Il dispositivo segna «%1» come dubbio. Guardare il segnale.</translation>
    </message>
    <message>
        <source>This seems to be %1, not a table. Save the table as .xlsx or CSV.</source>
        <translation>Questo sembra %1, non una tabella. Salvare la tabella come .xlsx o CSV.</translation>
    </message>
    <message>
        <source>an archive or another office document</source>
        <translation>un archivio o un altro documento d&apos;ufficio</translation>
    </message>
    <message>
        <source>The file&apos;s counter shows that rows were lost, and they are taken as missing: %1. Check the link to the sensor.</source>
        <translation>Il contatore del file mostra che alcune righe sono andate perse, e sono considerate mancanti: %1. Controllare il collegamento col sensore.</translation>
    </message>
    <message>
        <source>Empty rows are taken as missing samples: %1. Delete them if they are not.</source>
        <translation>Le righe vuote sono considerate campioni mancanti: %1. Se non lo sono, eliminarle.</translation>
    </message>
    <message>
        <source>The stamps of the pulse or the ECG are rounded or come in packets. The ECG is taken to start exactly %1 s after the pulse.</source>
        <translation>I tempi del polso o dell&apos;ECG sono arrotondati o arrivano a pacchetti. Si assume che l&apos;ECG inizi esattamente %1 s dopo il polso.</translation>
    </message>
    <message>
        <source>The time stamps are rounded or come in packets, so the samples are taken to be evenly spaced. The stamps allow %1 to %2 Hz, and would not show a loss of under %3 ms.</source>
        <translation>I tempi sono arrotondati o arrivano a pacchetti, quindi si assume che i campioni siano equidistanti. I tempi ammettono da %1 a %2 Hz, e non mostrerebbero una perdita sotto i %3 ms.</translation>
    </message>
    <message>
        <source>A time of %1 lies before the exam. Correct it, or declare it missing.</source>
        <translation>Un tempo di %1 precede l&apos;esame. Correggerlo, o dichiararlo mancante.</translation>
    </message>
    <message>
        <source>Each line belongs on the bright echo at the wall&apos;s outer edge. Drag it there; or choose it with Space, move it with Up and Down, and press Enter. Few real recordings have been tried.</source>
        <translation>Ogni linea va sull&apos;eco luminoso al bordo esterno della parete. Trascinarla lì; oppure sceglierla con Spazio, spostarla con Su e Giù e premere Invio. Sono state provate poche registrazioni reali.</translation>
    </message>
    <message>
        <source>Values that mean “missing”</source>
        <translation>Valori che significano «mancante»</translation>
    </message>
    <message>
        <source>such as 999, age=-1</source>
        <translation>ad esempio 999, age=-1</translation>
    </message>
    <message>
        <source>These options have no effect on the recordings of an exam file: %1. Change the exam file instead.</source>
        <translation>Queste opzioni non hanno effetto sulle registrazioni di un file d&apos;esame: %1. Modificare invece il file d&apos;esame.</translation>
    </message>
    <message>
        <source>values that mean “missing”: 999 in every column, or age=999 in one</source>
        <translation>valori che significano «mancante»: 999 in ogni colonna, o age=999 in una sola</translation>
    </message>
    <message>
        <source>This is not an exam file, which is JSON and starts with “{”. To analyse a recording, start a new exam from it.</source>
        <translation>Questo non è un file d&apos;esame, che è in JSON e inizia con «{». Per analizzare una registrazione, iniziare da essa un nuovo esame.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2). Look for a missing or extra comma, quote or bracket.</source>
        <translation>La riga %1 non è JSON valido (%2). Cercare una virgola, virgoletta o parentesi mancante o in più.</translation>
    </message>
    <message>
        <source>the disk is full or failing.</source>
        <translation>il disco è pieno o guasto.</translation>
    </message>
    <message>
        <source>This is a database that is in use.</source>
        <translation>Questo è un database in uso.</translation>
    </message>
    <message>
        <source>This is a folder, a pipe or a device, and is not overwritten. Choose another name.</source>
        <translation>Questa è una cartella, una pipe o un dispositivo, e non viene sovrascritta. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>Noted by the server</source>
        <translation>Annotato dal server</translation>
    </message>
    <message>
        <source>Findings acknowledged</source>
        <translation>Problemi presi in carico</translation>
    </message>
    <message>
        <source>The folder is not there. Check its drive, or choose another.</source>
        <translation>La cartella non c&apos;è. Controllare la sua unità, o sceglierne un&apos;altra.</translation>
    </message>
    <message>
        <source>The backup is written, but verifying it found a problem, so no older one was removed. %1</source>
        <translation>Il backup è stato scritto, ma la verifica ha trovato un problema, quindi nessun backup precedente è stato rimosso. %1</translation>
    </message>
    <message>
        <source>Draft in row %1</source>
        <translation>Bozza nella riga %1</translation>
    </message>
    <message>
        <source>The server does not find Subendo&apos;s tables (%1). If a connection pooler stands before it, set that to session mode.</source>
        <translation>Il server non trova le tabelle di Subendo (%1). Se davanti c&apos;è un pooler di connessioni, impostarlo in modalità sessione.</translation>
    </message>
    <message>
        <source>A text holds the character NUL, which a server cannot store. Nothing was copied. Export this patient&apos;s exams, delete the patient, and file them again.</source>
        <translation>Un testo contiene il carattere NUL, che un server non può memorizzare. Non è stato copiato nulla. Esportare gli esami di questo paziente, eliminare il paziente e archiviarli di nuovo.</translation>
    </message>
    <message>
        <source>The copy is written, but could not be noted in the audit trail. %1</source>
        <translation>La copia è stata scritta, ma non è stato possibile annotarla nel registro delle modifiche. %1</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>Preso in carico: %1</translation>
    </message>
    <message>
        <source>Every sealed record is as the ledger has it, and the audit trail has each change with its login. The server cannot tell which program made it.</source>
        <translation>Ogni dato sigillato corrisponde al libro dei sigilli, e il registro delle modifiche riporta ogni modifica con il suo login. Il server non può sapere quale programma l&apos;ha fatta.</translation>
    </message>
    <message>
        <source>Every sealed record is as the ledger has it.</source>
        <translation>Ogni dato sigillato corrisponde al libro dei sigilli.</translation>
    </message>
    <message>
        <source>Nothing was found besides the acknowledged problems (%1).</source>
        <translation>Non è stato trovato nulla oltre ai problemi presi in carico (%1).</translation>
    </message>
    <message>
        <source>%1 Signed revisions: %2; audit entries: %3; patients erased: %4.</source>
        <translation>%1 Revisioni firmate: %2; voci del registro: %3; pazienti cancellati: %4.</translation>
    </message>
    <message>
        <source>The owner of the tables could rebuild the whole ledger. Only that value, or a report&apos;s fingerprint, kept somewhere else would show it. A draft&apos;s content is not sealed.</source>
        <translation>Il proprietario delle tabelle potrebbe ricostruire l&apos;intero libro dei sigilli. Lo mostrerebbe solo quel valore, o l&apos;impronta di un referto, conservato altrove. Il contenuto di una bozza non è sigillato.</translation>
    </message>
    <message>
        <source>Whoever can write the file could rebuild the whole ledger. Only that value, or a report&apos;s fingerprint, kept somewhere else would show it. A draft&apos;s content is not sealed, and names are not proof of who signed.</source>
        <translation>Chi può scrivere il file potrebbe ricostruire l&apos;intero libro dei sigilli. Lo mostrerebbe solo quel valore, o l&apos;impronta di un referto, conservato altrove. Il contenuto di una bozza non è sigillato, e i nomi non provano chi ha firmato.</translation>
    </message>
    <message>
        <source>Say why the problems are accepted.</source>
        <translation>Indicare perché i problemi sono accettati.</translation>
    </message>
    <message>
        <source>A damaged file cannot be acknowledged. Restore a backup.</source>
        <translation>Un file danneggiato non può essere preso in carico. Ripristinare un backup.</translation>
    </message>
    <message>
        <source>The copy is not sound, and so does not replace the earlier backup. Choose another name. %1</source>
        <translation>La copia non è integra, quindi non sostituisce il backup precedente. Scegliere un altro nome. %1</translation>
    </message>
    <message>
        <source>You stopped waiting for the database. Try again when it answers; if a save did get through, it will not be filed twice.</source>
        <translation>L&apos;attesa del database è stata interrotta. Riprovare quando risponde; se un salvataggio è andato a buon fine, non sarà archiviato due volte.</translation>
    </message>
    <message>
        <source>Waiting for the database…</source>
        <translation>In attesa del database…</translation>
    </message>
    <message>
        <source>Folder for daily backups…</source>
        <translation>Cartella per i backup giornalieri…</translation>
    </message>
    <message>
        <source>The last daily backup is of %1.</source>
        <translation>L&apos;ultimo backup giornaliero è del %1.</translation>
    </message>
    <message>
        <source>No daily backups are made, so one failed disk would lose every exam.</source>
        <translation>Non si fanno backup giornalieri, quindi il guasto di un disco farebbe perdere tutti gli esami.</translation>
    </message>
    <message>
        <source>Seeing to today&apos;s backup…</source>
        <translation>Backup di oggi in corso…</translation>
    </message>
    <message>
        <source>The backup folder has no backup.</source>
        <translation>La cartella dei backup non contiene alcun backup.</translation>
    </message>
    <message>
        <source>The last daily backup, of %1, is over a week old.</source>
        <translation>L&apos;ultimo backup giornaliero, del %1, ha più di una settimana.</translation>
    </message>
    <message>
        <source>A folder for the daily backups, best on another disk</source>
        <translation>Una cartella per i backup giornalieri, meglio se su un altro disco</translation>
    </message>
    <message>
        <source>Daily backups are made of a database file only. Ask the server&apos;s administrator about its backups.</source>
        <translation>I backup giornalieri si fanno solo di un file di database. Per i backup del server, chiedere al suo amministratore.</translation>
    </message>
    <message>
        <source>Acknowledge…</source>
        <translation>Prendi in carico…</translation>
    </message>
    <message>
        <source>Why are these problems accepted? Nothing is repaired; your answer goes into the audit trail.</source>
        <translation>Perché questi problemi sono accettati? Non viene riparato nulla; la risposta va nel registro delle modifiche.</translation>
    </message>
    <message>
        <source>Stopped; nothing was written.</source>
        <translation>Interrotto; non è stato scritto nulla.</translation>
    </message>
    <message>
        <source>The fingerprint does not hold. %1</source>
        <translation>L&apos;impronta non è confermata. %1</translation>
    </message>
    <message>
        <source>accept the problems that are found, and say why in the audit trail</source>
        <translation>accetta i problemi trovati, e ne indica il motivo nel registro delle modifiche</translation>
    </message>
    <message>
        <source>The receiver&apos;s answer is not an HL7 acknowledgement.</source>
        <translation>La risposta del destinatario non è una conferma HL7.</translation>
    </message>
    <message>
        <source>The receiver refused the message: %1</source>
        <translation>Il destinatario ha rifiutato il messaggio: %1</translation>
    </message>
    <message>
        <source>The receiver acknowledged another message.</source>
        <translation>Il destinatario ha confermato un altro messaggio.</translation>
    </message>
    <message>
        <source>There is no connection. Check the host, the port and the network.</source>
        <translation>Non c&apos;è connessione. Controllare host, porta e rete.</translation>
    </message>
    <message>
        <source>The encrypted connection failed. Check that the peer uses TLS, that its certificate has this host&apos;s name, and that its issuer is trusted.</source>
        <translation>La connessione cifrata non è riuscita. Controllare che il sistema remoto usi TLS, che il suo certificato riporti il nome di questo host e che l&apos;emittente sia attendibile.</translation>
    </message>
    <message>
        <source>The peer did not answer in time.</source>
        <translation>Il sistema remoto non ha risposto in tempo.</translation>
    </message>
    <message>
        <source>The peer broke the connection off. Check whether it expects TLS.</source>
        <translation>Il sistema remoto ha interrotto la connessione. Controllare se richiede TLS.</translation>
    </message>
    <message>
        <source>The peer&apos;s answer is too large. If it is a worklist, narrow it by modality or station.</source>
        <translation>La risposta del sistema remoto è troppo grande. Se è una lista di lavoro, restringerla per modalità o stazione.</translation>
    </message>
    <message>
        <source>The peer&apos;s answer is malformed. Check the port, and whether it expects TLS.</source>
        <translation>La risposta del sistema remoto non è valida. Controllare la porta, e se richiede TLS.</translation>
    </message>
    <message>
        <source>The peer rejected the association. Check its title, and that it knows this workstation as “%1”.</source>
        <translation>Il sistema remoto ha rifiutato l&apos;associazione. Controllare il suo titolo, e che conosca questa postazione come «%1».</translation>
    </message>
    <message>
        <source>The peer offers no modality worklist.</source>
        <translation>Il sistema remoto non offre una lista di lavoro.</translation>
    </message>
    <message>
        <source>The peer does not take Encapsulated PDF documents.</source>
        <translation>Il sistema remoto non accetta documenti Encapsulated PDF.</translation>
    </message>
    <message>
        <source>The peer refused the request.</source>
        <translation>Il sistema remoto ha rifiutato la richiesta.</translation>
    </message>
    <message>
        <source>The worklist&apos;s character set is missing or unknown. Check the spelling of the names.</source>
        <translation>Il set di caratteri della lista di lavoro manca o è sconosciuto. Controllare la grafia dei nomi.</translation>
    </message>
    <message>
        <source>“%1” must have 1 to %2 plain characters, and no backslash.</source>
        <translation>«%1» deve avere da 1 a %2 caratteri semplici, senza barre rovesciate.</translation>
    </message>
    <message>
        <source>Today&apos;s orders</source>
        <translation>Richieste di oggi</translation>
    </message>
    <message>
        <source>Start this order&apos;s exam…</source>
        <translation>Inizia l&apos;esame di questa richiesta…</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aggiorna</translation>
    </message>
    <message>
        <source>There are no orders for today.</source>
        <translation>Non ci sono richieste per oggi.</translation>
    </message>
    <message>
        <source>Not yet delivered</source>
        <translation>Non ancora consegnati</translation>
    </message>
    <message>
        <source>Give up…</source>
        <translation>Rinuncia…</translation>
    </message>
    <message>
        <source>Try again now</source>
        <translation>Riprova ora</translation>
    </message>
    <message>
        <source>Waiting to be sent.</source>
        <translation>In attesa di invio.</translation>
    </message>
    <message>
        <source>This workstation is not set up for that address.</source>
        <translation>Questa postazione non è configurata per quell&apos;indirizzo.</translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation>%1, revisione %2</translation>
    </message>
    <message>
        <source>Stop trying to send the report of %1 to %2? The exam stays as it is.</source>
        <translation>Rinunciare a inviare il referto di %1 a %2? L&apos;esame resta com&apos;è.</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Rinuncia</translation>
    </message>
    <message>
        <source>Subendo was closed while it was sending.</source>
        <translation>Subendo è stato chiuso durante l&apos;invio.</translation>
    </message>
    <message>
        <source>The worklist answers. Orders for today: %1.</source>
        <translation>La lista di lavoro risponde. Richieste per oggi: %1.</translation>
    </message>
    <message>
        <source>The archive answers, and takes PDF documents.</source>
        <translation>L&apos;archivio risponde e accetta documenti PDF.</translation>
    </message>
    <message>
        <source>The receiver takes the connection. No message was sent.</source>
        <translation>Il destinatario accetta la connessione. Non è stato inviato alcun messaggio.</translation>
    </message>
    <message>
        <source>Hospital systems</source>
        <translation>Sistemi ospedalieri</translation>
    </message>
    <message>
        <source>Subendo connects to these addresses only. Leave empty what you do not use. For TLS, write dicoms:// or hl7s://.</source>
        <translation>Subendo si collega solo a questi indirizzi. Lasciare vuoto ciò che non serve. Per TLS, scrivere dicoms:// o hl7s://.</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Lista di lavoro</translation>
    </message>
    <message>
        <source>Only this modality</source>
        <translation>Solo questa modalità</translation>
    </message>
    <message>
        <source>Only this station</source>
        <translation>Solo questa stazione</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivio</translation>
    </message>
    <message>
        <source>Results (HL7)</source>
        <translation>Risultati (HL7)</translation>
    </message>
    <message>
        <source>This workstation&apos;s title</source>
        <translation>Titolo di questa postazione</translation>
    </message>
    <message>
        <source>Trusted issuers (PEM file)</source>
        <translation>Emittenti attendibili (file PEM)</translation>
    </message>
    <message>
        <source>Issuer of patient IDs</source>
        <translation>Emittente degli ID paziente</translation>
    </message>
    <message>
        <source>Its URI, for FHIR</source>
        <translation>Il suo URI, per FHIR</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>The report was delivered, but that could not be noted. %1</source>
        <translation>Il referto è stato consegnato, ma non è stato possibile annotarlo. %1</translation>
    </message>
    <message>
        <source>Exam %1 has not been moved to another patient, so there is nothing to take back.</source>
        <translation>L&apos;esame %1 non è stato spostato a un altro paziente, quindi non c&apos;è nulla da ritirare.</translation>
    </message>
    <message>
        <source>The order&apos;s patient ID comes from “%1”, and this workstation&apos;s from “%2”. Start the exam without the order, or correct the set-up.</source>
        <translation>L&apos;ID paziente della richiesta proviene da «%1», quello di questa postazione da «%2». Iniziare l&apos;esame senza la richiesta, o correggere la configurazione.</translation>
    </message>
    <message>
        <source>%1 The exam will be that of %2, and will not be tied to the order.</source>
        <translation>%1 L&apos;esame sarà di %2 e non sarà legato alla richiesta.</translation>
    </message>
    <message>
        <source>Hospital systems…</source>
        <translation>Sistemi ospedalieri…</translation>
    </message>
    <message>
        <source>This exam was printed, exported or sent as that of %1, and Subendo cannot take that back. Tell whoever got it, and have it removed from the hospital&apos;s record and archive. The audit trail of that patient lists each copy.</source>
        <translation>Questo esame è stato stampato, esportato o inviato come esame di %1, e Subendo non può ritirarlo. Avvisare chi lo ha ricevuto e farlo rimuovere dalla cartella e dall&apos;archivio dell&apos;ospedale. Il registro delle modifiche di quel paziente elenca ogni copia.</translation>
    </message>
    <message>
        <source>In the archive, these are the SOP Instance UIDs:
%1</source>
        <translation>Nell&apos;archivio, i SOP Instance UID sono questi:
%1</translation>
    </message>
    <message>
        <source>Save a FHIR correction…</source>
        <translation>Salva una correzione FHIR…</translation>
    </message>
    <message>
        <source>how long the peer may stay silent; 30 by default</source>
        <translation>per quanto il sistema remoto può restare in silenzio; 30 se non indicato</translation>
    </message>
    <message>
        <source>Exam %1 is a draft, and only a signed exam is sent. Sign it first.</source>
        <translation>L&apos;esame %1 è una bozza, e si invia solo un esame firmato. Prima firmarlo.</translation>
    </message>
    <message>
        <source>Revision %1 was delivered to %2.</source>
        <translation>La revisione %1 è stata consegnata a %2.</translation>
    </message>
    <message>
        <source>the day of the orders; today by default</source>
        <translation>il giorno delle richieste; oggi se non indicato</translation>
    </message>
    <message>
        <source>List a day&apos;s orders from a DICOM modality worklist.</source>
        <translation>Elenca le richieste di un giorno da una lista di lavoro DICOM.</translation>
    </message>
    <message>
        <source>Send an exam&apos;s latest signed report to an archive or an HL7 receiver.</source>
        <translation>Invia l&apos;ultimo referto firmato di un esame a un archivio o a un destinatario HL7.</translation>
    </message>
    <message>
        <source>mark the FHIR report of an exam that was moved as entered in error</source>
        <translation>segna come inserito per errore il referto FHIR di un esame spostato</translation>
    </message>
</context>
</TS>
