import type { Random } from '../random.ts';
import { ALLERGIES, CONDITIONS, FAMILY, SOCIAL, SURGERIES } from './background.ts';
import type { Illness } from './illnesses.ts';
import type { SymptomName } from './symptoms.ts';
import { oneOf, someOf } from './wording.ts';

/** What stays the same in all of one patient's notes. */
export interface Chart {
  readonly random: Random;
  readonly subject: string;
  readonly age: number;
  readonly female: boolean;
  readonly conditions: typeof CONDITIONS;
  readonly surgery: string;
  readonly family: string;
  readonly social: string;
  readonly allergies: string;
  /** Habits of those who write about this patient. */
  readonly writesSob: boolean;
  readonly celsius: boolean;
  /** A lung nodule's size in mm at the first scan, or 0. */
  readonly nodule: number;
}

/** How the patient is when one note is written. */
export interface Visit {
  readonly chart: Chart;
  readonly illness: Illness | undefined;
  readonly symptoms: readonly SymptomName[];
  /** In °F. */
  readonly temperature: number;
  readonly pulse: number;
  readonly systolic: number;
}

export function chartOf(random: Random, subject: string): Chart {
  const age = random.integer(24, 89);
  return {
    random,
    subject,
    age,
    female: random.chance(0.52),
    conditions: CONDITIONS.filter(() => random.chance(age / 170)),
    surgery: oneOf(random, SURGERIES),
    family: someOf(random, FAMILY, 0.75).join(' ') || 'Noncontributory.',
    social: someOf(random, SOCIAL, 0.95).join(' ') || 'Not obtained.',
    allergies: oneOf(random, ALLERGIES),
    writesSob: random.chance(0.25),
    celsius: random.chance(0.06),
    nodule: random.chance(0.25) ? random.integer(3, 28) : 0,
  };
}

export interface State {
  readonly illness?: Illness;
  readonly symptoms?: readonly SymptomName[];
  readonly febrile?: boolean;
  readonly fastPulse?: boolean;
}

export function visitOf(
  chart: Chart,
  { illness, symptoms = [], febrile, fastPulse }: State,
): Visit {
  const { random } = chart;
  const inShock = febrile && fastPulse && random.chance(0.12);
  return {
    chart,
    illness,
    symptoms,
    temperature: febrile
      ? 99.9 + 4.4 * random.between(0, 1) * random.between(0.3, 1)
      : random.between(97.2, 99.3),
    pulse: fastPulse ? random.integer(104, 138) : random.integer(58, 96),
    systolic: inShock ? random.integer(76, 89) : random.integer(104, 158),
  };
}
