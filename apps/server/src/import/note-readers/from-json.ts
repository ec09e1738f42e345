import { counted, formatCount, idOf } from '@nlpql/evaluator';
import type { Records } from '../content.ts';
import type { JsonShape } from '../json/shape.ts';
import { Remarks } from '../remarks.ts';
import type { Fields, Found } from '../types.ts';
import {
  attachedText,
  FHIR_LAYOUT,
  idInAddress,
  noteOfResource,
  resourceOf,
  subjectOf,
} from './fhir.ts';
import type { FoundNote } from './found-note.ts';
import { lookAtRecord, noteOfRecord, type NoteRecord } from './from-columns.ts';
import { columnsProblem, hasTextColumn, layoutOf } from './layouts.ts';
import type { NoteColumns, NoteLayout } from './layouts.ts';
import type { NoteReading } from './reading.ts';

/** Solr's `docs` and a Bundle's `entry`. */
export function notesShape(given: NoteColumns): JsonShape {
  const isNote = (value: Fields): boolean => {
    if (typeof value.report_text === 'string') return true;
    const resource = resourceOf(value);
    return resource ? resource.resourceType !== 'Bundle' : hasTextColumn(Object.keys(value), given);
  };
  return {
    isRecord: isNote,
    isWhole: isNote,
    listKeys: ['docs', 'entry'],
    mayBeLarge: (start) => /"resourceType"\s*:\s*"(\w+)"/.exec(start)?.[1] === 'DocumentReference',
  };
}

/** The id of each Patient of a Bundle, by its address there. It may stand after its notes. */
async function patientsByAddress(records: AsyncIterable<Found[]>): Promise<Map<string, string>> {
  const patients = new Map<string, string>();
  for await (const batch of records) {
    for (const { result } of batch) {
      const resource = resourceOf(result);
      const id = resource?.resourceType === 'Patient' ? idOf(resource.id) : undefined;
      if (id !== undefined && typeof result.fullUrl === 'string') patients.set(result.fullUrl, id);
    }
  }
  return patients;
}

function needsPatients({ result }: Found): boolean {
  const resource = resourceOf(result);
  return resource?.resourceType === 'DocumentReference' && 'address' in subjectOf(resource);
}

export async function* notesOfJson(
  records: Records,
  { given, conventions, remarks, layouts }: NoteReading,
): AsyncGenerator<FoundNote[]> {
  let promised = 0;
  let read = 0;
  let patients: Map<string, string> | undefined;
  let last: { keys: string; layout: NoteLayout } | undefined;
  const shape: JsonShape = {
    ...notesShape(given),
    onWrapperValue: (key, value) => {
      if (key === 'numFound' && typeof value === 'number') promised = Math.max(promised, value);
    },
  };

  /** A record may lack a field that others have, so the columns are judged by a whole batch. */
  let isChecked = false;
  async function* checkedRecords(heard: Remarks): AsyncGenerator<Found[]> {
    for await (const batch of records(shape, heard)) {
      if (batch.some(needsPatients))
        patients ??= await patientsByAddress(records(shape, new Remarks()));
      if (!isChecked && batch.length > 0 && !batch.some(({ result }) => resourceOf(result))) {
        const names = [...new Set(batch.flatMap(({ result }) => Object.keys(result)))];
        const problem = columnsProblem(names, given);
        if (problem) throw problem;
      }
      isChecked ||= batch.length > 0;
      yield batch;
    }
  }

  function recordOf({ result, line }: Found): NoteRecord {
    const names = Object.keys(result);
    const keys = names.join('\0');
    if (last?.keys !== keys) last = { keys, layout: layoutOf(names, given) };
    const value = (name: string | undefined): unknown => (name === undefined ? name : result[name]);
    return { layout: last.layout, line, value };
  }

  function readResource({ result, line }: Found, resource: Fields): FoundNote | undefined {
    layouts.add(FHIR_LAYOUT);
    if (resource.resourceType !== 'DocumentReference') {
      conventions.note('A FHIR resource that is not a DocumentReference was passed over');
      return undefined;
    }
    const attached = attachedText(resource);
    if ('reason' in attached) return remarks.leaveOut(attached.reason, line);
    const named = subjectOf(resource);
    const subject =
      'id' in named ? named.id : (patients?.get(named.address) ?? idInAddress(named.address));
    return noteOfResource(result, { subject, text: attached.text, line }, conventions);
  }

  yield* conventions.readAll({
    records: checkedRecords,
    look: (found, spellings) => lookAtRecord(recordOf(found), spellings),
    read: (found) => {
      const resource = resourceOf(found.result);
      if (resource) return readResource(found, resource);
      const record = recordOf(found);
      const note = noteOfRecord(record, conventions);
      if (note.report_text !== '') layouts.add(record.layout.name);
      read++;
      return note;
    },
  });
  if (promised > read) {
    remarks.noteOnFile(
      `Solr found ${counted(promised, 'note')}, and its reply holds ${formatCount(read)} of them. Its parameter rows says how many it sends.`,
    );
  }
}
