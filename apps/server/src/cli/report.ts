import type { Compilation } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { framer } from './code-frame.ts';
import { EXPRESSION_NAME } from './read-source.ts';
import type { Input } from './read-source.ts';
import { say } from './terminal.ts';

/** Tells of each diagnostic and of each define that one stops. Errors make the exit code 1. */
export function report(
  { origins }: Input,
  { diagnostics, defines, file, tasks }: Compilation,
): void {
  const own =
    origins.length > 1
      ? file.statements.filter(
          ({ kind, name }) => kind === 'define' && name?.text === EXPRESSION_NAME,
        )
      : [];
  if (own.length > 1) {
    throw new Failure(
      'usage',
      `--expr is the define "${EXPRESSION_NAME}", and the file already has one of that name.`,
    );
  }
  const framed = origins.map((origin) => ({ ...origin, frame: framer(origin.name, origin.text) }));
  for (const diagnostic of diagnostics) {
    const origin =
      framed.find(({ start, text }) => diagnostic.start <= start + text.length) ?? framed.at(-1);
    if (!origin) continue;
    const within = (offset: number): number =>
      Math.min(Math.max(0, offset - origin.start), origin.text.length);
    say(
      origin.frame({ ...diagnostic, start: within(diagnostic.start), end: within(diagnostic.end) }),
    );
  }
  for (const { name, blockedBy } of defines) {
    if (blockedBy !== undefined) {
      const why = tasks.get(blockedBy)?.state === 'not-run' ? 'is not run' : 'has an error';
      say(`${name} cannot run, because it rests on ${blockedBy}, which ${why}.`);
    }
  }
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
