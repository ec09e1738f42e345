import { sortReportTypes } from '@nlpql/tasks';
import { nearestNames } from '../../nearest.ts';
import { changeTo, warning } from '../../syntax/diagnostic.ts';
import { quote } from '../../syntax/quoting.ts';
import { declaredValuesOf, noteChoicesIn } from '../../tasks/written-texts.ts';
import { excerpt, listed } from '../../wording.ts';
import type { Check } from './check.ts';

const MOST_NAMED = 6;

function whatThereIs(names: readonly string[], noun: string): string {
  if (names.length === 0) return `Its notes have no ${noun}.`;
  const named = names.slice(0, MOST_NAMED).map((name) => quote(excerpt(name)));
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  return `It has ${listed([...named, ...more], 'and')}.`;
}

/** Each report type, tag and source in a document set matches some note of the job. */
export const knownReportTypes: Check = ({ file, catalog }) => {
  const notes = catalog?.notes;
  // Notes that are streamed have not been counted.
  if (!notes || notes.count === 0) return [];
  return [...declaredValuesOf(file, 'documentset').values()]
    .flatMap(noteChoicesIn)
    .flatMap(({ choice, text }) => {
      const known = choice === 'source' ? notes.sources : notes.reportTypes;
      const names = known.map(({ name }) => name).filter((name) => name !== '');
      const wanted = choice === 'source' ? text.value.split(',') : [text.value];
      const set = choice === 'tag' ? { reportTags: wanted } : { reportTypes: wanted };
      if (text.value.trim() === '' || sortReportTypes(set, names).taken.length > 0) return [];
      const noun = choice === 'source' ? 'source' : 'report type';
      const subject = `${choice === 'tag' ? 'The tag ' : ''}${quote(excerpt(text.value))}`;
      const message = `${subject} matches no ${noun} of this job. ${whatThereIs(names, noun)}`;
      const fixes = nearestNames(text.value, new Set(names)).map((name) =>
        changeTo(text, quote(name)),
      );
      return [warning('no-such-notes', text, message, ...fixes)];
    });
};
