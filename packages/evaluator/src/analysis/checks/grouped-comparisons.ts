import { fix, insert, replace, spanOf, warning } from '../../syntax/diagnostic.ts';
import type { Diagnostic, Fix } from '../../syntax/diagnostic.ts';
import type { Expression } from '../../syntax/tree.ts';
import { nodesOf, operandsOf, unwrap } from '../../syntax/walk.ts';
import type { Analysis } from '../analyse.ts';
import type { Check } from './check.ts';

/** Moves the later comparisons beside the first, and puts parentheses round them all. */
function regroup(source: string, run: readonly Expression[], parts: readonly Expression[]): Fix {
  const first = run.findIndex((operand) => operand === parts[0]);
  const adjacent = parts.filter((part, i) => run[first + i] === part);
  const moved = parts.slice(adjacent.length);
  const tail = moved.map(({ start, end }) => ` AND ${source.slice(start, end)}`).join('');
  return fix(
    'Test them on one result',
    insert(run[first]?.start ?? 0, '('),
    insert(adjacent.at(-1)?.end ?? 0, `${tail})`),
    ...moved.map((part) =>
      replace({ start: run[run.indexOf(part) - 1]?.end ?? 0, end: part.end }, ''),
    ),
  );
}

function separated({ folded, maths }: Analysis, source: string): Diagnostic[] {
  const features = new Map<Expression, string>(maths.map(({ node, feature }) => [node, feature]));
  const diagnostics: Diagnostic[] = [];
  const seen = new Set<Expression>(maths.flatMap(({ node }) => nodesOf(node)));
  for (const node of nodesOf(folded)) {
    if (node.kind !== 'binary' || node.operator !== 'AND' || seen.has(node)) continue;
    for (
      let link: Expression = node;
      link.kind === 'binary' && link.operator === 'AND';
      link = link.left
    ) {
      seen.add(link);
    }
    const run = operandsOf(node, 'AND', (each) => each.kind === 'paren' || features.has(each));
    const byFeature = new Map<string, Expression[]>();
    for (const operand of run) {
      const feature = features.get(unwrap(operand));
      if (feature === undefined) continue;
      if (!byFeature.get(feature)?.push(operand)) byFeature.set(feature, [operand]);
    }
    for (const [feature, parts] of byFeature) {
      const [first, second] = parts;
      if (!first || !second) continue;
      const message = `Different ${feature} results can satisfy these comparisons. To test them on one result, put them in parentheses together.`;
      const at = spanOf(first, parts.at(-1));
      diagnostics.push(warning('separate-comparisons', at, message, regroup(source, run, parts)));
    }
  }
  return diagnostics;
}

/** In `A AND L.x > 15 AND L.x < 30` two different lesions will do, which is seldom meant. */
export const groupedComparisons: Check = ({ analyses, file }) =>
  analyses.flatMap((analysis) =>
    analysis.maths.length > 1 ? separated(analysis, file.source) : [],
  );
