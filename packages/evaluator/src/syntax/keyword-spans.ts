import type { Span } from './diagnostic.ts';
import { isTimeOrCount } from './time-words.ts';
import type { Statement } from './tree.ts';
import { nodesOf } from './walk.ts';

/** Makes a test of whether a name token is a word of time or counts here, which only the parser knows. */
export function timeKeywordsIn(statement: Statement): (token: Span) => boolean {
  const nodes =
    statement.kind === 'define' && statement.expression ? nodesOf(statement.expression) : [];
  const spans = nodes.filter(isTimeOrCount).map(({ operatorSpan }) => operatorSpan);
  return (token) => spans.some(({ start, end }) => start <= token.start && token.end <= end);
}
