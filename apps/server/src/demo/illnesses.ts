import type { Symptom } from './symptom-sentences.ts';

/** Why a patient came in. It makes findings occur together as they do on a ward. */
export interface Illness {
  /** Patients in a hundred. */
  readonly share: number;
  readonly days: readonly [number, number];
  /** The chance that a patient has each symptom, a fever, and lesions on imaging. */
  readonly chances: Readonly<Record<Symptom | 'fever' | 'lesion', number>>;
}

// prettier-ignore
const TABLE = {
  //                share days  fever dyspnea tachy nausea vomit rigors shock lesion
  sepsis:          [13,   4, 9, 0.92, 0.45,   0.92, 0.3,   0.15, 0.6,   0.55, 0.15],
  pneumonia:       [17,   3, 7, 0.8,  0.92,   0.55, 0.12,  0.05, 0.35,  0.08, 0.25],
  pyelonephritis:  [8,    2, 5, 0.88, 0.04,   0.5,  0.7,   0.4,  0.55,  0.06, 0.15],
  gastroenteritis: [12,   1, 4, 0.35, 0.02,   0.4,  0.95,  0.85, 0.08,  0.03, 0.08],
  heartFailure:    [15,   3, 7, 0.04, 0.97,   0.5,  0.15,  0.03, 0,     0.08, 0.12],
  embolism:        [6,    2, 5, 0.12, 0.9,    0.88, 0.05,  0.02, 0,     0.12, 0.3],
  arrhythmia:      [7,    1, 3, 0.02, 0.35,   1,    0.1,   0.02, 0,     0.03, 0.06],
  cancer:          [13,   1, 5, 0.28, 0.3,    0.25, 0.6,   0.3,  0.12,  0.03, 1],
  surgery:         [9,    2, 5, 0.22, 0.12,   0.35, 0.6,   0.3,  0.04,  0.04, 0.2],
} as const;

const ILLNESSES = Object.values(TABLE).map((row): Illness => {
  const [share, least, most, fever, hasDyspnea, hasTachycardia, ...rest] = row;
  const [hasNausea, hasVomiting, hasRigors, hasShock, lesion] = rest;
  const symptoms = { hasDyspnea, hasTachycardia, hasNausea, hasVomiting, hasRigors, hasShock };
  return { share, days: [least, most], chances: { ...symptoms, fever, lesion } };
});

/** Each illness as many times as its share, to draw from. */
export const CASE_MIX = ILLNESSES.flatMap((illness) =>
  Array.from({ length: illness.share }, () => illness),
);
