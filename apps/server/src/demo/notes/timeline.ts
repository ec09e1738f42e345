import { type Chart, type State, visitOf } from './chart.ts';
import { type Illness, ILLNESSES } from './illnesses.ts';
import type { Draft } from './layout.ts';
import {
  clinicNote,
  dischargeSummary,
  emergencyNote,
  nursingNote,
  progressNote,
  radiologyNote,
} from './note-types.ts';
import type { SymptomName } from './symptoms.ts';
import { sentences } from './wording.ts';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const FIRST_DAY = Date.UTC(2017, 0, 1);

const DRAWS = ILLNESSES.flatMap((illness) => Array.from({ length: illness.weight }, () => illness));
const SURVEILLANCE = ['CT of the chest', sentences('No acute abnormality of the chest.')] as const;

function at({ random }: Chart, day: number, fromHour: number, toHour: number): number {
  return FIRST_DAY + day * DAY + Math.floor(random.between(fromHour, toHour) * HOUR);
}

/** Adds the notes of one illness, and gives the day on which it ends. */
function addEpisode(chart: Chart, illness: Illness, first: number, drafts: Draft[]): number {
  const { random } = chart;
  const chances = Object.entries(illness.symptoms) as [SymptomName, number][];
  const state = {
    illness,
    symptoms: chances.filter(([, chance]) => random.chance(chance)).map(([name]) => name),
    febrile: random.chance(illness.fever),
    fastPulse: random.chance(illness.fastPulse),
  };
  const arrival = visitOf(chart, state);
  const admitted = arrival.systolic < 90 || random.chance(illness.admitted);
  drafts.push({
    type: 'Emergency',
    time: at(chart, first, 6, 18),
    sections: emergencyNote(arrival, admitted),
  });
  if (illness.imaging && random.chance(0.45)) {
    const scanned = drafts.some(({ type }) => type === 'Radiology') ? chart.nodule : 0;
    const sections = radiologyNote(chart, illness.imaging, chart.nodule, scanned);
    drafts.push({ type: 'Radiology', time: at(chart, first, 18, 22), sections });
  }
  if (!admitted) return first;

  const days = random.integer(2, 7);
  // Some catch a fever on the ward, days after the symptoms that brought them in.
  const lateFever = random.chance(0.12) ? random.integer(2, 6) : 0;
  for (let day = 1; day < days; day++) {
    if (day !== lateFever && !random.chance(day === 1 ? 0.8 : 0.25)) continue;
    const lasting = 1 - day / days;
    const today: State = {
      illness,
      symptoms: state.symptoms.filter(() => random.chance(lasting * 0.8)),
      febrile: day === lateFever || (state.febrile && random.chance(lasting)),
      fastPulse: state.fastPulse && random.chance(lasting),
    };
    const visit = visitOf(chart, today);
    drafts.push(
      random.chance(0.4)
        ? { type: 'Nursing', time: at(chart, first + day, 5, 7), sections: nursingNote(visit) }
        : {
            type: 'Physician',
            time: at(chart, first + day, 8, 12),
            sections: progressNote(visit, day + 1),
          },
    );
  }
  const sections = dischargeSummary(arrival, visitOf(chart, {}), days);
  drafts.push({ type: 'Discharge summary', time: at(chart, first + days, 10, 16), sections });
  return first + days;
}

/** One patient's notes in order of time: visits, illnesses, and returns after days or months. */
export function timelineOf(chart: Chart): Draft[] {
  const { random } = chart;
  const drafts: Draft[] = [];
  const addClinic = (day: number, state: State = {}, after?: Illness): void => {
    drafts.push({
      type: 'Clinic',
      time: at(chart, day, 8, 17),
      sections: clinicNote(visitOf(chart, state), after),
    });
  };

  let day = random.integer(0, 700);
  const staysWell = random.chance(0.12);
  if (staysWell || random.chance(0.3)) {
    addClinic(
      day,
      random.chance(0.15) ? { symptoms: [random.pick(['dyspnea', 'fatigue', 'cough'])] } : {},
    );
    day += random.integer(10, 240);
  }
  let illness = random.pick(DRAWS);
  for (let episode = 0; !staysWell && episode < 4; episode++) {
    day = addEpisode(chart, illness, day, drafts);
    if (random.chance(0.3)) {
      day += random.integer(5, 21);
      addClinic(day, {}, illness);
    }
    if (!random.chance(0.28)) break;
    const relapses = random.chance(0.45);
    day += relapses ? random.integer(3, 40) : random.integer(45, 400);
    if (!relapses) illness = random.pick(DRAWS);
  }
  if (chart.nodule >= 6 && drafts.some(({ type }) => type === 'Radiology')) {
    const sections = radiologyNote(
      chart,
      SURVEILLANCE,
      chart.nodule + random.pick([0, 0, 0, 2, 5]),
      chart.nodule,
    );
    drafts.push({
      type: 'Radiology',
      time: at(chart, day + random.integer(80, 200), 8, 17),
      sections,
    });
  }
  return drafts;
}
