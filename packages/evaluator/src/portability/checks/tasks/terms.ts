import type { TaskName } from '@nlpql/tasks';
import type { TextNode } from '../../../syntax/tree.ts';
import { itemsOf, textOf } from '../../../tasks/argument-values.ts';
import { taskCallsIn } from '../../../tasks/task-calls.ts';
import { declaredValuesOf, textNodesIn } from '../../../tasks/written-texts.ts';
import { excerpt } from '../../../wording.ts';
import type { PortabilityCheck } from '../../check.ts';

/** Signs whose meaning in a pattern changes what is found. A full stop still matches itself. */
const PATTERN_SIGN = /[\\|()[\]{}*+?^$]/;

function troubleWith(term: string, task: TaskName, hasEnumList: boolean): string | undefined {
  const shown = `"${excerpt(term)}"`;
  if (task === 'TermProximityTask') {
    return /\S\s+\S/.test(term)
      ? `ClarityNLP will never match ${shown}: its ${task} takes single words.`
      : undefined;
  }
  const readsValues = task === 'ValueExtraction' || task === 'MeasurementFinder';
  if (readsValues && /[^ -~\s]/.test(term)) {
    return `ClarityNLP will never match ${shown}: its ${task} first deletes accents and other characters beyond ASCII from the note.`;
  }
  if (hasEnumList || !PATTERN_SIGN.test(term)) return undefined;
  return !readsValues && term.includes('|')
    ? `ClarityNLP's ${task} will fail on the | in ${shown}.`
    : `ClarityNLP will read ${shown} as a regular expression. Here it is literal text.`;
}

/** Terms that ClarityNLP's task will not read as they are written. */
export const terms: PortabilityCheck = {
  code: 'claritynlp-term',
  find: ({ compilation: { file } }) => {
    const declared = declaredValuesOf(file, 'termset');
    const troubles = new Map<TextNode, string>();
    const seen = new Set<string>();
    for (const { task, entries } of taskCallsIn(file)) {
      const hasEnumList = entries.some(({ key }) => key.text === 'enum_list');
      const items = entries
        .filter(({ key }) => /^termset[s12]?$/.test(key.text))
        .flatMap(({ value }) => itemsOf(value));
      for (const item of items) {
        const termset = declared.get(textOf(file, item) ?? '');
        const use = `${task} ${hasEnumList} ${(termset ?? item).start}`;
        if (seen.has(use)) continue;
        seen.add(use);
        for (const node of textNodesIn(termset ?? item)) {
          const written = termset ? [node.value] : node.value.split(',').map((term) => term.trim());
          const [trouble] = written.flatMap((term) => troubleWith(term, task, hasEnumList) ?? []);
          if (trouble) troubles.set(node, trouble);
        }
      }
    }
    return [...troubles].map(([at, message]) => ({ at, message }));
  },
};
