import type { Compilation } from '../plan/compile.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { DeclarationKind, DefineStatement } from '../syntax/tree.ts';
import { excerpt } from '../wording.ts';

/** One statement. */
export interface OutlineItem extends Span {
  readonly name: string;
  readonly kind: 'task' | 'expression' | 'context' | DeclarationKind;
  /** Such as `final, mixed` or `Clarity.TermFinder`. */
  readonly detail: string;
  /** Its name, within the statement. */
  readonly selection: Span;
}

/** `Clarity.TermFinder` */
function taskName({ task }: DefineStatement): string | undefined {
  return task?.kind === 'call' ? task.names.map(({ text }) => text).join('.') : undefined;
}

/** The statements that have a name, in file order. */
export function outline({ file, defines }: Compilation): OutlineItem[] {
  const analyses = defines.flatMap((define) => define.analyses);
  const types = new Map(analyses.map((each) => [each.statement, each.valid && each.type]));
  return file.statements.flatMap((statement): OutlineItem[] => {
    const { name, kind } = statement;
    if (!name?.text.trim() || kind === 'description') return [];
    const common = { name: excerpt(name.text), selection: spanOf(name), ...spanOf(statement) };
    if (statement.kind !== 'define') return [{ ...common, kind: statement.kind, detail: kind }];
    const details = [statement.final && 'final', taskName(statement) ?? types.get(statement)];
    const detail = details.filter(Boolean).join(', ');
    return [{ ...common, kind: statement.task ? 'task' : 'expression', detail }];
  });
}
