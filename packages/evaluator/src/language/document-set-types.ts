import { sortReportTypes } from '@nlpql/tasks';
import type { Compilation } from '../plan/compile.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { readDocumentSet } from '../tasks/read-document-sets.ts';
import { CannotRun } from '../tasks/task-plan.ts';

interface ReportType {
  readonly name: string;
  readonly notes: number;
}

/** What a document set makes of the job's report types. The span is its statement's. */
export interface DocumentSetTypes extends Span {
  readonly name: string;
  readonly taken: readonly ReportType[];
  readonly left: readonly ReportType[];
  /** Its own types and tags that match nothing. */
  readonly unmatched: readonly string[];
  /** It also names sources or has a query, which may leave notes of the types that it takes. */
  readonly narrowed: boolean;
  /** Why it cannot be applied. */
  readonly problem?: string;
}

/** For each document set of the file. None on a job without notes. */
export function documentSetTypes({ file, catalog }: Compilation): DocumentSetTypes[] {
  const types = catalog?.notes?.reportTypes;
  if (!types) return [];
  return file.statements.flatMap((statement): DocumentSetTypes | [] => {
    if (statement.kind !== 'documentset' || !statement.name) return [];
    const { start, end, value, broken } = statement;
    const name = statement.name.text;
    const none = { start, end, name, taken: [], left: [], unmatched: [], narrowed: false };
    if (!value || broken) return { ...none, problem: 'It has an error.' };
    try {
      const set = readDocumentSet(file, name, value);
      const sorted = sortReportTypes(
        set,
        types.map((type) => type.name),
      );
      const taken = new Set(sorted.taken);
      return {
        ...none,
        taken: types.filter((type) => taken.has(type.name)),
        left: types.filter((type) => !taken.has(type.name)),
        unmatched: [...sorted.unmatchedTypes, ...sorted.unmatchedTags],
        narrowed: set.sources !== undefined || set.queries !== undefined,
      };
    } catch (error) {
      if (error instanceof CannotRun) return { ...none, problem: error.message };
      throw error;
    }
  });
}
