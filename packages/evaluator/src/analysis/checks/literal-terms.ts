import { looksLikePattern } from '@nlpql/tasks';
import { warning } from '../../syntax/diagnostic.ts';
import { argumentNamed, taskCallsIn } from '../../tasks/task-calls.ts';
import { declaredValuesOf, textNodesIn } from '../../tasks/written-texts.ts';
import { excerpt } from '../../wording.ts';
import type { Check } from './check.ts';

export const literalTerms: Check = ({ file, catalog }) => {
  if (!catalog?.notes) return [];
  const inArguments = taskCallsIn(file).flatMap(({ task, entries }) =>
    entries.filter(({ key }) => argumentNamed(task, key.text)?.takes === 'termsets'),
  );
  return [...declaredValuesOf(file, 'termset').values(), ...inArguments.map(({ value }) => value)]
    .flatMap(textNodesIn)
    .filter(({ value }) => looksLikePattern(value))
    .map((term) => {
      const message = `"${excerpt(term.value)}" looks like a regular expression, but a term is matched exactly as it is written. Write each wording as a term of its own.`;
      return warning('term-like-pattern', term, message);
    });
};
