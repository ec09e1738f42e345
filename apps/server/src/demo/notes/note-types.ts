import {
  ADVICE,
  NARRATIVE,
  NORMAL_IMAGING,
  NURSING_CARE,
  PRECAUTIONS,
  PREVENTION,
  WARD_CARE,
  WELL_NARRATIVE,
} from './background.ts';
import type { Chart, Visit } from './chart.ts';
import type { Illness } from './illnesses.ts';
import {
  chronicProblems,
  circulation,
  complaints,
  degrees,
  denials,
  examination,
  introduction,
  laboratory,
  medications,
  nameOf,
  pastHistory,
  reviewOfSystems,
  vitals,
} from './passages.ts';
import { capitalised, dashed, listed, numbered, oneOf, someOf } from './wording.ts';

export type Sections = readonly (readonly [heading: string, text: string])[];

const prose = (...parts: (string | readonly string[])[]): string => parts.flat().join(' ');

function background(chart: Chart): Sections {
  return [
    ['Past medical history', pastHistory(chart)],
    ['Past surgical history', chart.surgery],
    ['Medications', medications(chart)],
    ['Allergies', chart.allergies],
    ['Family history', chart.family],
    ['Social history', chart.social],
  ];
}

function findings(visit: Visit): Sections {
  return [
    ['Vital signs', vitals(visit)],
    ['Physical exam', examination(visit)],
    ['Laboratory data', laboratory(visit)],
  ];
}

function problems({ chart, illness }: Visit, remark: string): string {
  const acute = illness
    ? [prose(`${illness.name}.`, remark, someOf(chart.random, illness.plan, 0.9))]
    : [];
  return numbered([
    ...acute,
    ...chronicProblems(chart),
    ...(illness ? [] : [`health maintenance. ${remark}`]),
  ]);
}

function symptomList({ chart, symptoms }: Visit): string {
  return listed(symptoms.slice(0, 2).map((symptom) => nameOf(chart, symptom)));
}

export function emergencyNote(visit: Visit, admitted: boolean): Sections {
  const { chart } = visit;
  const { random } = chart;
  const fever =
    visit.temperature > 100.3
      ? [`<He> has felt feverish, and was febrile to ${degrees(visit)} at triage.`]
      : [];
  const opening = `${introduction(chart)} who presents with ${symptomList(visit)}.`;
  return [
    ['Chief complaint', `${capitalised(symptomList(visit))}.`],
    [
      'History of present illness',
      prose(opening, complaints(visit), fever, someOf(random, NARRATIVE, 0.75), denials(visit)),
    ],
    ...background(chart),
    ['Review of systems', reviewOfSystems(visit)],
    ...findings(visit),
    ['Assessment and plan', problems(visit, circulation(visit))],
    admitted
      ? ['Disposition', 'Admitted to the medical ward for treatment and observation.']
      : ['Discharge instructions', prose(someOf(random, ADVICE, 0.8), oneOf(random, PRECAUTIONS))],
  ];
}

export function progressNote(visit: Visit, day: number): Sections {
  const { chart, symptoms } = visit;
  const course =
    symptoms.length > 0
      ? complaints(visit)
      : ['<He> feels much better, and asks about going home.'];
  return [
    [
      'Subjective',
      prose(
        `Hospital day ${day}. ${introduction(chart)}, admitted with ${visit.illness?.name}.`,
        course,
        denials(visit),
      ),
    ],
    ['Review of systems', reviewOfSystems(visit)],
    ['Medications', medications(chart)],
    ...findings(visit),
    ['Assessment', problems(visit, circulation(visit))],
    ['Plan', dashed(someOf(chart.random, WARD_CARE, 0.95))],
  ];
}

export function nursingNote(visit: Visit): Sections {
  const { random } = visit.chart;
  const fever =
    visit.temperature > 100.3
      ? `Spiked a temp of ${degrees(visit)}. Cultures were drawn and acetaminophen given.`
      : 'Afebrile throughout the shift.';
  return [
    ['Overnight events', prose(fever, circulation(visit), complaints(visit), denials(visit))],
    ['Vital signs', vitals(visit)],
    ['Assessment', someOf(random, NURSING_CARE, 0.95).join('\n')],
    [
      'Plan',
      dashed([
        ...someOf(random, WARD_CARE, 0.7),
        'monitor for fever, tachycardia or shortness of breath.',
      ]),
    ],
  ];
}

/** `nodule` is the lung nodule's size in mm, and `earlier` its size at the last scan. */
export function radiologyNote(
  { random }: Chart,
  [study, found]: NonNullable<Illness['imaging']>,
  nodule: number,
  earlier: number,
): Sections {
  const finding = oneOf(random, found);
  const width = Math.ceil(nodule * 0.7);
  const size =
    nodule < 10
      ? `${nodule} mm`
      : random.pick([`${nodule / 10} x ${width / 10} cm`, `${nodule} x ${width} mm`]);
  const lung =
    nodule === 0
      ? 'No pulmonary nodule or mass.'
      : earlier > 0
        ? `The nodule in the right lower lobe measures ${size}, previously ${earlier} mm.`
        : `There is a ${size} ${nodule > 20 ? 'spiculated' : 'solid'} nodule in the right lower lobe.`;
  const advice =
    nodule >= 6
      ? ['lung nodule, for which follow-up imaging is advised. Malignancy cannot be excluded.']
      : [];
  return [
    [
      'Technique',
      `${study} with intravenous contrast. Axial images were reviewed with coronal and sagittal reformats.`,
    ],
    ['Comparison', earlier > 0 ? 'The previous CT.' : 'None available.'],
    ['Findings', prose(finding, lung, someOf(random, NORMAL_IMAGING, 0.9))],
    ['Impression', numbered([finding, ...advice])],
  ];
}

export function dischargeSummary(arrival: Visit, leaving: Visit, days: number): Sections {
  const { chart } = arrival;
  const { random } = chart;
  const fever =
    arrival.temperature > 100.3
      ? `On arrival the temperature was ${degrees(arrival)}.`
      : '<He> had no fever on arrival.';
  const recovery = `<He> improved over ${days} days, and by discharge the ${symptomList(arrival)} had resolved.`;
  return [
    ['Discharge diagnosis', `${capitalised(arrival.illness?.name ?? '')}.`],
    [
      'History of present illness',
      prose(
        `${introduction(chart)} who presented with ${symptomList(arrival)}.`,
        someOf(random, NARRATIVE, 0.7),
        fever,
      ),
    ],
    ...background(chart).filter(([heading]) => heading !== 'Medications'),
    ['Hospital course', problems(arrival, recovery)],
    ...findings(leaving),
    ['Discharge medications', medications(chart)],
    ['Discharge condition', 'Stable, walking without help and eating well. Discharged home.'],
    ['Discharge instructions', prose(someOf(random, ADVICE, 0.9), oneOf(random, PRECAUTIONS))],
  ];
}

export function clinicNote(visit: Visit, after?: Illness): Sections {
  const { chart, symptoms } = visit;
  const { random } = chart;
  const reason = after ? `follow-up after ${after.name}` : 'a routine visit';
  const course = symptoms.length > 0 ? complaints(visit) : someOf(random, WELL_NARRATIVE, 0.85);
  return [
    ['Reason for visit', `${capitalised(reason)}.`],
    [
      'History of present illness',
      prose(`${introduction(chart)} who is here for ${reason}.`, course, denials(visit)),
    ],
    ...background(chart),
    ['Review of systems', reviewOfSystems(visit)],
    ...findings(visit),
    ['Assessment and plan', problems(visit, prose(someOf(random, PREVENTION, 0.9)))],
    ['Patient instructions', oneOf(random, PRECAUTIONS)],
  ];
}
