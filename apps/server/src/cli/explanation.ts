import { asRun, piecesText, printPipeline, stagesOf } from '@nlpql/evaluator';
import type {
  AsRun,
  Compilation,
  Define,
  ExpressionType,
  Piece,
  Pipeline,
  Stages,
  Target,
} from '@nlpql/evaluator';

interface StepExplanation {
  readonly name: string;
  readonly type: 'math' | 'logic';
  readonly text: string;
  readonly minimal: string;
  readonly explicit?: string;
  readonly postfix: string[];
  readonly nary?: string[];
  readonly pipeline?: Pipeline;
}

interface ExpressionExplanation {
  readonly tokens: { text: string; role: string }[];
  readonly parenthesised: string;
  readonly folded: string;
  readonly checked: string;
  readonly type: ExpressionType;
  readonly substituted?: string;
  readonly steps: StepExplanation[];
}

export interface DefineExplanation {
  readonly name: string;
  readonly type?: ExpressionType;
  readonly final: boolean;
  /** More than one when the name is defined more than once. */
  readonly expressions: ExpressionExplanation[];
  readonly asRun?: AsRun;
}

const words = (pieces: readonly Piece[]): string[] => pieces.map(({ text }) => text);

function explainStages(stages: Stages): ExpressionExplanation {
  return {
    tokens: stages.tokens.map(({ text, role }) => ({ text, role })),
    parenthesised: piecesText(stages.mnemonic),
    folded: piecesText(stages.folded),
    checked: piecesText(stages.checked),
    type: stages.type,
    substituted: stages.substituted && piecesText(stages.substituted),
    steps: stages.subexpressions.map(
      ({ name, type, text, minimal, explicit, postfix, nary, pipeline }) => ({
        name,
        type,
        text: piecesText(text),
        minimal: piecesText(minimal),
        explicit: explicit && piecesText(explicit),
        postfix: words(postfix),
        nary: nary && words(nary),
        pipeline,
      }),
    ),
  };
}

export function explainDefine(
  { file }: Compilation,
  define: Define,
  target: Target,
): DefineExplanation {
  const { name, type, final, analyses, clause } = define;
  return {
    name,
    type,
    final,
    expressions: analyses.map((analysis) => explainStages(stagesOf(file, analysis, target))),
    asRun: clause && asRun(clause, target, `${target.context.toUpperCase()}_ID`),
  };
}

function line(indent: string, label: string, value: string | undefined): string[] {
  return value === undefined ? [] : [`${(indent + label).padEnd(18)}${value}`];
}

function block(indent: string, label: string, pipeline: Pipeline | undefined): string[] {
  if (!pipeline) return [];
  return [
    indent + label,
    printPipeline(pipeline, { dialect: 'mongosh' }).replace(/^/gm, `${indent}  `),
  ];
}

function stepLines(step: StepExplanation): string[] {
  return [
    '',
    `  ${step.name} (${step.type}): ${step.text}`,
    ...line('    ', 'Minimal', step.minimal),
    ...line('    ', 'Explicit', step.explicit),
    ...line('    ', 'Postfix', step.postfix.join(' ')),
    ...line('    ', 'N-ary', step.nary?.join(' ')),
    ...block(
      '    ',
      'Step by step (an illustration, without the guards for messy values)',
      step.pipeline,
    ),
  ];
}

export function explanationText({
  name,
  final,
  expressions,
  asRun: sent,
}: DefineExplanation): string {
  const stages = expressions.flatMap((each) => [
    ...line('  ', 'Tokens', each.tokens.map(({ text }) => text).join('  ')),
    ...line('  ', 'Parenthesised', each.parenthesised),
    ...line('  ', 'Folded', each.folded),
    ...line('  ', 'Checked', each.checked),
    ...line('  ', 'Type', each.type),
    ...line('  ', 'Substituted', each.substituted),
    ...each.steps.flatMap(stepLines),
    '',
  ]);
  return [
    `define ${final ? 'final ' : ''}${name}`,
    ...stages,
    ...block('  ', 'As run: the cohort', sent?.cohort),
    ...(sent?.labels.map(({ label, leaf }) => `    // ${label} is ${leaf}`) ?? []),
    ...block('  ', 'As run: the evidence', sent?.evidence),
    '',
  ].join('\n');
}
