import { call, type Draft, restoreFromTrash } from '@nlpql/api';
import { excerpt } from '@nlpql/evaluator';
import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../components/button.tsx';
import { Dialog } from '../../../components/dialog.tsx';
import { Failed, Loading, Notice } from '../../../components/states.tsx';
import { showDialog } from '../commands.ts';
import { originOf } from '../draft-origin.ts';
import { refreshLists, useOtherDrafts, usePhenotypes } from '../lists.ts';
import { openDraft, openPhenotype } from '../open.ts';
import { workingCopy } from '../page-working-copy.ts';
import { trashDraft } from '../trash.ts';
import { DamagedFiles } from './damaged-files.tsx';
import styles from './dialogs.module.css';
import { useAttempt } from './use-attempt.tsx';
import { when } from './when.ts';

const titleOf = ({ phenotype, source }: Draft): string =>
  phenotype === null ? excerpt(source.trim()) || 'Empty text' : `Changes to ${phenotype}`;

export function OpenDialog(): ReactNode {
  const [search, setSearch] = useState('');
  const [discarded, setDiscarded] = useState<string>();
  const { attempt, failure } = useAttempt();
  const list = usePhenotypes();
  const others = useOtherDrafts(workingCopy.name).data;
  useEffect(refreshLists, []);

  const matches = (text: string): boolean =>
    text.toLowerCase().includes(search.trim().toLowerCase());
  const phenotypes = list.data?.phenotypes.filter(({ name }) => matches(name));
  const drafts = others?.drafts.filter((draft) => matches(titleOf(draft) + draft.source)) ?? [];
  const openWith = (work: () => Promise<void>): void =>
    attempt(() => work().then(() => showDialog(undefined)));
  const discard = async (draft: Draft): Promise<void> => {
    setDiscarded(await trashDraft(workingCopy, draft));
    refreshLists();
  };
  const undo = async (trashId: string): Promise<void> => {
    await call(restoreFromTrash, { params: { trashId } });
    setDiscarded(undefined);
    refreshLists();
  };

  return (
    <Dialog title="Open a phenotype" onClose={() => showDialog(undefined)}>
      <input
        type="search"
        aria-label="Find a phenotype"
        placeholder="Find a phenotype"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {failure}
      <DamagedFiles files={[...(list.data?.damaged ?? []), ...(others?.damaged ?? [])]} />
      {list.error ? <Failed error={list.error} /> : !phenotypes && <Loading />}
      {phenotypes?.length === 0 && (
        <p className="muted">
          {search ? 'No saved phenotype has that name.' : 'Nothing is saved yet.'}
        </p>
      )}
      <ul className={styles.list} aria-label="Saved phenotypes">
        {phenotypes?.map(({ name, savedAt }) => (
          <li key={name}>
            <button
              type="button"
              className={styles.entry}
              aria-current={name === workingCopy.name}
              onClick={() => openWith(() => openPhenotype(workingCopy, name))}
            >
              <strong>{name}</strong> <span>Saved {when(savedAt)}</span>
            </button>
          </li>
        ))}
      </ul>
      {drafts.length > 0 && <h3 className="eyebrow">Unsaved drafts</h3>}
      <ul className={styles.list} aria-label="Unsaved drafts">
        {drafts.map((draft) => (
          <li key={draft.id}>
            <button
              type="button"
              className={styles.entry}
              onClick={() => openWith(() => openDraft(workingCopy, draft))}
            >
              <strong>{titleOf(draft)}</strong>{' '}
              <span>
                Edited {when(draft.updatedAt)}, {originOf(draft)}
              </span>
            </button>
            <IconButton
              small
              label="Discard this draft"
              icon={Trash2}
              onClick={() => attempt(() => discard(draft))}
            />
          </li>
        ))}
      </ul>
      {discarded && (
        <Notice
          action={
            <Button small onClick={() => attempt(() => undo(discarded))}>
              Undo
            </Button>
          }
        >
          The draft is in the trash.
        </Notice>
      )}
    </Dialog>
  );
}
