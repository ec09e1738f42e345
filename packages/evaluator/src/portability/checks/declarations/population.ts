import { fix } from '../../../syntax/diagnostic.ts';
import { REJECTS } from '../../check.ts';
import type { PortabilityCheck } from '../../check.ts';
import { soundStatements } from '../../declarations.ts';

/** `population Adults;` is in ClarityNLP's grammar, but nothing there handles it. */
export const population: PortabilityCheck = {
  code: 'claritynlp-population',
  find: (checked) =>
    soundStatements(checked)
      .filter(({ kind }) => kind === 'population')
      .map((at) => ({
        at,
        message: `${REJECTS}: it does not support population. Remove the statement; it has no effect in the workbench.`,
        rewrite: fix('Remove the statement', checked.text.removeKeepingComments(at)),
      })),
};
