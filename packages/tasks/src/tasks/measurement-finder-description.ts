import { COMMON_FIELDS, CONTEXT_FIELDS } from './common-arguments.ts';
import type { TaskField } from './task.ts';

export const UNITS = ['MILLIMETERS', 'SQUARE_MILLIMETERS', 'CUBIC_MILLIMETERS'] as const;

export const SIZE_FIELDS: readonly TaskField[] = [
  {
    name: 'dimension_X',
    holds: 'number',
    summary: "The first dimension in mm, or a range's first end.",
  },
  {
    name: 'dimension_Y',
    holds: 'number',
    summary: "The second dimension in mm, or a range's second end.",
  },
  { name: 'dimension_Z', holds: 'number', summary: 'The third dimension in mm.' },
  {
    name: 'max_value',
    holds: 'number',
    summary: 'The greatest of the dimensions, or of a list, in mm.',
  },
  {
    name: 'min_value',
    holds: 'number',
    summary: 'The least of the dimensions, or of a list, in mm.',
  },
  { name: 'value', holds: 'number', summary: 'The same as `dimension_X`.' },
  { name: 'value1', holds: 'list', summary: 'The numbers of a list such as "2, 3 and 5 cm".' },
  { name: 'value2', holds: 'text', summary: 'Always empty.' },
  { name: 'units', holds: 'text', summary: 'What the numbers are in.', values: UNITS },
  { name: 'unit', holds: 'text', summary: 'The unit as written.' },
  {
    name: 'condition',
    holds: 'text',
    summary: 'Whether it is a range.',
    values: ['EQUAL', 'RANGE'],
  },
  {
    name: 'temporality',
    holds: 'text',
    summary: 'Whether the wording points to an earlier size.',
    values: ['CURRENT', 'PREVIOUS'],
  },
  { name: 'text', holds: 'text', summary: 'The size, as the note has it.' },
  { name: 'term', holds: 'text', summary: 'The terms that it belongs to.' },
  { name: 'meas_object', holds: 'text', summary: 'The thing measured.' },
  { name: 'location', holds: 'list', summary: 'Where in the body, if the sentence says.' },
  ...CONTEXT_FIELDS,
  ...COMMON_FIELDS,
];
