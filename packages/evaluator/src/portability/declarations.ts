import type { ObjectEntry, Statement, Value } from '../syntax/tree.ts';
import { valuesOf } from '../syntax/walk.ts';
import type { CheckedFile } from './checked-file.ts';

/** The statements without a syntax error. The others are not checked. */
export function soundStatements({ compilation }: CheckedFile): Statement[] {
  return compilation.file.statements.filter(({ broken }) => !broken);
}

/** What a declaration declares, or a define's task. */
export function declaredValue(statement: Statement): Value | undefined {
  if (statement.kind === 'define') return statement.task;
  return 'value' in statement && statement.kind !== 'limit' ? statement.value : undefined;
}

/** Every value in the declarations and the tasks, nested ones included. Tuples have checks of their own. */
export function declaredValues(checked: CheckedFile): Value[] {
  return soundStatements(checked).flatMap((statement) => {
    const value = declaredValue(statement);
    return value ? valuesOf(value) : [];
  });
}

/** The named arguments of a call such as `Clarity.TermFinder({...})`. */
export function argumentsOf(value: Value | undefined): readonly ObjectEntry[] {
  const [first] = value?.kind === 'call' ? value.items : [];
  return first?.kind === 'object' ? first.entries : [];
}
