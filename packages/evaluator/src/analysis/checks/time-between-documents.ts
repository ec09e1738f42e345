import { warning } from '../../syntax/diagnostic.ts';
import { nodesOf, unwrap } from '../../syntax/walk.ts';
import type { Check } from './check.ts';

const ONE_DAY = 'In Document context all the results of a document have the same day';

/** Days between results mean something only across a patient's documents. */
export const timeBetweenDocuments: Check = ({ analyses, context }) =>
  (context === 'document' ? analyses : [])
    .flatMap(({ folded }) => nodesOf(folded))
    .flatMap((node) => {
      if (node.kind === 'days' && node.count.value > 1) {
        const message = `${ONE_DAY}, so this matches no document. Use Patient context to count days.`;
        return [warning('time-in-document', node.operatorSpan, message)];
      }
      if (node.kind !== 'time') return [];
      const message =
        unwrap(node.right).kind === 'text'
          ? `${ONE_DAY}, so this keeps or drops whole documents.`
          : `${ONE_DAY}, so this compares each document only with itself. Use Patient context to compare days.`;
      return [warning('time-in-document', node.operatorSpan, message)];
    });
