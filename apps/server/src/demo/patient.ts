import { assertion, type Finding, type WrittenNote } from './findings.ts';
import { CASE_MIX } from './illnesses.ts';
import { measureLesion, measureStructure, newLesion } from './measurements.ts';
import type { Random } from './random.ts';
import { SYMPTOM_SENTENCES, SYMPTOMS, type Symptom, type Voice } from './symptom-sentences.ts';
import { temperature } from './temperatures.ts';
import type { Phrasebook } from './template.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const FIRST_ADMISSION = Date.UTC(2017, 0, 1);
const ADMISSION_DAYS = 540;
const EARLY_ONLY = new Set<Symptom>(['hasShock', 'hasRigors', 'hasVomiting']);

/** One patient's stay, while its notes are being written. */
interface Stay {
  readonly random: Random;
  readonly admitted: number;
  readonly days: number;
  readonly symptoms: readonly Symptom[];
  readonly turns: Map<Phrasebook, number>;
  readonly peakTemperature: number;
  readonly write: (type: string, time: number, findings: Finding[]) => void;
}

/** Templates are taken in turn, so that a patient's notes seldom repeat themselves. */
function mention({ random, turns }: Stay, symptom: Symptom, voice: Voice): Finding {
  const book = SYMPTOM_SENTENCES[symptom][voice];
  const turn = (turns.get(book) ?? random.integer(1, book.length)) + 1;
  turns.set(book, turn);
  return assertion(symptom, random.pick(book[turn % book.length] ?? []), voice, random);
}

function mentions(stay: Stay, voice: Voice, likelihood: number, acuity = 1): Finding[] {
  return stay.symptoms
    .filter((symptom) => acuity > 0.5 || !EARLY_ONLY.has(symptom))
    .filter(() => stay.random.chance(likelihood))
    .map((symptom) => mention(stay, symptom, voice));
}

/** `acuity` falls from 1 on arrival towards 0 at discharge, and the findings fade with it. */
function bedside(stay: Stay, voice: Voice, acuity: number): Finding[] {
  const { random, peakTemperature } = stay;
  const isArrival = voice === 'arrival';
  const findings = mentions(stay, voice, isArrival ? 0.85 : 0.15 + 0.6 * acuity, acuity);
  if (random.chance((peakTemperature > 100 ? 0.42 : 0.14) * (isArrival ? 2.2 : 1))) {
    const degrees = 98.2 + (peakTemperature - 98.2) * acuity + random.between(-0.6, 0.6);
    findings.unshift(temperature(degrees, isArrival, random));
  }
  return findings;
}

function writeWardNotes(stay: Stay): void {
  const { random, admitted, days, write } = stay;
  write('Emergency', admitted, bedside(stay, 'arrival', 1));
  write('Chest X-ray', admitted + random.between(1, 3) * HOUR, mentions(stay, 'imaging', 0.15));
  const midnight = admitted - (admitted % DAY);
  for (let day = 1; day <= days; day++) {
    const acuity = 1 - (day - 0.7) / days;
    const at = (from: number, to: number): number =>
      midnight + day * DAY + random.between(from, to) * HOUR;
    if (random.chance(0.7)) write('Nursing', at(4, 7), bedside(stay, 'nursing', acuity));
    if (random.chance(0.45)) write('Physician', at(8, 12), bedside(stay, 'physician', acuity));
    if (day < days) continue;
    const summary = mentions(stay, 'history', 0.14);
    if (random.chance(0.07)) summary.push(mention(stay, random.pick(SYMPTOMS), 'misread'));
    write('Discharge summary', at(13, 17), summary);
  }
}

/** A scan during the stay, and for some patients more in the months after it. */
function writeScans({ random, admitted, write }: Stay): void {
  const first = newLesion(random);
  const second = newLesion(random);
  let lesions =
    second.study === first.study && second.term !== first.term ? [first, second] : [first];
  const growth = random.between(0.8, 1.3);
  let time = admitted + random.between(3, 12) * HOUR;
  const scans = random.integer(1, 3);
  for (let scan = 0; scan < scans; scan++) {
    const findings = lesions.flatMap((lesion) => measureLesion(lesion, scan === 0, random));
    if (random.chance(0.4)) findings.push(measureStructure(first.study, random));
    write(first.study, time, findings);
    lesions = lesions.map((lesion) => ({ ...lesion, millimetres: lesion.millimetres * growth }));
    time += random.integer(28, 70) * DAY;
  }
}

/** The notes of one made-up patient in which a task found something. There is at least one. */
export function inventNotes(subject: string, nextId: () => string, random: Random): WrittenNote[] {
  const { chances, days } = random.pick(CASE_MIX);
  const isFebrile = random.chance(chances.fever);
  const notes: WrittenNote[] = [];
  const stay: Stay = {
    random,
    admitted: FIRST_ADMISSION + random.between(0, ADMISSION_DAYS) * DAY,
    days: random.integer(days[0], days[1]),
    symptoms: SYMPTOMS.filter((symptom) =>
      random.chance(chances[symptom] * (symptom === 'hasRigors' && !isFebrile ? 0.15 : 1)),
    ),
    peakTemperature: isFebrile ? random.between(100.6, 104) : random.between(97.8, 99.5),
    turns: new Map(),
    write: (type, time, findings) => {
      if (findings.length === 0) return;
      const date = new Date(time - (time % (5 * MINUTE))).toISOString().replace('.000', '');
      notes.push({ id: nextId(), subject, type, date, findings });
    },
  };
  writeWardNotes(stay);
  if (random.chance(chances.lesion)) writeScans(stay);
  if (notes.length === 0) stay.write('Emergency', stay.admitted, [temperature(98.6, true, random)]);
  return notes;
}
