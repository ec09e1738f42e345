import { changeTo } from '../../../syntax/diagnostic.ts';
import type { PortabilityCheck } from '../../check.ts';
import { leavesUnfinished, tupleDefines } from '../../tuples.ts';

/** `Tuple {reading: T.value}`. A key in single quotes has the warning for those. */
export const tupleKey: PortabilityCheck = {
  code: 'claritynlp-tuple-key',
  find: (checked) =>
    tupleDefines(checked).flatMap(({ where, entries }) =>
      entries.flatMap(({ key }) => {
        const written = checked.text.slice(key);
        if (written !== key.text && !written.startsWith('"""')) return [];
        const quoted = JSON.stringify(key.text);
        const message = `${leavesUnfinished(where)}: it reads a key only in double quotes. Write ${quoted}.`;
        return [{ at: key, message, rewrite: changeTo(key, quoted) }];
      }),
    ),
};
