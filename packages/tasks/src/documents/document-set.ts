import { fold } from '../text/fold.ts';
import { parseQuery } from './query-syntax.ts';
import { type NoteTest, queryTest, usesText } from './query.ts';
import { tagMatches } from './tags.ts';

/** Every part that is given must hold. Within a list, any item will do. */
export interface DocumentSet {
  readonly reportTypes?: readonly string[];
  readonly reportTags?: readonly string[];
  readonly sources?: readonly string[];
  /** `query` and `filter_query`. All must hold. */
  readonly queries?: readonly string[];
}

const sameName = (a: string, b: string): boolean => fold(a) === fold(b);

function takesType({ reportTypes = [], reportTags = [] }: DocumentSet, type: string): boolean {
  return (
    (reportTypes.length === 0 || reportTypes.some((wanted) => sameName(wanted, type))) &&
    (reportTags.length === 0 || reportTags.some((tag) => tagMatches(tag, type)))
  );
}

/** A job has few types and sources, and many notes. */
function remembering(test: (name: string) => boolean): (name: string) => boolean {
  const answers = new Map<string, boolean>();
  return (name) => {
    let answer = answers.get(name);
    if (answer === undefined) {
      if (answers.size >= 10_000) answers.clear();
      answers.set(name, (answer = test(name)));
    }
    return answer;
  };
}

function setTest(set: DocumentSet): NoteTest {
  const { sources = [], queries = [] } = set;
  const type = remembering((name) => takesType(set, name));
  const source = remembering(
    (name) => sources.length === 0 || sources.some((wanted) => sameName(wanted, name)),
  );
  const tests = queries.map(queryTest);
  return (note) =>
    type(note.report_type) && source(note.source) && tests.every((test) => test(note));
}

/** Whether a note is in any of the sets. With no set, every note is. It throws on a `queryProblem`. */
export function noteFilter(sets: readonly DocumentSet[]): NoteTest {
  const tests = sets.map(setTest);
  return tests.length === 0 ? () => true : (note) => tests.some((test) => test(note));
}

/** Whether the sets' filter looks at a note's text. */
export function readsText(sets: readonly DocumentSet[]): boolean {
  return sets.some(({ queries = [] }) => queries.some((query) => usesText(parseQuery(query))));
}

export interface SortedReportTypes {
  readonly taken: string[];
  readonly left: string[];
  /** The set's own types and tags that match none of the report types. */
  readonly unmatchedTypes: string[];
  readonly unmatchedTags: string[];
}

/** What a set's types and tags make of a job's report types. Sources and queries may narrow it. */
export function sortReportTypes(set: DocumentSet, types: readonly string[]): SortedReportTypes {
  const { reportTypes = [], reportTags = [] } = set;
  return {
    taken: types.filter((type) => takesType(set, type)),
    left: types.filter((type) => !takesType(set, type)),
    unmatchedTypes: reportTypes.filter((wanted) => !types.some((type) => sameName(wanted, type))),
    unmatchedTags: reportTags.filter((tag) => !types.some((type) => tagMatches(tag, type))),
  };
}
