/** Patient 19054, with the ids that the NLPQL documentation lists. The notes are made up. */
import type { StoredResult } from '@nlpql/evaluator';
import { reading, type Assertion, type Note } from './findings.ts';
import { feverResult, taskResult } from './layout.ts';
import { mark } from './template.ts';

export const REFERENCE_SUBJECT = 19054;
/** The middle ten digits of each of the patient's ObjectIds. */
export const REFERENCE_DIGITS = '31ab5b05db';

const NOTES = {
  798209: ['Emergency', '12T14:20'],
  1264178: ['Nursing', '12T22:45'],
  1303796: ['Physician', '13T09:10'],
  1699944: ['Nursing', '14T05:30'],
  1699977: ['Physician', '14T10:05'],
  1802359: ['Nursing', '15T06:15'],
  1802375: ['Physician', '15T11:40'],
  1905337: ['Nursing', '16T05:50'],
} as const;

/** The first and last digits of the ObjectId, the note, and the sentence. */
type Row = readonly [string, keyof typeof NOTES, string];

// prettier-ignore
const DYSPNEA: readonly Row[] = [
  ['5c2e9e34-3430e1', 798209, 'Presents with three days of productive cough and worsening [shortness of breath].'],
  ['5c2e9e34-3430e2', 798209, 'The [dyspnea] began on stairs and is now present at rest.'],
  ['5c2e9e34-3430e3', 798209, 'Too [short of breath] to finish a sentence, saturation 88% on room air.'],
  ['5c2e9e34-3430e4', 798209, 'Examination shows [labored breathing] and crackles at the right base.'],
  ['5c2e9ec9-343efa', 1303796, 'Ongoing [dyspnea] from right lower lobe pneumonia, needing 3 L of oxygen.'],
];

// prettier-ignore
const TACHYCARDIA: readonly Row[] = [
  ['5c2ea2bd-34868c', 1699977, '[Tachycardic] to 124 during the fever overnight.'],
  ['5c2ea2bd-34868d', 1699977, 'ECG confirms [sinus tachycardia] with normal intervals.'],
  ['5c2ea35a-348f19', 1802359, 'Remains [tachycardic], heart rate 105-115 despite fluids.'],
  ['5c2ea3a5-3492f6', 1905337, 'Brief [tachycardia] to 108 on a first walk in the corridor, settled with rest.'],
  ['5c2ea424-34998c', 1802375, 'Heart: mildly [tachycardic], regular rhythm.'],
  ['5c2ea424-34998d', 1802375, 'The [tachycardia] is easing as the infection responds; continue telemetry.'],
];

/** Each temperature, and the id of the stored `hasFever` that rests on it. */
// prettier-ignore
const FEVERS: readonly (readonly [Row, string])[] = [
  [['5c2eb102-34e21a', 1264178, 'Spiked a [temperature of 101.8] F, blood cultures sent.'], '5c2eb558-35097b'],
  [['5c2eb1c7-34f5b3', 1699944, '[Febrile to 102.6] F at 02:00, acetaminophen given.'], '5c2eb558-350d45'],
  [['5c2eb1c7-34f5b4', 1699944, 'On recheck two hours later, [temperature 100.9] F.'], '5c2eb558-350d46'],
];

function note(id: keyof typeof NOTES): Note {
  const [type, time] = NOTES[id];
  return { id: String(id), subject: String(REFERENCE_SUBJECT), type, date: `2018-03-${time}:00Z` };
}

export function* referencePatient(jobId: number | string, digits: string): Generator<StoredResult> {
  const symptoms = [
    ['hasDyspnea', DYSPNEA],
    ['hasTachycardia', TACHYCARDIA],
  ] as const;
  for (const [feature, rows] of symptoms) {
    for (const [id, noteId, text] of rows) {
      const finding: Assertion = {
        task: 'ProviderAssertion',
        feature,
        section: NOTES[noteId][0] === 'Emergency' ? 'HISTORY_PRESENT_ILLNESS' : 'ASSESSMENT',
        temporality: 'Recent',
        ...mark(text),
      };
      yield taskResult(id.replace('-', digits), jobId, note(noteId), finding);
    }
  }
  for (const [[id, noteId, text], feverId] of FEVERS) {
    const source = taskResult(id.replace('-', digits), jobId, note(noteId), reading(mark(text)));
    yield source;
    yield feverResult(feverId.replace('-', digits), source);
  }
}
