import { nearestNames } from '../nearest.ts';
import { excerpt } from '../wording.ts';
import type { Cursor } from './cursor.ts';
import { changeTo, error, fix, replace } from './diagnostic.ts';
import type { Context, ContextStatement } from './tree.ts';

const CONTEXTS: ReadonlyMap<string, Context> = new Map([
  ['Patient', 'patient'],
  ['Document', 'document'],
]);

/**
 * Context: `context` (`Patient` | `Document`)
 *
 * After a slip the context that was plainly meant still holds: every define depends on it.
 */
export function parseContext(cursor: Cursor): Pick<ContextStatement, 'name' | 'context'> {
  if (cursor.at(':') || cursor.at('=')) {
    const keyword = cursor.previous;
    const mark = cursor.next();
    const repair = fix(
      `Remove the ${mark.text}`,
      replace({ start: keyword.end, end: cursor.peek().start }, ' '),
    );
    cursor.reject(error('syntax', mark, `No ${mark.text} follows the word context.`, repair));
  }
  const context = [...CONTEXTS.values()].find((word) => cursor.at(word));
  if (context) return { name: cursor.name(), context };
  if (!['name', 'text'].includes(cursor.peek().kind) || cursor.atBoundary()) {
    cursor.expected('Patient or Document');
    return {};
  }
  const name = cursor.name();
  const [meant] = nearestNames(name.text, CONTEXTS.keys());
  const message = `The context is Patient or Document, not ${excerpt(name.text)}.`;
  const fixes = (meant ? [meant] : [...CONTEXTS.keys()]).map((word) => changeTo(name, word));
  cursor.reject(error('unknown-context', name, message, ...fixes));
  return { name, context: CONTEXTS.get(meant ?? '') };
}
