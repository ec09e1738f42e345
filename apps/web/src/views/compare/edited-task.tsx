import { counted, formatCount } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import { leafText } from '@nlpql/evaluator/insight';
import type { GroupEvidence } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';
import { Sentence } from '../evidence/sentence.tsx';
import { NoteLink } from '../notes/open-note.tsx';
import type { TaskChange } from './task-changes.ts';

const placeOf = ({ report_id, note_start }: StoredResult): string =>
  JSON.stringify([report_id, note_start]);

/** What an edit of a task did to one patient's results, with a sentence that shows it. */
export function EditedTask({
  change,
  evidence,
}: {
  change: TaskChange;
  evidence: GroupEvidence;
}): ReactNode {
  const [was, is] = [evidence.of(change.before), evidence.of(change.after)];
  const [more, fewer] = is.total > was.total ? [is, was] : [was, is];
  const shared = new Set(fewer.results.map(placeOf));
  const result = more.results.find((each) => !shared.has(placeOf(each)));
  return (
    <li>
      <p>
        The task was edited: <code>{leafText(change.after)}</code> had{' '}
        {counted(was.total, 'result')}, and now has{' '}
        {is.total === 0 ? 'none' : formatCount(is.total)}
      </p>
      {result && (
        <p>
          <NoteLink result={result}>
            <Sentence result={result} lead={60} />
          </NoteLink>
        </p>
      )}
    </li>
  );
}
