import type { ObjectEntry, SourceFile } from '../../../syntax/tree.ts';
import { itemsOf, textOf } from '../../../tasks/argument-values.ts';
import { taskCallsIn } from '../../../tasks/task-calls.ts';
import { declaredValuesOf, noteChoicesIn } from '../../../tasks/written-texts.ts';
import type { Difference, PortabilityCheck } from '../../check.ts';
import { argumentsOf } from '../../declarations.ts';

const isQuery = ({ key }: ObjectEntry): boolean => /^(?:filter_)?query$/.test(key.text);

/** ClarityNLP pools the sets' lists by kind. That is their union only if all are of one kind. */
function pooledSets(file: SourceFile): Difference[] {
  const declared = declaredValuesOf(file, 'documentset');
  return taskCallsIn(file)
    .flatMap(({ entries }) => entries.filter(({ key }) => /^documentsets?$/.test(key.text)))
    .flatMap(({ value }) => {
      const sets = [
        ...new Set(itemsOf(value).flatMap((item) => declared.get(textOf(file, item) ?? '') ?? [])),
      ];
      const choices = sets.map((set) => noteChoicesIn(set).map(({ choice }) => choice));
      const alike = new Set(choices.flat()).size === 1 && choices.every(({ length }) => length > 0);
      if (sets.length < 2 || (alike && !sets.flatMap(argumentsOf).some(isQuery))) return [];
      const message =
        'ClarityNLP will read other notes: it does not take the union of these document sets, but requires their types, tags and sources together, and keeps only the first query.';
      return [{ at: value, message }];
    });
}

function listedQueries(file: SourceFile): Difference[] {
  return [...declaredValuesOf(file, 'documentset').values()]
    .flatMap(argumentsOf)
    .filter(({ key, value }) => key.text === 'query' && value.kind === 'list')
    .map(({ value }) => ({
      at: value,
      message:
        'ClarityNLP will fail on this document set: its query must be one text, and not a list.',
    }));
}

export const documentSets: PortabilityCheck = {
  code: 'claritynlp-document-sets',
  find: ({ compilation: { file } }) => [...pooledSets(file), ...listedQueries(file)],
};
