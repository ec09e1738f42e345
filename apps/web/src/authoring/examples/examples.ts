import { withTasks } from './tasks.ts';

export interface Example {
  readonly title: string;
  /** The expression that it shows. */
  readonly expression: string;
  readonly source: string;
}

interface Outline {
  readonly title: string;
  readonly name: string;
  readonly note: string;
  readonly expression: string;
  /** Statements that stand before the final define. */
  readonly before?: string;
  readonly context?: 'Document';
}

const FEVER = 'define hasFever:\n  where Temperature.value >= 100.4;';

function example({ title, name, note, expression, before, context }: Outline): Example {
  const statements = [
    `phenotype "${title}" version "1";`,
    `context ${context ?? 'Patient'};`,
    before ?? (/\bhasFever\b/.test(expression) ? FEVER : undefined),
    `${note.replace(/^/gm, '// ')}\ndefine final ${name}:\n  where ${expression};\n`,
  ];
  return { title, expression, source: withTasks(statements.filter(Boolean).join('\n\n')) };
}

/** Each runs on the demo job. Every expression of the NLPQL reference is among them. */
export const EXAMPLES: readonly {
  readonly topic: string;
  readonly examples: readonly Example[];
}[] = [
  {
    topic: 'Logic: which findings a patient has',
    examples: [
      example({
        title: 'The reference’s 11 rows',
        name: 'hasSymptoms',
        before:
          '// The job holds hasFever from an earlier run, so it\n// needs no define here, as it would in ClarityNLP.',
        note: 'Patient 19054 has 3 fevers, 5 mentions of\ndyspnea and 6 of tachycardia: 11 rows.',
        expression: 'hasFever AND (hasDyspnea OR hasTachycardia)',
      }),
      example({
        title: 'Either of two findings',
        name: 'hasRigorsOrDyspnea',
        note: 'OR gives one row for each result.',
        expression: 'hasRigors OR hasDyspnea',
      }),
      example({
        title: 'Any of four findings',
        name: 'hasAnySymptom',
        note: 'The three ORs compile to a single OR4.',
        expression: 'hasRigors OR hasDyspnea OR hasTachycardia OR hasNausea',
      }),
      example({
        title: 'One finding from each pair',
        name: 'hasBoth',
        note: 'AND pairs its sides up, repeating the shorter.',
        expression: '(hasShock OR hasDyspnea) AND (hasTachycardia OR hasNausea)',
      }),
      example({
        title: 'Excluding patients',
        name: 'hasFeverAndNauseaOnly',
        note: 'NOT takes away: it keeps the patients on its\nleft who are not also on its right.',
        expression: '(hasFever AND hasNausea) NOT (hasRigors OR hasDyspnea)',
      }),
    ],
  },
  {
    topic: 'Math: tests on a measured value',
    examples: [
      example({
        title: 'Fever',
        name: 'hasFever',
        note: 'Drag the threshold on the Cohort tab.',
        expression: 'Temperature.value >= 100.4',
      }),
      example({
        title: 'A size within a range',
        name: 'isMidSized',
        note: 'One and the same measurement must pass both.',
        expression: '(Meas.dimension_X > 5) AND (Meas.dimension_X < 20)',
      }),
      example({
        title: 'Arithmetic',
        name: 'isRoundReading',
        note: '% is the remainder: 100 and 101 pass.',
        expression: '(0 == Temperature.value % 20) OR (1 == Temperature.value % 20)',
      }),
      example({
        title: 'A threshold in centimetres',
        name: 'isLarge',
        note: 'Sizes are in millimetres. The literals are\nfolded into one number.',
        expression: 'LesionMeasurement.dimension_X >= 2.5 * 10',
      }),
    ],
  },
  {
    topic: 'Mixed: values and findings together',
    examples: [
      example({
        title: 'A temperature with symptoms',
        name: 'hasSymptoms',
        note: 'The comparison becomes m0, then joins the logic.',
        expression: '(Temperature.value >= 100.4) AND (hasDyspnea OR hasTachycardia)',
      }),
      example({
        title: 'A lesion or a fever',
        name: 'hasLesionOrFever',
        note: 'Two features make two math subexpressions.',
        expression: '(LesionMeasurement.dimension_X >= 10) OR (Temperature.value >= 100.4)',
      }),
      example({
        title: 'Fever, symptoms and a large lesion',
        name: 'hasAllThree',
        note: 'The Cohort tab shows who drops out at each step.',
        expression:
          'Temperature.value >= 100.4 AND (hasRigors OR hasNausea) AND (LesionMeasurement.dimension_X >= 15)',
      }),
    ],
  },
  {
    topic: 'Time and counts: when, and how often',
    examples: [
      example({
        title: 'Findings within two days',
        name: 'feverWithSymptom',
        note: 'AND would take a fever in one year and dyspnea\nin another. A window of days does not.',
        expression: 'hasFever WITHIN 2 DAYS OF (hasDyspnea OR hasTachycardia)',
      }),
      example({
        title: 'A first episode',
        name: 'firstShock',
        note: 'Shock that comes after no other shock.',
        expression: 'hasShock NOT AFTER hasShock',
      }),
      example({
        title: 'A clear year before a new episode',
        name: 'newShock',
        note: 'From 1 day, so that two mentions on the same\nday do not rule each other out.',
        expression: 'hasShock NOT WITHIN 1 TO 365 DAYS AFTER hasShock',
      }),
      example({
        title: 'Two values 90 days apart',
        name: 'persistentLesion',
        before: 'define hasLesion:\n  where LesionMeasurement.dimension_X >= 10;',
        note: 'A lesion of 10 mm or more, seen again 90 days\nto a year later.',
        expression: 'hasLesion WITHIN 90 TO 365 DAYS AFTER hasLesion',
      }),
      example({
        title: 'Two of three signs',
        name: 'twoSigns',
        note: 'Any two will do, at any time.',
        expression: 'AT LEAST 2 OF (hasFever, hasTachycardia, hasDyspnea)',
      }),
    ],
  },
  {
    topic: 'Further',
    examples: [
      example({
        title: 'Sepsis screen, built from defines',
        name: 'possibleSepsis',
        before: `${FEVER}\n\ndefine isUnstable:\n  where hasShock OR hasTachycardia;\n\ndefine hasGutUpset:\n  where hasNausea OR hasVomiting;`,
        note: 'Put the cursor in any define to see its answer.',
        expression: '(hasFever AND isUnstable) NOT hasGutUpset',
      }),
      example({
        title: 'Findings in the same note',
        name: 'sameNote',
        context: 'Document',
        note: 'Results are grouped by note, not by patient.',
        expression: 'hasFever AND hasTachycardia',
      }),
      example({
        title: 'Names run together',
        name: 'hasBoth',
        note: 'The name is split, with a warning and a fix.',
        expression: 'hasRigorsANDhasDyspnea',
      }),
    ],
  },
];
