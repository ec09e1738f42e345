import type { Analysis } from '../analysis/analyse.ts';
import { classify } from '../analysis/classify.ts';
import { descriptiveName, unusedName } from '../analysis/descriptive-name.ts';
import type { Compilation } from '../plan/compile.ts';
import { parseResultLeaf } from '../plan/leaf.ts';
import type { Define } from '../plan/plan-defines.ts';
import { insert } from '../syntax/diagnostic.ts';
import type { TextEdit } from '../syntax/diagnostic.ts';
import { tokenize } from '../syntax/lexer.ts';
import { printExpression } from '../syntax/print.ts';
import { SourceText } from '../syntax/source-text.ts';
import type { Expression } from '../syntax/tree.ts';
import { childrenOf, nodesOf, rewrite } from '../syntax/walk.ts';

/** A further test on the results of some features. Each function gives undefined to leave a use as it is. */
export interface Narrowing {
  /** The condition that stands in for the bare name. */
  readonly ofName: (name: string) => string | undefined;
  /** What follows a math subexpression on the name, from its `AND` or `NOT` on. */
  readonly afterMath: (name: string, math: Expression) => string | undefined;
  /** For a new define that holds the narrowed feature. */
  readonly nameFor: (name: string) => string;
}

export interface NarrowingEdit {
  readonly edits: readonly TextEdit[];
  /** The define that has the answer afterwards. For a task it is a new one. */
  readonly define: string;
  /** The defines whose text it changes. */
  readonly edited: readonly string[];
}

/** The define and every define that it rests on. */
export function definesUnder({ defines }: Compilation, root: Define): Define[] {
  const byName = new Map(defines.map((each) => [each.name, each]));
  const found = new Set([root]);
  for (const { uses } of found) for (const name of uses) found.add(byName.get(name) ?? root);
  return [...found];
}

/** Names that were run together, as in `AORB`, are written out, since no part of a word can be replaced. */
function editsFor(
  text: SourceText,
  nodes: readonly Expression[],
  replacements: Map<Expression, string>,
): TextEdit[] {
  for (const group of nodes) {
    if (group.kind !== 'paren' || text.slice(group).startsWith('(')) continue;
    if (!nodesOf(group).some((node) => replacements.has(node))) continue;
    const spelled = rewrite(group, (node) => {
      const better = replacements.get(node);
      replacements.delete(node);
      return node.kind === 'feature' && better
        ? { ...node, feature: { ...node.feature, text: better } }
        : node;
    });
    replacements.set(group, printExpression(spelled, { parentheses: 'written' }));
  }
  return [...replacements].map(([node, better]) => text.replace(node, better));
}

/**
 * Applies the narrowing wherever the define, or one under it, reads a feature. Each operand stays
 * one operand, so nothing else in the meaning changes. Undefined if there is nothing to edit.
 */
export function narrowUses(
  compilation: Compilation,
  root: Define,
  narrowing: Narrowing,
): NarrowingEdit | undefined {
  const text = new SourceText(compilation.file);
  const names = new Map<string, string>();

  const inStatement = ({ statement, resolved }: Analysis): TextEdit[] => {
    const nodes = nodesOf(resolved);
    const enclosed = new Set([
      resolved,
      ...nodes.flatMap((node) =>
        node.kind === 'paren' || node.kind === 'atLeast' ? childrenOf(node) : [],
      ),
    ]);
    const asOperand = (node: Expression, body: string): string =>
      enclosed.has(node) || tokenize(body).every(({ kind }) => kind !== 'logic')
        ? body
        : `(${body})`;
    const { maths } = classify(resolved);
    const bare = nodes.filter((node) => node.kind === 'feature');
    const named = [
      ...maths.map(({ feature }) => feature),
      ...bare.map(({ feature }) => feature.text),
    ];
    const replacements = new Map<Expression, string>();
    const added: [string, string][] = [];
    for (const { node, feature } of maths) {
      const tail = narrowing.afterMath(feature, node);
      const own = node.operator === 'OR' ? `(${text.of(node)})` : text.of(node);
      if (tail !== undefined) replacements.set(node, asOperand(node, `${own} ${tail}`));
    }
    for (const node of bare) {
      const feature = node.feature.text;
      const condition = narrowing.ofName(feature);
      if (condition === undefined) continue;
      if (named.indexOf(feature) === named.lastIndexOf(feature)) {
        replacements.set(node, asOperand(node, condition));
        continue;
      }
      // Beside another operand of the same feature, a comparison would be tested on the same result as it.
      const name = names.get(feature) ?? unusedName(narrowing.nameFor(feature), compilation);
      if (!names.has(feature)) added.push([name, condition]);
      names.set(feature, name);
      replacements.set(node, name);
    }
    const above = added.length > 0 ? [text.insertDefines(statement, added)] : [];
    return [...above, ...editsFor(text, nodes, replacements)];
  };

  if (root.kind === 'task') {
    const [condition, last] = [narrowing.ofName(root.name), root.statements.at(-1)];
    if (condition === undefined || !last) return undefined;
    const define = unusedName(narrowing.nameFor(root.name), compilation);
    const added = `${text.newline.repeat(2)}define ${define}: where ${condition};`;
    return { edits: [insert(text.blockOf(last).end, added)], define, edited: [] };
  }
  // In file order, so that a new define stands above its first use.
  const changes = definesUnder(compilation, root)
    .flatMap(({ name, analyses }) => analyses.map((analysis) => ({ name, analysis })))
    .sort((a, b) => a.analysis.statement.start - b.analysis.statement.start)
    .map(({ name, analysis }) => ({ name, edits: inStatement(analysis) }))
    .filter(({ edits }) => edits.length > 0);
  const edited = [...new Set(changes.map(({ name }) => name))];
  return edited.length > 0
    ? { edits: changes.flatMap(({ edits }) => edits), define: root.name, edited }
    : undefined;
}

/** Wherever the define reads the feature, each result must also pass `test`, one comparison such as `F.section == "PLAN"`. */
export function narrowFeature(
  compilation: Compilation,
  define: Define,
  feature: string,
  test: string,
): NarrowingEdit | undefined {
  return narrowUses(compilation, define, {
    ofName: (name) => (name === feature ? test : undefined),
    afterMath: (name) => (name === feature ? `AND ${test}` : undefined),
    nameFor: () =>
      descriptiveName(
        parseResultLeaf(test)?.expression ?? { kind: 'text', value: test, start: 0, end: 0 },
        true,
      ),
  });
}
