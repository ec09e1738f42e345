import { warning } from '../../syntax/diagnostic.ts';
import { nodesOf } from '../../syntax/walk.ts';
import type { Check } from './check.ts';

const DATE = /^(?:(?:19|20)\d\d([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2(?:19|20)\d\d)$/;

/** `2018-01-05` is a subtraction, which nobody who writes it means. */
export const noDates: Check = ({ analyses, file }) =>
  analyses
    .flatMap(({ folded }) => nodesOf(folded))
    .flatMap((node) => {
      const text = node.kind === 'number' ? file.source.slice(node.start, node.end) : '';
      if (node.kind !== 'number' || !DATE.test(text)) return [];
      const message = `${text} is arithmetic, and comes to ${Number(node.value.toPrecision(6))}. To test the day of a result, write A AFTER "2020-01-31".`;
      return [warning('date-as-arithmetic', node, message)];
    });
