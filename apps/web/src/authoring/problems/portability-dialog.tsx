import { CLARITYNLP_VERSION } from '@nlpql/evaluator/language';
import type { ReactNode } from 'react';
import type { Tone } from '../../components/chip.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Notice } from '../../components/states.tsx';
import styles from './problems.module.css';

interface PortabilityDialogProps {
  readonly verdict: string;
  readonly tone: Tone;
  readonly questions: readonly string[];
  readonly onClose: () => void;
}

/** What the status line's verdict covers, and what it cannot. */
export function PortabilityDialog(props: PortabilityDialogProps): ReactNode {
  const { verdict, tone, questions, onClose } = props;
  const { commit, date } = CLARITYNLP_VERSION;
  return (
    <Dialog title="Will ClarityNLP agree?" onClose={onClose}>
      <Notice tone={tone}>{verdict}.</Notice>
      <p>
        The workbench looks for the differences that are known of ClarityNLP {commit} ({date}), in
        expressions, declarations and tuples. It does not run ClarityNLP, and another version may
        differ in other ways.
      </p>
      {questions.length > 0 && (
        <>
          <p>Without a job that has these results, it could not check:</p>
          <ul className={styles.questions}>
            {questions.map((question) => (
              <li key={question}>{question}.</li>
            ))}
          </ul>
        </>
      )}
      <p>
        Some differences depend on the data, so other notes may bring out others. Compare the counts
        of your first run on ClarityNLP with these.
      </p>
    </Dialog>
  );
}
