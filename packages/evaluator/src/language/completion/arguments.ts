import { SECTION_NAMES, taskNamed, TASKS } from '@nlpql/tasks';
import type { TaskArgument } from '@nlpql/tasks';
import type { Compilation } from '../../plan/compile.ts';
import { isBareKey } from '../../portability/vocabulary.ts';
import type { Token } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/quoting.ts';
import { argumentNamed } from '../../tasks/task-calls.ts';
import { occurrencesIn } from '../occurrences.ts';

import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';

/** What any of ClarityNLP's tasks takes. */
const COMMON_KEYS = ['termset', 'documentset', 'cohort'];

/** Short, or the editor would cut the argument's name. The hover explains it. */
const TAKES: Readonly<Record<TaskArgument['takes'], string>> = {
  termsets: 'termsets',
  documentsets: 'document sets',
  cohort: 'a cohort',
  number: 'number',
  boolean: 'true/false',
  text: 'text',
  texts: 'list of texts',
};

export function openBrackets(tokens: readonly Token[]): string[] {
  const open: string[] = [];
  for (const { kind, text } of tokens) {
    if (kind !== 'punctuation') continue;
    if ('([{'.includes(text)) open.push(text);
    else if (')]}'.includes(text)) open.pop();
  }
  return open;
}

export function keysIn(body: readonly Token[]): string[] {
  return body
    .filter((_, i) => body[i + 1]?.text === ':')
    .map(({ text }) => text.replace(/["']/g, ''));
}

export function startsKey(body: readonly Token[]): boolean {
  return openBrackets(body).at(-1) === '{' && ['{', ','].includes(body.at(-1)?.text ?? '');
}

/** What can follow `body`, a task's call up to the cursor. */
export function inArguments(compilation: Compilation, body: readonly Token[]): Suggestion[] {
  const task = taskNamed(body[body.findIndex(({ text }) => text === '(') - 1]?.text ?? '');
  const keys = keysIn(body);
  if (startsKey(body)) {
    if (!task)
      return COMMON_KEYS.filter((key) => !keys.includes(key)).map((key) =>
        suggest('argument', key),
      );
    const given = new Set(keys.map((key) => argumentNamed(task, key)));
    return TASKS[task].arguments
      .filter((argument) => !given.has(argument))
      .map(({ name, takes }) => ({
        ...suggest('argument', name, TAKES[takes]),
        text: isBareKey(name) ? name : quote(name),
      }));
  }
  const key = keys.at(-1);
  if (key === undefined || ![':', '[', ','].includes(body.at(-1)?.text ?? '')) return [];
  const argument = task && argumentNamed(task, key);
  if (argument?.takes === 'boolean') return ['true', 'false'].map((word) => suggest('value', word));
  if (argument?.name === 'sections')
    return SECTION_NAMES.map((name) => suggest('value', quote(name)));
  return occurrencesIn(compilation)
    .filter(({ declares, space }) => declares && key.replace(/[s12]$/, '').endsWith(space))
    .map(({ name, space }) => suggest('declaration', name, space));
}
