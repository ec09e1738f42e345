import type { SymptomName } from './symptoms.ts';
import { sentences, type Sentences } from './wording.ts';

/** The numbers are chances, from 0 to 1. */
export interface Illness {
  readonly name: string;
  /** How many of the list's draws are this illness. */
  readonly weight: number;
  /** The first is the chief complaint. */
  readonly symptoms: Partial<Record<SymptomName, number>>;
  readonly fever: number;
  readonly fastPulse: number;
  readonly admitted: number;
  /** What examination finds, in place of the normal line of that system. */
  readonly signs: readonly [system: string, Sentences];
  readonly imaging?: readonly [study: string, Sentences];
  readonly plan: Sentences;
}

const CHEST = 'CT of the chest';
const ABDOMEN = 'CT of the abdomen and pelvis';

// prettier-ignore
export const ILLNESSES: readonly Illness[] = [
  {
    name: 'community-acquired pneumonia', weight: 5, fever: 0.85, fastPulse: 0.5, admitted: 0.7,
    symptoms: { cough: 1, dyspnea: 0.8, chills: 0.5, chestPain: 0.3, fatigue: 0.5 },
    signs: ['Lungs', sentences('{Crackles|Coarse crackles|Bronchial breath sounds} at the {right|left} base, no wheezes.')],
    imaging: [CHEST, sentences('{Dense|Patchy} consolidation in the {right lower|left lower|right middle} lobe, consistent with pneumonia.')],
    plan: sentences(`
      {Ceftriaxone and azithromycin|Levofloxacin|Amoxicillin-clavulanate} for {five|seven} days.
      Blood and sputum cultures, and urinary antigens.
      Oxygen as needed, goal saturation above 92%.
      Repeat chest imaging in six weeks to confirm that it clears.`),
  },
  {
    name: 'pyelonephritis', weight: 4, fever: 0.85, fastPulse: 0.45, admitted: 0.55,
    symptoms: { flankPain: 1, dysuria: 0.8, chills: 0.6, nausea: 0.5, vomiting: 0.3, dyspnea: 0.1 },
    signs: ['Abdomen', sentences('Soft, with {costovertebral angle|suprapubic} tenderness. No rebound or guarding.')],
    imaging: [ABDOMEN, sentences('Striated enhancement of the {right|left} kidney with perinephric stranding. No abscess.')],
    plan: sentences(`
      {Ceftriaxone|Ciprofloxacin}, to be narrowed when the urine culture returns.
      Fluids, and ondansetron as needed for nausea.
      Monitor for hypotension or worsening kidney function.`),
  },
  {
    name: 'influenza', weight: 4, fever: 0.8, fastPulse: 0.3, admitted: 0.15,
    symptoms: { chills: 1, cough: 0.9, headache: 0.6, fatigue: 0.8, dyspnea: 0.45 },
    signs: ['HEENT', sentences('Pharynx is {mildly|diffusely} red, without exudate. Clear nasal discharge.')],
    plan: sentences(`
      Oseltamivir 75 mg b.i.d. for five days.
      Rest, fluids and acetaminophen as needed for fever.
      Droplet precautions were explained.`),
  },
  {
    name: 'acute heart failure', weight: 4, fever: 0.06, fastPulse: 0.4, admitted: 0.85,
    symptoms: { dyspnea: 1, edema: 0.9, orthopnea: 0.6, fatigue: 0.5, cough: 0.2 },
    signs: ['Extremities', sentences('{2+|3+} pitting edema to the {knees|mid shins}, warm and well perfused.')],
    imaging: [CHEST, sentences('Interstitial edema and {small|moderate} bilateral pleural effusions.')],
    plan: sentences(`
      Furosemide {40|80} mg IV b.i.d., with daily weights and strict intake and output.
      Echocardiogram shows an ejection fraction of {25|30|35-40|45}%.
      Sodium restriction was reviewed with the patient.`),
  },
  {
    name: 'COPD exacerbation', weight: 3, fever: 0.3, fastPulse: 0.35, admitted: 0.55,
    symptoms: { dyspnea: 1, wheezing: 0.9, cough: 0.8 },
    signs: ['Lungs', sentences('{Diffuse|Scattered} expiratory wheezes with a prolonged expiratory phase.')],
    imaging: [CHEST, sentences('{Moderate|Severe} centrilobular emphysema. No focal consolidation.')],
    plan: sentences(`
      Prednisone 40 mg daily for five days, with scheduled nebulizers.
      Albuterol as needed for {wheezing|shortness of breath}.
      Inhaler technique was checked and corrected.`),
  },
  {
    name: 'gastroenteritis', weight: 3, fever: 0.4, fastPulse: 0.4, admitted: 0.2,
    symptoms: { vomiting: 1, nausea: 1, diarrhea: 0.85, abdominalPain: 0.5, dizziness: 0.3 },
    signs: ['Abdomen', sentences('Soft, with mild diffuse tenderness and active bowel sounds. No guarding.')],
    plan: sentences(`
      Rehydration, then a bland diet as tolerated.
      Stool studies if the diarrhea lasts beyond {three|five} days.
      Replace potassium and magnesium.`),
  },
  {
    name: 'acute cholecystitis', weight: 2, fever: 0.6, fastPulse: 0.35, admitted: 0.95,
    symptoms: { abdominalPain: 1, nausea: 0.8, vomiting: 0.5, chills: 0.3 },
    signs: ['Abdomen', sentences('Tender in the right upper quadrant, with a positive Murphy sign.')],
    imaging: [ABDOMEN, sentences('Distended gallbladder containing a {9 mm|1.4 cm|2 cm} stone. The wall measures {5|6} mm.')],
    plan: sentences(`
      Piperacillin-tazobactam, and nothing by mouth.
      Surgery recommends laparoscopic cholecystectomy during this stay.
      Risks of bleeding, infection and bile duct injury were discussed.`),
  },
  {
    name: 'atrial fibrillation with rapid ventricular response', weight: 2, fever: 0.05, fastPulse: 1, admitted: 0.6,
    symptoms: { palpitations: 1, dizziness: 0.5, dyspnea: 0.45, chestPain: 0.2 },
    signs: ['Heart', sentences('Irregularly irregular{| and rapid}, no murmur.')],
    plan: sentences(`
      {Metoprolol|Diltiazem} for rate control, goal heart rate under 110.
      Apixaban 5 mg b.i.d. to prevent stroke.
      Thyroid studies and an echocardiogram.`),
  },
  {
    name: 'ureteral stone', weight: 2, fever: 0.1, fastPulse: 0.25, admitted: 0.2,
    symptoms: { flankPain: 1, nausea: 0.7, vomiting: 0.4 },
    signs: ['Abdomen', sentences('Soft, with flank tenderness. No peritoneal signs.')],
    imaging: [ABDOMEN, sentences('A {4|6|8} mm stone lies in the {right|left} ureter, with mild hydronephrosis.')],
    plan: sentences(`
      Tamsulosin and ketorolac, and strain all urine.
      Urology will arrange shock wave lithotripsy in {two|three} weeks.`),
  },
  {
    name: 'cellulitis of the leg', weight: 2, fever: 0.55, fastPulse: 0.25, admitted: 0.45,
    symptoms: { edema: 1, chills: 0.4, fatigue: 0.3 },
    signs: ['Skin', sentences('A {6 x 4|10 x 7|12 x 8} cm area of warmth and erythema on the {right|left} shin, without fluctuance.')],
    plan: sentences(`
      {Cefazolin|Cephalexin} for seven days, and elevate the leg.
      The border was marked to follow its spread.`),
  },
  {
    name: 'migraine', weight: 2, fever: 0, fastPulse: 0.08, admitted: 0.03,
    symptoms: { headache: 1, nausea: 0.7, dizziness: 0.3 },
    signs: ['Neuro', sentences('Alert and oriented, sensitive to light. Neck is supple. No focal deficit.')],
    plan: sentences(`
      Fluids, metoclopramide and ketorolac, with good effect.
      Sumatriptan at the onset of the next attack, and a headache diary.`),
  },
];
