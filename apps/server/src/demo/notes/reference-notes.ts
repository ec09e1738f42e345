/** Patient 19054's notes give the NLPQL reference's 3 fevers, 5 dyspneas and 6 tachycardias. */
import type { Note } from '@nlpql/tasks';
import { REFERENCE_SUBJECT } from '../reference-patient.ts';
import { noteOf } from './layout.ts';
import type { Sections } from './note-types.ts';

// prettier-ignore
const NOTES: readonly (readonly [id: string, type: string, dayAndTime: string, Sections])[] = [
  ['798209', 'Emergency', '12T14:20', [
    ['Chief complaint', 'Cough.'],
    ['History of present illness', 'This is a 67-year-old man with a history of hypertension. He presents with three days of productive cough and worsening shortness of breath. The dyspnea began on stairs and is now present at rest. He is too short of breath to finish a sentence. He denies chest pain, palpitations or vomiting.'],
    ['Past medical history', '1. Hypertension\n2. Osteoarthritis of the knees'],
    ['Medications', '1. Lisinopril 20 mg p.o. daily'],
    ['Family history', 'Mother had supraventricular tachycardia. Father had emphysema with severe dyspnea.'],
    ['Social history', 'Former smoker, quit ten years ago. Lives with family.'],
    ['Vital signs', 'T 99.8 F, HR 96, BP 138/82, RR 26, SpO2 88% on room air.'],
    ['Physical exam', 'Lungs: Labored breathing, with crackles at the right base.\nHeart: Regular rhythm. No tachycardia or murmur.\nExtremities: No edema.'],
    ['Assessment and plan', '1. Right lower lobe pneumonia. Ceftriaxone and azithromycin, oxygen, and admit to the ward.\n2. Hypertension. Continue lisinopril.'],
  ]],
  ['1264178', 'Nursing', '12T22:45', [
    ['Overnight events', 'Arrived from the emergency department at 18:30. Spiked a temperature of 101.8 F, blood cultures sent. Denies nausea or pain.'],
    ['Assessment', 'Neuro: Alert and oriented x3.\nResp: On 3 L of oxygen, saturation 93%. Coughing up yellow sputum.\nAccess: Peripheral IV in the left forearm.'],
    ['Plan', '- Notify the team for temp > 102.5\n- Monitor for tachycardia or hypotension'],
  ]],
  ['1303796', 'Physician', '13T09:10', [
    ['Subjective', 'Hospital day 2. Slept poorly because of the cough. No chest pain.'],
    ['Vital signs', 'Temp. 99.6  Pulse 94  BP 128/76  Resp 22  O2 sat 93% on 3 L'],
    ['Laboratory data', 'WBC 15.2, creatinine 1.0 mg/dL, lactate 1.4 mmol/L.'],
    ['Assessment and plan', 'Ongoing dyspnea from right lower lobe pneumonia, needing 3 L of oxygen. Continue antibiotics, and await the cultures.'],
  ]],
  ['1699944', 'Nursing', '14T05:30', [
    ['Overnight events', 'Febrile to 102.6 F at 02:00, acetaminophen given. On recheck two hours later, temperature 100.9 F. Denies shortness of breath at rest.'],
    ['Assessment', 'GI: Drinking well.\nGU: Voiding clear yellow urine.\nSkin: Damp, linen changed.'],
  ]],
  ['1699977', 'Physician', '14T10:05', [
    ['Subjective', 'Hospital day 3. Tachycardic to 124 during the fever overnight. Breathing is easier this morning.'],
    ['Results', 'ECG confirms sinus tachycardia with normal intervals. Blood cultures show no growth so far.'],
    ['Assessment and plan', 'Pneumonia, slowly responding. One liter of saline. CT angiogram if he develops new dyspnea or chest pain.'],
  ]],
  ['1802359', 'Nursing', '15T06:15', [
    ['Overnight events', 'Remains tachycardic, heart rate 105-115 despite fluids. Slept for most of the night.'],
    ['Vital signs', 'Temp: 99.4\nHR: 108\nBP: 122/74\nRR: 18\nSpO2: 95% on 2 L'],
  ]],
  ['1802375', 'Physician', '15T11:40', [
    ['Subjective', 'Hospital day 4. Feels stronger. No dyspnea, chills or nausea.'],
    ['Physical exam', 'Lungs: Fewer crackles at the right base.\nHeart: Mildly tachycardic, regular rhythm.'],
    ['Assessment and plan', 'The tachycardia is easing as the infection responds; continue telemetry. Change to oral antibiotics tomorrow.'],
  ]],
  ['1905337', 'Nursing', '16T05:50', [
    ['Overnight events', 'Brief tachycardia to 108 on a first walk in the corridor, settled with rest. Off oxygen since midnight.'],
    ['Vital signs', 'T 98.4 F, HR 84, BP 126/78, RR 16, SpO2 96% on room air.'],
    ['Plan', '- Home today\n- Told to return if he has fever or shortness of breath'],
  ]],
];

export function referenceNotes(): Note[] {
  const patient = { subject: String(REFERENCE_SUBJECT), female: false };
  return NOTES.map(([id, type, dayAndTime, sections]) =>
    noteOf({ type, time: Date.parse(`2018-03-${dayAndTime}:00Z`), sections }, patient, id),
  );
}
