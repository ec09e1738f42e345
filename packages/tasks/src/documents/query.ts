import type { Note } from '../note.ts';
import { Matcher } from '../terms/matcher.ts';
import { fold } from '../text/fold.ts';
import { parseQuery, type Query, QueryError } from './query-syntax.ts';

export type NoteTest = (note: Note) => boolean;

const DATE =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?(?:Z|[+-]\d\d:\d\d)?)?)?)?$/;

/** A time without a zone is in UTC, as in Solr. */
function instantOf(date: string): number {
  return Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date);
}

/** The first and last instants of a year, a month, a day or a moment. */
function periodOf(date: string): [number, number] {
  const [, year, month, day, time] = DATE.exec(date) ?? [];
  const first = instantOf(date);
  const exists = !day || new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
  if (!year || Number.isNaN(first) || !exists) {
    throw new QueryError(`"${date}" is not a date such as 2019-12-31 or 2019-12-31T23:59:59Z`);
  }
  if (time) return [first, first];
  const next = new Date(first);
  if (day) next.setUTCDate(next.getUTCDate() + 1);
  else next.setUTCMonth(next.getUTCMonth() + (month ? 1 : 12));
  return [first, next.getTime() - 1];
}

function dateTest(from: string, to: string, [openFrom, openTo]: readonly boolean[]): NoteTest {
  const first = from === '*' ? -Infinity : openFrom ? periodOf(from)[1] + 1 : periodOf(from)[0];
  const last = to === '*' ? Infinity : openTo ? periodOf(to)[0] - 1 : periodOf(to)[1];
  return (note) => {
    const instant = instantOf(note.report_date);
    return instant >= first && instant <= last;
  };
}

function valueTest(field: keyof Note, value: string): NoteTest {
  if (field === 'report_date') return dateTest(value, value, []);
  if (field === 'subject' || field === 'report_id') return (note) => note[field] === value;
  if (field !== 'report_text') {
    const wanted = fold(value);
    return (note) => fold(note[field]) === wanted;
  }
  let matcher: Matcher | undefined;
  return (note) =>
    (matcher ??= new Matcher([{ terms: [value] }])).find(note.report_text)[0]?.length !== 0;
}

function testOf(query: Query): NoteTest {
  switch (query.kind) {
    case 'and':
    case 'or': {
      const tests = query.parts.map(testOf);
      return query.kind === 'and'
        ? (note) => tests.every((test) => test(note))
        : (note) => tests.some((test) => test(note));
    }
    case 'not': {
      const test = testOf(query.part);
      return (note) => !test(note);
    }
    case 'present':
      return (note) => note[query.field] !== '';
    case 'value':
      return valueTest(query.field, query.value);
    case 'range':
      return dateTest(query.from, query.to, query.open);
  }
}

export function queryTest(text: string): NoteTest {
  return testOf(parseQuery(text));
}

export function usesText(query: Query): boolean {
  if ('parts' in query) return query.parts.some(usesText);
  return query.kind === 'not' ? usesText(query.part) : query.field === 'report_text';
}

/** Why a Solr query cannot be applied here, as a clause without a full stop. */
export function queryProblem(text: string): string | undefined {
  try {
    queryTest(text);
    return undefined;
  } catch (error) {
    if (error instanceof QueryError) return error.message;
    throw error;
  }
}
