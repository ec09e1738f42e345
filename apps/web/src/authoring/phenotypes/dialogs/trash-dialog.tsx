import { call, emptyTrash, listTrash, restoreFromTrash, type TrashItem } from '@nlpql/api';
import { counted, excerpt } from '@nlpql/evaluator';
import { useQuery } from '@tanstack/react-query';
import { ClipboardCheck, FileCode, FilePen, History, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { Dialog } from '../../../components/dialog.tsx';
import { Empty, Failed, Loading, Notice } from '../../../components/states.tsx';
import { showDialog } from '../commands.ts';
import { PHENOTYPES, refreshLists } from '../lists.ts';
import { DamagedFiles } from './damaged-files.tsx';
import styles from './dialogs.module.css';
import { useAttempt } from './use-attempt.tsx';
import { when } from './when.ts';

const ICONS = { phenotype: FileCode, draft: FilePen, review: ClipboardCheck, records: History };

/** What it is, and a few more words. */
function describe({ kind, phenotype, draft, review }: TrashItem): [string, string] {
  const name = phenotype ?? 'Untitled';
  if (review) {
    const { define, job, verdicts } = review;
    return [`Review of ${define}`, `${counted(verdicts, 'verdict')} on job ${job}, in ${name}`];
  }
  if (draft) {
    const by = draft.author === undefined ? '' : ` by ${draft.author}`;
    return [`Draft of ${name}${by}`, excerpt(draft.start) || 'Empty text'];
  }
  return kind === 'records'
    ? [`Versions and reviews of ${name}`, 'Its file was removed outside the workbench']
    : [name, 'The phenotype, with its versions, drafts and reviews'];
}

function Item({ item, onRestore }: { item: TrashItem; onRestore: () => void }): ReactNode {
  const [title, detail] = describe(item);
  const Icon = ICONS[item.kind];
  return (
    <li className={styles.trashed}>
      <Icon size={17} aria-hidden />
      <p>
        <strong>{title}</strong> <span>{detail}</span>{' '}
        <span>
          Deleted {when(item.deletedAt)}
          {item.deletedBy !== undefined && ` by ${item.deletedBy}`}
        </span>
      </p>
      {item.kind !== 'records' && (
        <Button small aria-label={`Restore ${title}`} onClick={onRestore}>
          Restore
        </Button>
      )}
    </li>
  );
}

export function TrashDialog(): ReactNode {
  const { attempt, failure } = useAttempt();
  const [done, setDone] = useState<string>();
  /** The items that were listed when the user asked to empty the trash. */
  const [chosen, setChosen] = useState<readonly TrashItem[]>();
  const { data, error } = useQuery({
    queryKey: [PHENOTYPES, 'trash'],
    queryFn: ({ signal }) => call(listTrash, {}, { signal }),
    gcTime: 0,
  });
  const change = (work: () => Promise<string | undefined>): void =>
    attempt(async () => {
      setDone(undefined);
      setDone(await work().finally(refreshLists));
    });
  const restore = async ({ trashId }: TrashItem): Promise<string> => {
    const { kind, phenotype } = await call(restoreFromTrash, { params: { trashId } });
    const name = `"${phenotype ?? 'Untitled'}"`;
    if (kind === 'phenotype') return `${name} is back under Open.`;
    return `The ${kind} is back with ${name}, under ${kind === 'draft' ? 'Open' : 'Review'}.`;
  };
  const empty = async (): Promise<undefined> => {
    await call(emptyTrash, { body: { trashIds: chosen?.map(({ trashId }) => trashId) ?? [] } });
    setChosen(undefined);
  };
  // One button asks and takes the question back, so that the focus stays on the safe choice.
  const actions = (
    <>
      {chosen && (
        <p role="alert" className={styles.question}>
          Delete {counted(chosen.length, 'item')} for good, for everyone?
        </p>
      )}
      <Button
        disabled={!data?.items.length}
        onClick={() => setChosen(chosen ? undefined : data?.items)}
      >
        {chosen ? 'Cancel' : 'Empty the trash…'}
      </Button>
      {chosen && (
        <Button variant="danger" onClick={() => change(empty)}>
          Delete for good
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      title="Trash"
      description="Deleted phenotypes, drafts and reviews stay here until someone empties it."
      actions={actions}
      onClose={() => showDialog(undefined)}
    >
      {failure}
      {done && <Notice tone="success">{done}</Notice>}
      <DamagedFiles files={data?.damaged ?? []} />
      {error ? <Failed error={error} /> : !data && <Loading />}
      {data?.items.length === 0 && <Empty icon={Trash2} title="The trash is empty" />}
      <ul className={styles.list} aria-label="Deleted items">
        {data?.items.map((item) => (
          <Item key={item.trashId} item={item} onRestore={() => change(() => restore(item))} />
        ))}
      </ul>
    </Dialog>
  );
}
