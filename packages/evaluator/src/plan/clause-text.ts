import { printDay } from '../dates.ts';
import { isLogic } from '../syntax/operators.ts';
import { printExpression } from '../syntax/print.ts';
import { quote } from '../syntax/quoting.ts';
import { operatorWords } from '../syntax/time-words.ts';
import { subclausesOf, visitClause } from './clause.ts';
import type { Clause, DefineClause, LeafClause } from './clause.ts';

/** A clause that has an operator of its own. */
export type CompoundClause = Exclude<Clause, LeafClause | DefineClause>;

/** The clause's operator round the texts of its subclauses. */
export function joinTexts(clause: CompoundClause, texts: readonly string[]): string {
  switch (clause.kind) {
    case 'AND':
    case 'OR':
    case 'NOT':
      return texts.join(` ${clause.kind} `);
    case 'atLeast':
      return `${operatorWords(clause)} (${texts.join(', ')})`;
    case 'days':
      return `${texts[0]} ${operatorWords(clause)}`;
    case 'time': {
      const right = typeof clause.right === 'number' ? quote(printDay(clause.right)) : texts[1];
      return `${texts[0]} ${operatorWords(clause)} ${right}`;
    }
  }
}

function namedText({ math, name }: LeafClause | DefineClause): string {
  return math ? printExpression(math.node) : name;
}

function compoundText(clause: CompoundClause): string {
  const texts = subclausesOf(clause).map((operand) => {
    const text = clauseText(operand);
    const whole =
      'name' in operand
        ? !isLogic(operand.math?.node.operator ?? '') &&
          !(clause.kind === 'time' && /^[-+]/.test(text))
        : operand.kind === 'atLeast';
    return whole || clause.kind === 'atLeast' ? text : `(${text})`;
  });
  return joinTexts(clause, texts);
}

/** The clause as NLPQL, with defines by name and each inner run of logic in parentheses. */
export function clauseText(clause: Clause): string {
  return visitClause(clause, {
    leaf: namedText,
    define: namedText,
    AND: compoundText,
    OR: compoundText,
    NOT: compoundText,
    atLeast: compoundText,
    time: compoundText,
    days: compoundText,
  });
}
