import { counted } from '@nlpql/evaluator';
import type { Diagnostic } from '@nlpql/evaluator';
import { CLARITYNLP_VERSION, isDifference, openQuestions } from '@nlpql/evaluator/language';
import { Switch } from 'radix-ui';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Badge } from '../../components/chip.tsx';
import type { Tone } from '../../components/chip.tsx';
import { ToneIcon } from '../../components/states.tsx';
import { setPortability, useSettings } from '../../state/settings.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { makeSourcePortable } from './make-portable.ts';
import styles from './problems.module.css';
import { PortabilityDialog } from './portability-dialog.tsx';
import { useProblems } from './problems.ts';

function verdict(diagnostics: readonly Diagnostic[], open: number): [Tone, string] {
  const differences = diagnostics.filter(isDifference).length;
  if (differences > 0) return ['warning', `${counted(differences, 'difference')} from ClarityNLP`];
  if (diagnostics.some(({ severity }) => severity === 'error')) {
    return ['neutral', 'Fix the errors to check against ClarityNLP'];
  }
  const clear = `No known differences from ClarityNLP ${CLARITYNLP_VERSION.commit}`;
  return [open > 0 ? 'neutral' : 'success', clear];
}

/** Whether ClarityNLP would give the same answer, as far as its known differences go. */
export function PortabilityStatus(): ReactNode {
  const on = useSettings((settings) => settings.portability);
  const { source, diagnostics } = useProblems();
  const settled = useWorkbench((state) => state.settled);
  const questions = useMemo(() => (on ? openQuestions(settled) : []), [on, settled]);
  const [explaining, setExplaining] = useState(false);
  const [tone, text]: [Tone, string] = on
    ? verdict(diagnostics, questions.length)
    : ['neutral', 'Not checked against ClarityNLP'];
  const label = 'Warn of differences from ClarityNLP';
  return (
    <>
      <p className={styles.verdict} data-testid="portability">
        {source !== undefined && (
          <button
            type="button"
            title={`${text}. Show what is checked`}
            onClick={() => setExplaining(true)}
          >
            <ToneIcon tone={tone} />
            <span className={styles.summary}>{text}</span>
            {questions.length > 0 && tone === 'neutral' && (
              <Badge> {questions.length} unchecked</Badge>
            )}
          </button>
        )}
      </p>
      {explaining && (
        <PortabilityDialog
          verdict={text}
          tone={tone}
          questions={questions}
          onClose={() => setExplaining(false)}
        />
      )}
      {diagnostics.some((each) => isDifference(each) && each.fixes.length > 0) && (
        <Button small onClick={makeSourcePortable}>
          Make portable
        </Button>
      )}
      <Switch.Root
        className={styles.switch}
        aria-label={label}
        title={label}
        checked={on}
        onCheckedChange={setPortability}
      >
        <Switch.Thumb className={styles.thumb} />
      </Switch.Root>
    </>
  );
}
