import type { DefineStatement } from '../../syntax/tree.ts';
import { listed } from '../../wording.ts';
import type { PortabilityCheck, Rewrite } from '../check.ts';
import type { Scope } from '../scope.ts';
import type { Site } from '../site.ts';

/** Tasks run first wherever they stand, so only expressions count. */
function statementsBelow({ defines }: Scope, name: string, site: Site): DefineStatement[] {
  if (name === site.define.name) return [];
  return (defines.get(name)?.analyses ?? [])
    .map(({ statement }) => statement)
    .filter(({ start }) => start > site.statement.start);
}

/** Moves up whatever the site rests on, each define after those it uses. */
function moveUp(scope: Scope, site: Site, names: readonly string[]): Rewrite {
  const { text, defines } = scope;
  const seen = new Set<string>();
  const moved: DefineStatement[] = [];
  const visit = (name: string): void => {
    const below = seen.has(name) ? [] : statementsBelow(scope, name, site);
    if (below.length === 0) return;
    seen.add(name);
    defines.get(name)?.uses.forEach(visit);
    moved.push(...below);
  };
  names.forEach(visit);
  const blocks = moved.map((statement) => text.blockOf(statement));
  const above = text.insertAbove(
    site.statement,
    blocks.map((block) => text.slice(block)),
  );
  const what = names.length > 3 ? 'the defines it uses' : listed(names, 'and');
  return {
    title: `Move ${what} above ${site.define.name}`,
    edits: [above, ...blocks.map((block) => text.remove(block))],
    claims: [site.define.name, ...seen],
  };
}

/** ClarityNLP evaluates expressions from the top of the file down. */
export const defineOrder: PortabilityCheck = {
  code: 'claritynlp-define-order',
  find: (scope) =>
    scope.sites.flatMap((site) => {
      const early = site.nodes
        .flatMap((node) => ('feature' in node ? [node.feature] : []))
        .filter(({ text }) => statementsBelow(scope, text, site).length > 0);
      if (early.length === 0) return [];
      const rewrite = moveUp(scope, site, [...new Set(early.map(({ text }) => text))]);
      return early.map((at) => ({
        at,
        message: `ClarityNLP will find no ${at.text} results here, and report no error: it works from the top of the file down, and ${at.text} is defined below. Move it up.`,
        rewrite,
      }));
    }),
};
