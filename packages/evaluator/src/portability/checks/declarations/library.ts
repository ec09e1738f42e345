import { fix, replace } from '../../../syntax/diagnostic.ts';
import type { Statement } from '../../../syntax/tree.ts';
import { REJECTS } from '../../check.ts';
import type { PortabilityCheck } from '../../check.ts';
import { declaredValue, soundStatements } from '../../declarations.ts';

const CLARITY = ['Clarity', 'ClarityNLP'];

interface Expectation {
  /** The first is the one that a fix writes. */
  readonly libraries: readonly string[];
  readonly outcome: string;
}

function expectationOf({ kind }: Statement, called: string): Expectation | undefined {
  if (kind === 'define') return { libraries: CLARITY, outcome: 'will not start the job' };
  if (kind === 'documentset') {
    return { libraries: CLARITY, outcome: 'will ignore this document set, and read every note' };
  }
  const outcome = "will ignore this cohort, and read every patient's notes";
  if (kind === 'cohort' && called === 'getJobResults') return { libraries: CLARITY, outcome };
  if (kind === 'cohort' && called === 'getCohort') return { libraries: ['OHDSI'], outcome };
  return undefined;
}

/** `ClarityCore.TermFinder(...)`. ClarityNLP takes no notice of the name after `called`. */
export const library: PortabilityCheck = {
  code: 'claritynlp-library',
  find: (checked) =>
    soundStatements(checked).flatMap((statement) => {
      const value = declaredValue(statement);
      const names = value?.kind === 'call' ? value.names : [];
      const [first, last] = [names[0], names.at(-1)];
      const expected = last && expectationOf(statement, last.text);
      if (!first || !last || !expected) return [];
      const { libraries, outcome } = expected;
      if (names.length === 2 && libraries.includes(first.text)) return [];
      const right = `${libraries[0]}.${last.text}`;
      const at = { start: first.start, end: last.end };
      const trouble =
        first === last
          ? `${REJECTS}: a call needs the name of its library.`
          : `ClarityNLP ${outcome}: it knows this library only as ${libraries.join(' or ')}, whatever an include calls it.`;
      const rewrite = fix(`Change to ${right}`, replace(at, right));
      return [{ at, message: `${trouble} Write ${right}.`, rewrite }];
    }),
};
