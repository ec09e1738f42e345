import { changeTo, warning } from '../../syntax/diagnostic.ts';
import type { DeclarationKind, Name, Value } from '../../syntax/tree.ts';
import { valuesOf } from '../../syntax/walk.ts';
import { hintsFor } from '../symbols.ts';
import type { Check } from './check.ts';

const ARGUMENTS: readonly DeclarationKind[] = ['termset', 'documentset', 'cohort'];

function plainNames(value: Value): Name[] {
  return (value.kind === 'list' ? value.items : [value]).flatMap((item) =>
    item.kind === 'path' && item.names.length === 1 ? item.names : [],
  );
}

/** A task's `termset`, `documentset` and `cohort` arguments name something in the file. */
export const knownDeclarations: Check = ({ file, symbols, catalog }) => {
  // In a job with notes the task is not run, which is an error.
  if (catalog?.notes) return [];
  // A statement that could not be read may be the one that declares the name.
  if (file.statements.some(({ kind, broken }) => broken && kind !== 'define')) return [];
  return file.statements
    .flatMap((statement) =>
      statement.kind === 'define' && statement.task && !statement.broken
        ? valuesOf(statement.task)
        : [],
    )
    .flatMap((value) => (value.kind === 'object' ? value.entries : []))
    .flatMap(({ key, value }) => {
      const kind = ARGUMENTS.find((each) => each === key.text);
      if (!kind) return [];
      return plainNames(value)
        .filter(({ text }) => !symbols.declarations.has(text) && !symbols.defines.has(text))
        .map((name) => {
          const nearest = hintsFor(symbols, name.text, () =>
            [...symbols.declarations].flatMap(([text, each]) => (each.kind === kind ? [text] : [])),
          );
          const message = `This file has no ${kind} called ${name.text}. That matters only when the task is run.`;
          const fixes = nearest.map((text) => changeTo(name, text));
          return warning('unknown-declaration', name, message, ...fixes);
        });
    });
};
