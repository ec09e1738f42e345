import type { Analysis } from '../analysis/analyse.ts';
import { comparisonsIn } from '../analysis/checks/comparisons.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { isLogic, OPERATORS } from '../syntax/operators.ts';
import type { SourceText } from '../syntax/source-text.ts';
import { operatorWords } from '../syntax/time-words.ts';
import type { Expression } from '../syntax/tree.ts';
import { childrenOf, operandsOf, unwrap } from '../syntax/walk.ts';
import type { Join, Part } from './part.ts';
import { mark, operator } from './words.ts';
import type { WrittenWord } from './words.ts';

export interface ReadExpression {
  readonly root: Part;
  /** In the order of the text. */
  readonly words: readonly WrittenWord[];
}

function joinOf(node: Expression): Join | undefined {
  if (node.kind === 'time') return { kind: 'time', relation: node.relation };
  if (node.kind === 'days' || node.kind === 'atLeast') {
    return { kind: node.kind, count: node.count.value };
  }
  return node.kind === 'binary' && isLogic(node.operator) ? { kind: node.operator } : undefined;
}

const depthOf = (node: Expression): number => (node.kind === 'paren' ? 1 + depthOf(node.inner) : 0);

/** The line break and indent that end this white space. */
const breakIn = (space: string): string | undefined => /(?:\r\n?|\n)[ \t]*$/.exec(space)?.[0];

/** The parts of a valid expression, grouped as its clauses are. */
export function readParts({ written, maths }: Analysis, text: SourceText): ReadExpression {
  const mathEnds = new Map(maths.map(({ node }) => [node.start, node.end]));
  const isMath = (node: Expression): boolean => mathEnds.get(node.start) === node.end;
  const words: WrittenWord[] = [];

  /** Takes the operators and marks between two offsets. `node` spells an operator of several words. */
  function readJoint(between: Span, node?: Expression): WrittenWord[] {
    const phrase = node && node.kind !== 'binary' && 'operatorSpan' in node ? node : undefined;
    const found = text.tokensIn(between).flatMap((token): WrittenWord[] => {
      if (token.kind === 'comment') return [];
      if (token.text === '(' || token.text === ')' || token.text === ',') {
        return [{ ...mark(token.text), ...spanOf(token) }];
      }
      if (!phrase) return [{ ...operator(token.text.toUpperCase()), ...spanOf(token) }];
      const isFirst = token.start === phrase.operatorSpan.start;
      return isFirst ? [{ ...operator(operatorWords(phrase)), ...phrase.operatorSpan }] : [];
    });
    words.push(...found);
    return found;
  }

  function readInner(node: Expression): Part {
    const at = spanOf(node);
    const join = isMath(node) ? undefined : joinOf(node);
    if (!join) {
      const word = { text: text.of(at), role: 'criterion', key: `@${at.start}` } as const;
      words.push({ ...word, ...at });
      return {
        kind: 'single',
        word,
        at,
        parentheses: 0,
        precedence: node.kind === 'binary' ? OPERATORS[node.operator].precedence : Infinity,
        tests: comparisonsIn(node).length || 1,
        isDay: node.kind === 'text',
      };
    }
    const nodes =
      node.kind === 'binary'
        ? operandsOf(node, node.operator, (each) => isMath(unwrap(each)))
        : childrenOf(node);
    const joints: WrittenWord[][] = [];
    let start = at.start;
    const operands = nodes.map((each) => {
      joints.push(readJoint({ start, end: each.start }, node));
      start = each.end;
      return read(each);
    });
    joints.push(readJoint({ start, end: at.end }, node));
    const last = joints.at(-2)?.find(({ role }) => role === 'operator' || role === ',');
    const breaks = last && {
      before: breakIn(text.slice({ start: nodes.at(-2)?.end ?? last.start, end: last.start })),
      after: breakIn(text.slice({ start: last.end, end: nodes.at(-1)?.start ?? last.end })),
    };
    return { ...join, at, parentheses: 0, operands, joints, breaks };
  }

  function read(outer: Expression): Part {
    const node = unwrap(outer);
    readJoint({ start: outer.start, end: node.start });
    const part = readInner(node);
    readJoint({ start: node.end, end: outer.end });
    return { ...part, outer: spanOf(outer), parentheses: depthOf(outer) };
  }

  return { root: read(written), words };
}
