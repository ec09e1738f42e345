import { spanOf } from '../../../syntax/diagnostic.ts';
import { calleeOf, itemsOf } from '../../../tasks/argument-values.ts';
import { declaredValuesOf } from '../../../tasks/written-texts.ts';
import type { PortabilityCheck } from '../../check.ts';

/** `termset Words: [Clarity.Plurals("mass")]` */
export const macros: PortabilityCheck = {
  code: 'claritynlp-macro',
  find: ({ compilation }) =>
    [...declaredValuesOf(compilation.file, 'termset').values()].flatMap((terms) => {
      const call = itemsOf(terms).find((item) => item.kind === 'call');
      if (!call) return [];
      const message = `ClarityNLP will lose terms: running a file does not expand ${calleeOf(call)}. Send the file through its nlpql_expander first, or write the terms out.`;
      return [{ at: spanOf(call.names[0] ?? call, call.names.at(-1)), message }];
    }),
};
