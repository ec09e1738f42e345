import { fix, insert, replace, warning } from '../../syntax/diagnostic.ts';
import type { Diagnostic, Fix } from '../../syntax/diagnostic.ts';
import { OPERATORS } from '../../syntax/operators.ts';
import { SourceText } from '../../syntax/source-text.ts';
import type { BinaryNode, Expression } from '../../syntax/tree.ts';
import { nodesOf, unwrap } from '../../syntax/walk.ts';
import { excerpt } from '../../wording.ts';
import type { Analysis } from '../analyse.ts';
import { classify } from '../classify.ts';
import type { MathPart } from '../classify.ts';
import { descriptiveName, unusedName } from '../descriptive-name.ts';
import type { Check, CheckInput } from './check.ts';
import { comparisonsIn, plainComparison } from './comparisons.ts';

/** A longer list would tell the author nothing new, and each fix reads the whole file for a name. */
const MOST_WARNINGS = 50;

interface Place {
  readonly analysis: Analysis;
  readonly math: MathPart;
  readonly not: BinaryNode;
}

const contains = (outer: Expression, inner: Expression): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** `NOT T.negation == "Negated"` is plainly about the same result; `NOT T.value >= 102` is not. */
const comparesNumbers = (root: Expression): boolean =>
  comparisonsIn(root).some(({ left, right }) =>
    [left, right].every((side) => !['text', 'boolean'].includes(unwrap(side).kind)),
  );

/** Whether the node is a whole expression, or has parentheses of its own. */
function standsAlone({ resolved }: Analysis, node: Expression): boolean {
  return (
    node === resolved ||
    nodesOf(resolved).some((each) => each.kind === 'paren' && each.inner === node)
  );
}

/** A name in the place of the comparison makes the `NOT` one between sets of patients. */
function excludeWholeGroup(
  input: CheckInput,
  text: SourceText,
  { analysis, math, not }: Place,
): Fix[] {
  const { statement } = analysis;
  const around = nodesOf(math.node).flatMap((node) =>
    node.kind === 'binary' && node !== not && contains(node, not) ? [node] : [],
  );
  const inPlace = around.every(({ operator }) => operator === 'OR');
  const movesOut = around.every(
    ({ operator, left }) => operator === 'AND' || (operator === 'NOT' && contains(left, not)),
  );
  // In another define, the name of this one would no longer mean its task.
  if (!(inPlace || movesOut) || math.feature === statement.name?.text) return [];
  const name = unusedName(descriptiveName(not.right, false), input);
  const define = text.insertDefines(statement, [[name, text.of(unwrap(not.right))]]);
  const title = `Leave out every ${input.context} with any such result`;
  if (inPlace) return [fix(title, define, text.replace(not.right, name))];
  const [open, close] = standsAlone(analysis, math.node) ? ['', ''] : ['(', ')'];
  const removal = text.replace({ start: not.left.end, end: not.end }, '');
  return [
    fix(
      title,
      define,
      insert(math.node.start, `${open}(`),
      removal,
      insert(math.node.end, `) NOT ${name}${close}`),
    ),
  ];
}

/** The opposite comparison says the same, as long as the left side needs a number in that field too. */
function keepOneResult(text: SourceText, { analysis, not }: Place): Fix[] {
  const [kept, barred] = [plainComparison(unwrap(not.left)), plainComparison(unwrap(not.right))];
  if (kept?.literal.kind !== 'number' || barred?.literal.kind !== 'number') return [];
  if (kept.variable.field.text !== barred.variable.field.text) return [];
  const opposite = `${text.of(barred.variable)} ${OPERATORS[barred.operator].opposite} ${text.of(barred.literal)}`;
  const edits = [replace(not.operatorSpan, 'AND'), text.replace(not.right, opposite)];
  const enclosed = standsAlone(analysis, not)
    ? edits
    : [insert(not.start, '('), ...edits, insert(not.end, ')')];
  return [fix(`Keep testing one result: AND ${excerpt(opposite)}`, ...enclosed)];
}

function placesIn(analysis: Analysis): Place[] {
  const hasNot = (node: Expression): node is BinaryNode =>
    node.kind === 'binary' && node.operator === 'NOT';
  if (!analysis.maths.some(({ node }) => nodesOf(node).some(hasNot))) return [];
  return classify(analysis.resolved).maths.flatMap((math) =>
    nodesOf(math.node)
      .filter(hasNot)
      .filter(({ right }) => comparesNumbers(right))
      .map((not) => ({ analysis, math, not })),
  );
}

/** `T.value >= 100.4 NOT T.value >= 102` keeps a patient who had 101 on one day and 103 on another. */
export const notOnOneResult: Check = (input) => {
  const text = new SourceText(input.file);
  return input.analyses
    .flatMap(placesIn)
    .slice(0, MOST_WARNINGS)
    .map((place): Diagnostic => {
      const { math, not } = place;
      const barred = excerpt(text.of(unwrap(not.right)));
      const message = `This NOT is tested on one ${math.feature} result at a time. A ${input.context} with ${barred} is still in if another result passes.`;
      const fixes = [...excludeWholeGroup(input, text, place), ...keepOneResult(text, place)];
      return warning(
        'not-on-one-result',
        { start: not.operatorSpan.start, end: not.end },
        message,
        ...fixes,
      );
    });
};
