import { counted, excerpt } from '@nlpql/evaluator';
import {
  ArchiveRestore,
  ChevronDown,
  Copy,
  Download,
  FileCode,
  FilePlus,
  FolderOpen,
  History,
  Pencil,
  Save,
  SaveAll,
  Trash2,
  TriangleAlert,
  Undo2,
} from 'lucide-react';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../components/menu.tsx';
import { toast } from '../../components/toast.tsx';
import { keys } from '../editor/keys.ts';
import * as commands from './commands.ts';
import { showDialog } from './commands.ts';
import { refreshLists, useOtherDrafts, usePhenotypes } from './lists.ts';
import { useWorkingCopy, useUnsaved } from './page-working-copy.ts';
import styles from './phenotypes.module.css';
import { PhenotypeDialog } from './dialogs/phenotype-dialog.tsx';

const RECENT = 5;

function Recent({ name }: { name: string | null }): ReactNode {
  const recent = usePhenotypes()
    .data?.phenotypes.toSorted((a, b) => b.savedAt.localeCompare(a.savedAt))
    .slice(0, RECENT);
  if (!recent?.length) return null;
  return (
    <>
      <MenuLabel>Recently saved</MenuLabel>
      {recent.map((each) => (
        <MenuItem
          key={each.name}
          checked={each.name === name}
          onSelect={() => commands.open(each.name)}
        >
          {each.name}
        </MenuItem>
      ))}
      <MenuSeparator />
    </>
  );
}

function SavedItems({ name }: { name: string }): ReactNode {
  const unsaved = useUnsaved();
  return (
    <>
      <MenuItem icon={SaveAll} onSelect={() => showDialog({ kind: 'save-as' })}>
        Save as…
      </MenuItem>
      <MenuItem icon={Copy} onSelect={() => commands.duplicate(name)}>
        Duplicate
      </MenuItem>
      <MenuItem icon={Pencil} onSelect={() => showDialog({ kind: 'rename', name })}>
        Rename…
      </MenuItem>
      <MenuItem icon={History} onSelect={() => showDialog({ kind: 'versions', name })}>
        Versions…
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Undo2} disabled={!unsaved} onSelect={commands.discardChanges}>
        Discard unsaved changes
      </MenuItem>
      <MenuItem icon={Trash2} danger onSelect={() => commands.remove(name)}>
        Delete
      </MenuItem>
    </>
  );
}

/** Names each damaged file once a visit. Returns how many there are. */
function useDamageReport(files: readonly { file: string }[]): number {
  const names = files.map(({ file }) => file).join(', ');
  useEffect(() => {
    if (names === '') return;
    const action = { label: 'Details', run: () => showDialog({ kind: 'open' }) };
    toast(`Could not read ${excerpt(names)}. The rest of the workspace is fine.`, {
      tone: 'warning',
      action,
    });
  }, [names]);
  return files.length;
}

function SaveButton(): ReactNode {
  const unsaved = useUnsaved();
  return (
    <Button
      variant={unsaved ? 'plain' : 'quiet'}
      className={styles.save}
      title={unsaved ? `Not saved yet; kept as a draft (${keys('Ctrl+S')})` : undefined}
      onClick={() => void commands.saveNow()}
    >
      {unsaved ? 'Save' : 'Saved'}
    </Button>
  );
}

/** The open phenotype's name, all that can be done with it, and the way to the others. */
export function PhenotypeMenu(): ReactNode {
  const name = useWorkingCopy((state) => state.saved?.name ?? null);
  const others = useOtherDrafts(name).data;
  const listed = usePhenotypes().data;
  const damaged = useDamageReport([...(listed?.damaged ?? []), ...(others?.damaged ?? [])]);
  const drafts = others?.drafts.length ?? 0;
  const trigger = (
    <Button
      icon={FileCode}
      className={styles.trigger}
      aria-label={`Phenotype: ${name ?? 'Untitled'}`}
    >
      <span className={styles.name}>{name ?? 'Untitled'}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <div className={styles.controls}>
      <Menu trigger={trigger} onOpen={refreshLists}>
        <Recent name={name} />
        <MenuItem icon={FilePlus} onSelect={() => void commands.openBlank()}>
          New
        </MenuItem>
        <MenuItem
          icon={damaged > 0 ? TriangleAlert : FolderOpen}
          hint={drafts > 0 && counted(drafts, 'other draft')}
          detail={damaged > 0 && counted(damaged, 'damaged file')}
          onSelect={() => showDialog({ kind: 'open' })}
        >
          Open…
        </MenuItem>
        <MenuItem icon={Download} onSelect={commands.download}>
          Download
        </MenuItem>
        <MenuItem icon={ArchiveRestore} onSelect={() => showDialog({ kind: 'trash' })}>
          Trash…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Save} hint={keys('Ctrl+S')} onSelect={() => void commands.saveNow()}>
          {name === null ? 'Save…' : 'Save'}
        </MenuItem>
        {name !== null && <SavedItems name={name} />}
      </Menu>
      <SaveButton />
      <PhenotypeDialog />
    </div>
  );
}
