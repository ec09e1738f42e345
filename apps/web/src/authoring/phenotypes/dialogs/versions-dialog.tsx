import { call, getVersion, listVersions, type Version } from '@nlpql/api';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { Dialog } from '../../../components/dialog.tsx';
import { Segmented } from '../../../components/segmented.tsx';
import { Failed, Loading } from '../../../components/states.tsx';
import { toast } from '../../../components/toast.tsx';
import { useWorkbench } from '../../../state/workbench.ts';
import { showDialog } from '../commands.ts';
import { toEditorText } from '../line-endings.ts';
import { PHENOTYPES } from '../lists.ts';
import { workingCopy, useWorkingCopy, useUnsaved } from '../page-working-copy.ts';
import { restoreVersion } from '../save.ts';
import { Changes, SourceText } from './changes.tsx';
import { DamagedFiles } from './damaged-files.tsx';
import styles from './dialogs.module.css';
import { useAttempt } from './use-attempt.tsx';
import { when } from './when.ts';

const WAYS = [
  { value: 'text', label: 'Its text' },
  { value: 'changes', label: 'Compared with the editor' },
] as const;

function Preview({ version, way }: { version: Version; way: 'text' | 'changes' }): ReactNode {
  const source = useWorkbench((state) => state.source);
  const shown = { label: `Version ${version.version}`, text: toEditorText(version.source) };
  if (way === 'changes')
    return <Changes from={{ label: 'In the editor', text: source }} to={shown} />;
  return (
    <SourceText label={`Text of version ${version.version}`}>
      <span>{shown.text}</span>
    </SourceText>
  );
}

export function VersionsDialog({ name }: { name: string }): ReactNode {
  const revision = useWorkingCopy((state) => state.saved?.revision);
  const unsaved = useUnsaved();
  const [chosen, choose] = useState<number>();
  const [way, setWay] = useState<'text' | 'changes'>('text');
  const { attempt, failure } = useAttempt();
  const list = useQuery({
    queryKey: [PHENOTYPES, 'versions', name],
    queryFn: ({ signal }) => call(listVersions, { params: { name } }, { signal }),
    gcTime: 0,
  });
  const number = chosen ?? list.data?.versions[0]?.version;
  const { data: version, error } = useQuery({
    queryKey: [PHENOTYPES, 'versions', name, number],
    queryFn:
      number === undefined
        ? skipToken
        : ({ signal }) => call(getVersion, { params: { name, version: number } }, { signal }),
    gcTime: 0,
  });
  const restore = async (): Promise<void> => {
    if (!version) return;
    await restoreVersion(workingCopy, name, version);
    showDialog(undefined);
    const kept = unsaved ? ' Your unsaved changes are kept as a draft.' : '';
    toast(`Restored version ${version.version}.${kept}`);
  };
  const restorable = version !== undefined && version.revision !== revision;
  const problem = list.error ?? error;
  return (
    <Dialog
      wide
      title={`Versions of "${name}"`}
      description="Every save is kept. Restoring one saves it again as the newest."
      onClose={() => showDialog(undefined)}
      actions={
        <Button variant="primary" disabled={!restorable} onClick={() => attempt(restore)}>
          Restore this version
        </Button>
      }
    >
      <DamagedFiles files={list.data?.damaged ?? []} />
      <div className={styles.versions}>
        <ul className={styles.list} aria-label="Versions">
          {list.data?.versions.map((each, index) => (
            <li key={each.version}>
              <button
                type="button"
                className={styles.entry}
                aria-current={each.version === number}
                onClick={() => choose(each.version)}
              >
                <strong>
                  Version {each.version}
                  {index === 0 && ' (latest)'}
                </strong>{' '}
                <span>{when(each.savedAt)}</span>{' '}
                {each.author !== undefined && <span>by {each.author}</span>}
              </button>
            </li>
          ))}
        </ul>
        <div className={styles.preview}>
          <Segmented small label="Show" value={way} options={WAYS} onChange={setWay} />
          {problem && <Failed error={problem} />}
          {!problem && (version ? <Preview version={version} way={way} /> : <Loading />)}
        </div>
      </div>
      {failure}
    </Dialog>
  );
}
