import { hasSingleRows } from '../../plan/narrow.ts';
import type { Expression } from '../../syntax/tree.ts';
import { nodesOf, unwrap } from '../../syntax/walk.ts';
import type { Rewrite } from './rewrite.ts';
import type { WhereExpression } from '../where-expression.ts';
import { isPortableName } from '../vocabulary.ts';
import { descriptiveName } from '../../analysis/descriptive-name.ts';
import type { NameMaker } from './names.ts';
import type { SourceText } from '../../syntax/source-text.ts';

/** The defines that one rewrite adds above a statement, by name. */
export type NewDefines = Map<string, string>;

/**
 * Moves parts of expressions into defines of their own. Only a whole math subexpression, or logic
 * over several, is moved: that cannot change which comparisons are tested on the same result.
 */
export class DefineExtractor {
  private readonly expressions: readonly WhereExpression[];
  private readonly text: SourceText;
  private readonly names: NameMaker;
  private existing: Map<string, WhereExpression> | undefined;

  constructor(expressions: readonly WhereExpression[], text: SourceText, names: NameMaker) {
    this.expressions = expressions;
    this.text = text;
    this.names = names;
  }

  /** Gives the node a define of its own, whose expression is `body`. */
  extract(
    where: WhereExpression,
    node: Expression,
    body = this.text.of(node),
  ): Rewrite | undefined {
    // Beside a task of the same name, a define's own name means the task; elsewhere it would not.
    const own = where.define.name;
    if (nodesOf(node).some((each) => 'feature' in each && each.feature.text === own)) {
      return undefined;
    }
    const added: NewDefines = new Map();
    const wanted = descriptiveName(node, where.inParentheses(where.withParentheses(node)));
    const name = this.nameFor(where, body, wanted, added);
    const title = added.size > 0 ? `Move it to a new define, ${name}` : `Use the define ${name}`;
    return this.rewrite(title, where, where.withParentheses(node), name, added);
  }

  /** Gives the math subexpression round the node a define of its own, with other text for the node. */
  extractChanged(
    where: WhereExpression,
    node: Expression,
    replacement: string,
  ): Rewrite | undefined {
    const math = where.mathAround(node);
    if (!math) return undefined;
    const before = this.text.of({ start: math.start, end: node.start });
    const after = this.text.of({ start: node.end, end: math.end });
    const body =
      before +
      (/^$|\($/.test(before) ? '' : ' ') +
      replacement +
      (/^$|^\)/.test(after) ? '' : ' ') +
      after;
    return this.extract(where, math, body);
  }

  /** A define above the expression that has this expression; one is put in `added` if there is none. */
  nameFor(where: WhereExpression, body: string, wanted: string, added: NewDefines): string {
    this.existing ??= new Map(
      this.expressions
        .filter(({ define }) => define.statements.length === 1 && isPortableName(define.name))
        .filter(
          ({ statement, clause }) =>
            !statement.tuple && (!statement.final || hasSingleRows(clause)),
        )
        .map((each) => [this.text.of(unwrap(each.root)), each] as const)
        .toReversed(),
    );
    const same = this.existing.get(body);
    // One that the expression already names is passed over: `hasFever NOT hasFever` would puzzle a reader.
    const usable = same && !where.define.uses.includes(same.define.name);
    if (usable && same.statement.start < where.statement.start) return same.define.name;
    const name = this.names.fresh(wanted, `where ${body}`);
    added.set(name, body);
    return name;
  }

  /** Puts `replacement` in the node's place, and the new defines above its statement. */
  rewrite(
    title: string,
    { statement }: WhereExpression,
    node: Expression,
    replacement: string,
    added: NewDefines,
  ): Rewrite {
    const { text } = this;
    const above = added.size > 0 ? [text.insertDefines(statement, added)] : [];
    return { title, edits: [...above, text.replace(node, replacement)], claims: [...added.keys()] };
  }
}
