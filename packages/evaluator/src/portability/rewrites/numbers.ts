import { changeTo } from '../../syntax/diagnostic.ts';
import type { Finding } from '../check.ts';
import type { Scope } from '../scope.ts';
import { numberText } from '../words.ts';

/** A finding for each number whose spelling matches, with the plain spelling as its fix. */
export function findNumbers({ sites, text }: Scope, spelling: RegExp, trouble: string): Finding[] {
  return sites
    .flatMap(({ nodes }) => nodes)
    .flatMap((node) => {
      if (node.kind !== 'number' || !spelling.test(text.slice(node))) return [];
      const plain = numberText(node.value);
      return [{ at: node, message: `${trouble} Write ${plain}.`, rewrite: changeTo(node, plain) }];
    });
}
