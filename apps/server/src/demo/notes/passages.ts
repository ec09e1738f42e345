import { NORMAL_EXAMINATION } from './background.ts';
import type { Chart, Visit } from './chart.ts';
import {
  FAST_PULSE,
  LOW_PRESSURE,
  NORMAL_PULSE,
  type SymptomName,
  SYMPTOMS,
  SYSTEMS,
} from './symptoms.ts';
import { capitalised, dashed, listed, numbered, oneOf } from './wording.ts';

export function nameOf({ random, writesSob }: Chart, symptom: SymptomName): string {
  return symptom === 'dyspnea' && writesSob ? 'SOB' : random.pick(SYMPTOMS[symptom].names);
}

export function complaints({ chart, symptoms }: Visit): string[] {
  return symptoms.map((symptom) => {
    const { told } = SYMPTOMS[symptom];
    const abbreviated = symptom === 'dyspnea' && chart.writesSob;
    const sentence = oneOf(chart.random, abbreviated ? told.slice(0, 3) : told);
    return sentence.replace('<it>', nameOf(chart, symptom));
  });
}

const OFTEN_ASKED: readonly SymptomName[] = [
  'chestPain',
  'dyspnea',
  'nausea',
  'vomiting',
  'chills',
  'dizziness',
];

export function denials({ chart, symptoms }: Visit): string {
  const { random } = chart;
  const absent = OFTEN_ASKED.filter((symptom) => !symptoms.includes(symptom) && random.chance(0.5));
  const opening = random.pick([
    '<He> denies',
    'No',
    'Denies any',
    '<He> has not had',
    'Negative for',
  ]);
  return `${opening} ${listed([...absent.map((symptom) => nameOf(chart, symptom)), 'rash'], 'or')}.`;
}

export function reviewOfSystems({ chart, symptoms }: Visit): string {
  const { random } = chart;
  const names = (asked: readonly SymptomName[], present: boolean): string[] =>
    asked
      .filter((symptom) => symptoms.includes(symptom) === present)
      .map((symptom) => nameOf(chart, symptom));
  if (random.chance(0.15)) {
    const asked = SYSTEMS.flatMap(([, ofSystem]) => ofSystem);
    const present = names(asked, true);
    return `${present.length > 0 ? `Reports:\n${dashed(present)}\n` : ''}Denies:\n${dashed(names(asked, false))}`;
  }
  const [yes, no] = random.pick([
    ['Reports', 'Denies'],
    ['Positive for', 'Negative for'],
    ['Endorses', 'No'],
  ]);
  return SYSTEMS.map(([system, asked, other]) => {
    const present = names(asked, true);
    const reported = present.length > 0 ? `${yes} ${listed(present)}. ` : '';
    return `${system}: ${reported}${no} ${listed([...names(asked, false), other], 'or')}.`;
  }).join('\n');
}

export function degrees({ chart, temperature }: Visit): string {
  if (chart.celsius) return `${(((temperature - 32) * 5) / 9).toFixed(1)} C`;
  return temperature.toFixed(1) + chart.random.pick(['', ' F', '°F', 'F']);
}

export function vitals(visit: Visit): string {
  const { chart, pulse, systolic, symptoms } = visit;
  const { random } = chart;
  const breathless = symptoms.includes('dyspnea');
  const t = degrees(visit);
  const bp = `${systolic}/${Math.round(systolic * random.between(0.55, 0.66))}`;
  const rr = breathless ? random.integer(21, 30) : random.integer(12, 19);
  const sat = breathless ? random.integer(87, 94) : random.integer(95, 100);
  const air = sat < 92 ? `${random.integer(2, 4)} L` : 'room air';
  return random.pick([
    `T ${t}, HR ${pulse}, BP ${bp}, RR ${rr}, SpO2 ${sat}% on ${air}.`,
    `Temp. ${t}  Pulse ${pulse}  BP ${bp}  Resp ${rr}  O2 sat ${sat}% on ${air}`,
    `Temp: ${t}\nHR: ${pulse}\nBP: ${bp}\nRR: ${rr}\nSpO2: ${sat}% on ${air}`,
    `Temperature is ${t}, heart rate ${pulse}, blood pressure ${bp} mmHg, respirations ${rr}, saturation ${sat}% on ${air}.`,
    `Tmax ${t} HR${pulse} BP${bp} RR${rr} sats ${sat}% on ${air}`,
  ]);
}

export function circulation({ chart: { random }, pulse, systolic }: Visit): string {
  const rate = oneOf(random, pulse > 100 ? FAST_PULSE : NORMAL_PULSE).replace(
    '<pulse>',
    String(pulse),
  );
  return systolic < 90 ? `${rate} ${oneOf(random, LOW_PRESSURE)}` : rate;
}

export function examination({ chart: { random }, illness, symptoms }: Visit): string {
  return NORMAL_EXAMINATION.map(([system, normal]) => {
    const abnormal = symptoms.length > 0 && illness?.signs[0] === system;
    return `${system}: ${oneOf(random, abnormal ? illness.signs[1] : normal)}`;
  }).join('\n');
}

export function laboratory({ chart: { random }, temperature, systolic }: Visit): string {
  const tenths = (low: number, high: number): string => random.between(low, high).toFixed(1);
  return [
    `WBC ${temperature > 99.8 ? tenths(10.5, 21) : tenths(4.5, 10.5)}, Hgb ${tenths(10.4, 15.6)}, platelets ${random.integer(140, 410)}.`,
    `Na ${random.integer(132, 144)}, K ${tenths(3.3, 5)}, bicarbonate ${random.integer(20, 29)}, BUN ${random.integer(9, 34)}, creatinine ${tenths(0.6, 1.8)} mg/dL, glucose ${random.integer(84, 196)}.`,
    `Lactate ${systolic < 90 ? tenths(2.4, 5.8) : tenths(0.7, 2)} mmol/L. Liver enzymes are within normal limits.`,
  ].join('\n');
}

export function introduction({ age, female, conditions }: Chart): string {
  const history =
    conditions.length > 0
      ? `a history of ${listed(conditions.map(([name]) => name))}`
      : 'no chronic illness';
  return `This is a ${age}-year-old ${female ? 'woman' : 'man'} with ${history}`;
}

export function pastHistory({ random, conditions }: Chart): string {
  const names = conditions.map(([name]) => name);
  if (names.length === 0) return 'None.';
  return random.pick([numbered(names), dashed(names), `${capitalised(listed(names))}.`]);
}

export function medications({ conditions }: Chart): string {
  return numbered([
    ...conditions.map(([, medicine]) => medicine),
    'multivitamin, one tablet daily',
  ]);
}

export function chronicProblems({ conditions }: Chart): string[] {
  return conditions.map(([name, , review]) => `${name}. ${review}`);
}
