import {
  COMMON_ARGUMENTS,
  COMMON_FIELDS,
  CONTEXT_FIELDS,
  TERMSET,
  VOCABULARY_ARGUMENTS,
} from './common-arguments.ts';
import type { TaskArgument, TaskField } from './task.ts';

export const VALUE_ARGUMENTS: readonly TaskArgument[] = [
  TERMSET,
  { name: 'minimum_value', takes: 'number', summary: 'The least value to keep. Default 0.' },
  {
    name: 'maximum_value',
    takes: 'number',
    summary: 'The greatest value to keep. Default 10,000.',
  },
  {
    name: 'enum_list',
    takes: 'texts',
    summary: 'Words to find in place of numbers. Bounds do not apply.',
  },
  {
    name: 'values_before_terms',
    takes: 'boolean',
    summary: 'With `enum_list`, looks before the term. Default false.',
  },
  {
    name: 'denom_only',
    takes: 'boolean',
    summary: 'Takes the 80 of 120/80, and not the 120. Default false.',
  },
  ...COMMON_ARGUMENTS,
  ...VOCABULARY_ARGUMENTS,
];

export const VALUE_FIELDS: readonly TaskField[] = [
  {
    name: 'value',
    holds: 'number',
    summary: "The number, a range's first end, or the `enum_list` word.",
  },
  { name: 'value1', holds: 'number', summary: 'The same as `value`.' },
  { name: 'value2', holds: 'number', summary: "A range's second end." },
  { name: 'min_value', holds: 'number', summary: 'The lesser of `value` and `value2`.' },
  { name: 'max_value', holds: 'number', summary: 'The greater of `value` and `value2`.' },
  {
    name: 'condition',
    holds: 'text',
    summary: 'How the note relates the term to the value.',
    values: [
      'EQUAL',
      'APPROX',
      'LESS_THAN',
      'LESS_THAN_OR_EQUAL',
      'GREATER_THAN',
      'GREATER_THAN_OR_EQUAL',
      'RANGE',
      'FRACTION_RANGE',
    ],
  },
  { name: 'unit', holds: 'text', summary: 'The unit as written. Values are not converted.' },
  { name: 'term', holds: 'text', summary: 'The term, as the termset spells it.' },
  { name: 'text', holds: 'text', summary: 'The term and its value, as the note has them.' },
  { name: 'values_before_terms', holds: 'boolean', summary: "The task's argument." },
  ...CONTEXT_FIELDS,
  ...COMMON_FIELDS,
];
