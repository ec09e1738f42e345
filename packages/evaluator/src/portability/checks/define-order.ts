import type { DefineStatement } from '../../syntax/tree.ts';
import { listed } from '../../wording.ts';
import type { PortabilityCheck } from '../check.ts';
import type { Rewrite } from '../rewrites/rewrite.ts';
import type { CheckedFile } from '../checked-file.ts';
import type { WhereExpression } from '../where-expression.ts';

/** Past this many statements in all, a fix moves only the defines that its statement names. */
const MOST_MOVED = 2000;
/** They share one fix, so more marks in one statement would tell nothing new. */
const MOST_MARKS = 20;

/** Tasks run first wherever they stand, so only expressions count. */
function statementsBelow(
  { defines }: CheckedFile,
  name: string,
  where: WhereExpression,
): DefineStatement[] {
  const analyses = defines.get(name)?.analyses ?? [];
  const last = analyses.at(-1)?.statement.start ?? -1;
  if (name === where.define.name || last < where.statement.start) return [];
  return analyses
    .map(({ statement }) => statement)
    .filter(({ start }) => start > where.statement.start);
}

/** Moves the defines up; with `deep`, whatever they rest on too, each after those it uses. */
function moveUp(
  checked: CheckedFile,
  where: WhereExpression,
  names: readonly string[],
  deep: boolean,
): Rewrite {
  const { text, defines } = checked;
  const seen = new Set<string>();
  const moved: DefineStatement[] = [];
  const visit = (name: string): void => {
    const below = seen.has(name) ? [] : statementsBelow(checked, name, where);
    if (below.length === 0) return;
    seen.add(name);
    if (deep) defines.get(name)?.uses.forEach(visit);
    moved.push(...below);
  };
  names.forEach(visit);
  const blocks = moved.map((statement) => text.blockOf(statement));
  const above = text.insertAbove(
    where.statement,
    blocks.map((block) => text.slice(block)),
  );
  const what = names.length > 3 ? 'the defines it uses' : listed(names, 'and');
  return {
    title: `Move ${what} above ${where.define.name}`,
    edits: [above, ...blocks.map((block) => text.remove(block))],
    claims: [where.define.name, ...seen],
  };
}

/** ClarityNLP evaluates expressions from the top of the file down. */
export const defineOrder: PortabilityCheck = {
  code: 'claritynlp-define-order',
  find: (checked) => {
    let moved = 0;
    return checked.expressions.flatMap((where) => {
      const early = where.nodes
        .flatMap((node) => ('feature' in node ? [node.feature] : []))
        .filter(({ text }) => statementsBelow(checked, text, where).length > 0);
      if (early.length === 0) return [];
      const rewrite = moveUp(
        checked,
        where,
        [...new Set(early.map(({ text }) => text))],
        moved < MOST_MOVED,
      );
      moved += rewrite.edits.length;
      return early.slice(0, MOST_MARKS).map((at) => ({
        at,
        message: `ClarityNLP will find no ${at.text} results here, and report no error: it works from the top of the file down, and ${at.text} is defined below. Move it up.`,
        rewrite,
      }));
    });
  },
};
