import type { TaskArgument, TaskField } from './task.ts';

export const TERMSET: TaskArgument = {
  name: 'termset',
  takes: 'termsets',
  required: true,
  summary: 'The termsets to look for. Terms are literal text, and match whole words.',
};

export const COMMON_ARGUMENTS: readonly TaskArgument[] = [
  {
    name: 'documentset',
    takes: 'documentsets',
    summary: 'Reads only the notes in any of these document sets. By default, all notes.',
  },
  {
    name: 'excluded_termset',
    takes: 'termsets',
    summary: 'Drops a match that lies within one of these terms: "shock" in "shock wave".',
  },
  {
    name: 'sections',
    takes: 'texts',
    summary: 'Keeps only matches under these headings. By default, all.',
  },
  { name: 'case_sensitive', takes: 'boolean', summary: 'Letter case must match. Default false.' },
  {
    name: 'cohort',
    takes: 'cohort',
    summary: "Reads only this cohort's patients.",
  },
  { name: 'code', takes: 'text', summary: 'Copied to each result as `concept_code`.' },
  {
    name: 'code_system',
    takes: 'text',
    summary: 'Copied to each result as `concept_code_system`.',
  },
  { name: 'display_name', takes: 'text', summary: "The results' name. By default, the define's." },
];

export const VOCABULARY_ARGUMENTS: readonly TaskArgument[] = [
  ...['synonyms', 'descendants', 'ancestors'].map((names): TaskArgument => ({
    name: `include_${names}`,
    takes: 'boolean',
    summary: `In ClarityNLP, adds the terms' ${names} from OMOP. Here only the written terms match.`,
  })),
  {
    name: 'vocabulary',
    takes: 'text',
    summary: 'In ClarityNLP, the OMOP vocabulary. Unused here.',
  },
];

export const COMMON_FIELDS: readonly TaskField[] = [
  { name: 'sentence', holds: 'text', summary: 'The sentence, exactly as the note has it.' },
  {
    name: 'section',
    holds: 'text',
    summary: 'The heading above it, such as `FAMILY_HISTORY`, or `UNKNOWN`.',
  },
  { name: 'start', holds: 'number', summary: 'Where the match starts in the sentence, from 0.' },
  { name: 'end', holds: 'number', summary: 'Where the match ends in the sentence.' },
  { name: 'note_start', holds: 'number', summary: 'Where the match starts in the note, from 0.' },
  { name: 'note_end', holds: 'number', summary: 'Where the match ends in the note.' },
];

export const CONTEXT_FIELDS: readonly TaskField[] = [
  {
    name: 'negation',
    holds: 'text',
    summary: 'Whether the note affirms, denies or doubts it.',
    values: ['Affirmed', 'Negated', 'Possible'],
  },
  {
    name: 'experiencer',
    holds: 'text',
    summary: 'Whether it is about the patient or someone else.',
    values: ['Patient', 'Other'],
  },
  {
    name: 'cues',
    holds: 'list',
    summary: 'The words that decided the context, with their places.',
  },
];
