import { operatorWords } from '../../syntax/time-words.ts';
import type { PortabilityCheck } from '../check.ts';

/** `A WITHIN 2 DAYS OF B`, `A ON AT LEAST 2 DAYS` */
export const time: PortabilityCheck = {
  code: 'claritynlp-time',
  find: ({ extended }) =>
    extended
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) => {
        if (node.kind !== 'time' && node.kind !== 'days') return [];
        const message = `ClarityNLP cannot run ${operatorWords(node)}: time is the workbench's addition to NLPQL. Run this define here; nlpql run --write stores its rows where ClarityNLP's viewer finds them.`;
        return [{ at: node.operatorSpan, message }];
      }),
};
