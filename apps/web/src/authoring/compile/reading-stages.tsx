import { piecesText } from '@nlpql/evaluator';
import type { Stages } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { Badge } from '../../components/chip.tsx';
import { ToneIcon } from '../../components/states.tsx';
import styles from './compile.module.css';
import { Pieces } from './pieces.tsx';
import { pointingAt } from './pointing.ts';
import { Parts, Stage, Unchanged } from './stage.tsx';

const TYPES = {
  math: 'It tests the results of one feature, one result at a time.',
  logic: 'It asks only which features are present.',
  mixed: 'It joins tests on values with logic, so it is split in parts.',
};

export function TokenStages({ stages }: { stages: Stages }): ReactNode {
  const { tokens, mnemonic, folded, checked, diagnostics } = stages;
  return (
    <>
      <Stage title="Tokens" does="The text is cut into names, numbers and operators.">
        <Pieces label="Tokens" pieces={tokens} boxed />
      </Stage>
      <Stage title="Parentheses" does="Each operator gets a pair, and each symbol a word.">
        <Pieces label="Fully parenthesised" pieces={mnemonic} />
      </Stage>
      <Stage title="Folding" does="Arithmetic on plain numbers is worked out once.">
        {piecesText(folded) === piecesText(mnemonic) ? (
          <Unchanged>Nothing to work out.</Unchanged>
        ) : (
          <Pieces label="Folded" pieces={folded} />
        )}
      </Stage>
      <Stage title="Checks" does="Names must be known; run-together ones are split.">
        {piecesText(checked) !== piecesText(folded) && <Pieces label="Checked" pieces={checked} />}
        {diagnostics.slice(0, 5).map((diagnostic, i) => (
          <button key={i} type="button" className={styles.finding} {...pointingAt(diagnostic)}>
            <ToneIcon tone={diagnostic.severity === 'error' ? 'danger' : 'warning'} />
            {diagnostic.message}
          </button>
        ))}
        {diagnostics.length === 0 && (
          <Unchanged>{stages.valid ? 'All passed.' : 'The expression is not complete.'}</Unchanged>
        )}
      </Stage>
    </>
  );
}

export function TypeStages({ stages }: { stages: Stages }): ReactNode {
  const { type, substituted, subexpressions } = stages;
  const maths = subexpressions.filter((part) => part.type === 'math');
  return (
    <>
      <Stage title="Type" does="An expression is math, logic or a mix of the two.">
        <p>
          <Badge tone="info">{type}</Badge> {TYPES[type]}
        </p>
      </Stage>
      <Stage title="Substitution" does="In a mix, the math parts are named m0, m1, …">
        {substituted ? (
          <>
            <Parts parts={maths} named>
              {(part) => <Pieces label={part.name} pieces={part.text} />}
            </Parts>
            <Pieces label="After substitution" pieces={substituted} />
          </>
        ) : (
          <Unchanged>Not needed for a {type} expression.</Unchanged>
        )}
      </Stage>
      <Stage title="Tidying" does="Parentheses that change nothing are removed.">
        <Parts parts={subexpressions} named={type === 'mixed'}>
          {(part) => <Pieces label={`${part.name}, tidied`} pieces={part.minimal} />}
        </Parts>
      </Stage>
      <Stage title="Explicit form" does="Math is spelled out as a feature and its fields.">
        <Parts parts={maths} named={type === 'mixed'}>
          {(part) => <Pieces label={`${part.name}, explicit`} pieces={part.explicit ?? []} />}
        </Parts>
        {maths.length === 0 && <Unchanged>There is no math here.</Unchanged>}
      </Stage>
    </>
  );
}

export function PostfixStages({ stages: { type, subexpressions } }: { stages: Stages }): ReactNode {
  const logic = subexpressions.find((part) => part.nary);
  return (
    <>
      <Stage title="Postfix" does="Each operator follows its operands, in the order of work.">
        <Parts parts={subexpressions} named={type === 'mixed'}>
          {(part) => <Pieces label={`${part.name} in postfix`} pieces={part.postfix} boxed />}
        </Parts>
      </Stage>
      <Stage title="N-ary logic" does="A run of ANDs or of ORs becomes one operator.">
        {logic?.nary && logic.nary.length !== logic.postfix.length ? (
          <Pieces label="With n-ary operators" pieces={logic.nary} boxed />
        ) : (
          <Unchanged>There is no such run here.</Unchanged>
        )}
      </Stage>
    </>
  );
}
