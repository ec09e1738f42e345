import { queryProblem } from '@nlpql/tasks';
import type { DocumentSet } from '@nlpql/tasks';
import type { Fix } from '../syntax/diagnostic.ts';
import type { ObjectEntry, SourceFile, Value } from '../syntax/tree.ts';
import { excerpt } from '../wording.ts';
import {
  clarityFunction,
  entriesOf,
  entrySpan,
  itemsOf,
  listIn,
  removal,
  textsIn,
} from './argument-values.ts';
import { declarationOf } from './declarations.ts';
import type { TaskScope } from './declarations.ts';
import { CannotRun } from './task-plan.ts';

function fromEntries(file: SourceFile, name: string, entries: readonly ObjectEntry[]): DocumentSet {
  const set: Partial<Record<keyof DocumentSet, string[]>> = {};
  const add = (part: keyof DocumentSet, texts: string[]): void => {
    const filled = texts.filter((text) => text.trim() !== '');
    if (filled.length > 0) set[part] = [...(set[part] ?? []), ...filled];
  };
  for (const entry of entries) {
    const key = entry.key.text;
    const refusal = (cause: string): CannotRun => {
      const remove = removal(file, `Remove ${excerpt(key)} from ${name}`, entrySpan(entry));
      return new CannotRun(entrySpan(entry), cause, remove);
    };
    if (/^report_types?$/.test(key)) add('reportTypes', textsIn(file, entry));
    else if (/^report_tags?$/.test(key)) add('reportTags', textsIn(file, entry));
    else if (/^sources?$/.test(key)) add('sources', listIn(file, entry));
    else if (/^(?:filter_)?query$/.test(key)) {
      const queries = textsIn(file, entry).filter((text) => text.trim() !== '');
      const [problem] = queries.flatMap((query) => queryProblem(query) ?? []);
      if (problem) throw refusal(`The workbench cannot apply the ${key} of ${name}: ${problem}.`);
      add('queries', queries);
    } else throw refusal(`The workbench cannot choose notes by ${excerpt(key)}, as ${name} does.`);
  }
  return set;
}

/** A `documentset` declaration's value. It throws `CannotRun`, with `fixes`, for an unknown kind. */
export function readDocumentSet(
  file: SourceFile,
  name: string,
  value: Value,
  ...fixes: Fix[]
): DocumentSet {
  if (value.kind === 'call') {
    const maker = clarityFunction(value);
    if (maker === 'createDocumentSet') return fromEntries(file, excerpt(name), entriesOf(value));
    if (maker === 'createReportTypeList' || maker === 'createReportTagList') {
      const key = { ...value, text: maker.includes('Type') ? 'report_types' : 'report_tags' };
      return fromEntries(file, name, [{ key, value: { ...value, kind: 'list' } }]);
    }
  }
  const cause = `The document set ${excerpt(name)} is not made by Clarity.createDocumentSet, createReportTypeList or createReportTagList.`;
  throw new CannotRun(value, cause, ...fixes);
}

export function documentSetsIn(scope: TaskScope, entry: ObjectEntry): DocumentSet[] {
  const remove = removal(scope.file, 'Remove the document set', entrySpan(entry));
  return itemsOf(entry.value).map((item) => {
    const { name, value } = declarationOf(scope, 'documentset', item, remove);
    return readDocumentSet(scope.file, name, value, remove);
  });
}
