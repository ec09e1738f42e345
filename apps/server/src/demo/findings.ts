import type { Random } from './random.ts';
import type { Symptom, Voice } from './symptom-sentences.ts';
import type { Marked } from './template.ts';

export interface Assertion extends Marked {
  readonly task: 'ProviderAssertion';
  readonly feature: Symptom;
  readonly section: string;
  readonly temporality: 'Recent' | 'Historical';
}

export interface Reading extends Marked {
  readonly task: 'ValueExtractor';
  /** The word that introduces the value, such as "Tmax". */
  readonly word: string;
  readonly value: number;
}

export interface Measurement extends Marked {
  readonly task: 'MeasurementFinder';
  readonly feature: 'Lesion' | 'LesionMeasurement' | 'Meas';
  readonly term: string;
  readonly location: string;
  /** One to three dimensions. */
  readonly millimetres: readonly number[];
}

/** What an NLP task found in one sentence. */
export type Finding = Assertion | Reading | Measurement;

export interface Note {
  readonly id: string;
  readonly subject: string;
  readonly type: string;
  readonly date: string;
}

export interface WrittenNote extends Note {
  readonly findings: readonly Finding[];
}

export const FEVER = 100.4;

const SECTIONS: Readonly<Record<Voice, readonly string[]>> = {
  arrival: ['HISTORY_PRESENT_ILLNESS'],
  nursing: ['CONDITION', 'ASSESSMENT'],
  physician: ['ASSESSMENT', 'PHYSICAL_EXAMINATION'],
  imaging: ['REASON_FOR_STUDY'],
  history: ['HOSPITAL_COURSE'],
  misread: ['UNKNOWN'],
};

export function assertion(feature: Symptom, text: Marked, voice: Voice, random: Random): Assertion {
  const { sentence, match, start, end } = text;
  const section = random.pick(SECTIONS[voice]);
  const temporality = voice === 'history' ? 'Historical' : 'Recent';
  return { task: 'ProviderAssertion', feature, sentence, match, start, end, section, temporality };
}

/** The match runs from the introducing word to the value, as ClarityNLP's does. */
export function reading({ sentence, match, start, end }: Marked): Reading {
  const words = match.split(' ');
  const value = Number(words.at(-1));
  return { task: 'ValueExtractor', sentence, match, start, end, word: words[0] ?? '', value };
}
