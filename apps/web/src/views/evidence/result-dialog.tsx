import { resultId } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { CopyButton } from '../../components/copy-button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import styles from './group-panel.module.css';
import { Sentence } from './sentence.tsx';

/** Every field of a result, exactly as stored. */
export function ResultDialog(props: { result: StoredResult; onClose: () => void }): ReactNode {
  const { result, onClose } = props;
  return (
    <Dialog
      wide
      title={`Stored result ${resultId(result)}`}
      description={<Sentence result={result} fallback="It has no sentence." />}
      onClose={onClose}
      actions={<CopyButton text={() => JSON.stringify(result, null, 2)}>Copy as JSON</CopyButton>}
    >
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it. */}
      <div role="group" aria-label="Fields" tabIndex={0} className={styles.stored}>
        <dl>
          {Object.entries(result).map(([field, value]) => (
            <div key={field}>
              <dt>{field}</dt>
              <dd>{JSON.stringify(value)}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Dialog>
  );
}
