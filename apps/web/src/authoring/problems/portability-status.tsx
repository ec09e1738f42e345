import { counted } from '@nlpql/evaluator';
import type { Diagnostic } from '@nlpql/evaluator';
import { Switch } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import type { Tone } from '../../components/chip.tsx';
import { ToneIcon } from '../../components/states.tsx';
import { setPortability, useSettings } from '../../state/settings.ts';
import { makeSourcePortable } from './make-portable.ts';
import styles from './problems.module.css';
import { isDifference, useProblems } from './problems.ts';

function verdict(diagnostics: readonly Diagnostic[]): [Tone, string] {
  const differences = diagnostics.filter(isDifference).length;
  if (differences > 0) return ['warning', `${counted(differences, 'difference')} from ClarityNLP`];
  return diagnostics.some(({ severity }) => severity === 'error')
    ? ['neutral', 'Fix the errors to check against ClarityNLP']
    : ['success', 'Clear of known ClarityNLP differences'];
}

/** Whether ClarityNLP would give the same answer, as far as its known differences go. */
export function PortabilityStatus(): ReactNode {
  const on = useSettings((settings) => settings.portability);
  const { source, diagnostics } = useProblems();
  const [tone, text]: [Tone, string] = on
    ? verdict(diagnostics)
    : ['neutral', 'Not checked against ClarityNLP'];
  const label = 'Warn of differences from ClarityNLP';
  return (
    <>
      <p className={styles.verdict} data-testid="portability" title={text}>
        {source !== undefined && (
          <>
            <ToneIcon tone={tone} />
            <span>{text}</span>
          </>
        )}
      </p>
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
