import type { Analysis } from '../analysis/analyse.ts';
import type { ExpressionType } from '../analysis/classify.ts';
import { foldLiterals } from '../analysis/fold-literals.ts';
import { cohortPipeline } from '../mongo/cohort.ts';
import { evidencePipeline } from '../mongo/evidence.ts';
import { labelling } from '../mongo/labels.ts';
import type { Pipeline, Target } from '../mongo/pipeline.ts';
import { stepwiseLogicPipeline, stepwiseMathPipeline } from '../mongo/stepwise.ts';
import { resultLeavesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import { formulaLeaves, formulaOf } from '../plan/formula.ts';
import { postfixOf } from '../plan/postfix.ts';
import { explicitForm, substitute } from '../plan/substitute.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Diagnostic, Span } from '../syntax/diagnostic.ts';
import { printPieces } from '../syntax/print.ts';
import type { Piece } from '../syntax/print.ts';
import type { Expression, SourceFile } from '../syntax/tree.ts';
import { expressionTokens } from './expression-tokens.ts';

/** A simple math or simple logic expression, on its way to the reference's pipeline. */
export interface Subexpression extends Span {
  /** `m0`, `m1`, ..., or the define's name for the last. */
  readonly name: string;
  readonly type: 'math' | 'logic';
  readonly text: readonly Piece[];
  /** Without unnecessary parentheses. */
  readonly minimal: readonly Piece[];
  /** Math only. */
  readonly explicit?: readonly Piece[];
  readonly postfix: readonly Piece[];
  /** Logic only: the postfix with n-ary `AND` and `OR`. */
  readonly nary?: readonly Piece[];
  /** The reference's own pipeline, an illustration. Absent with an error, and for time. */
  readonly pipeline?: Pipeline;
}

/** Each stage of compiling one expression. Half-typed text has them too, with `?` for its gaps. */
export interface Stages {
  readonly tokens: readonly Piece[];
  /** Fully parenthesised, with mnemonics for operators. */
  readonly mnemonic: readonly Piece[];
  /** The same with its literals folded. */
  readonly folded: readonly Piece[];
  /** The same after the validity checks, with run-together names split. */
  readonly checked: readonly Piece[];
  /** What the validity checks found. */
  readonly diagnostics: readonly Diagnostic[];
  readonly valid: boolean;
  readonly type: ExpressionType;
  /** Mixed only: the expression with `m0`, `m1`, ... in place of its math. */
  readonly substituted?: readonly Piece[];
  /** In the order they are evaluated. */
  readonly subexpressions: readonly Subexpression[];
}

const written = (node: Expression): Piece[] => printPieces(node, { parentheses: 'written' });
const minimal = (node: Expression): Piece[] => printPieces(node, { parentheses: 'minimal' });
const mnemonic = (node: Expression): Piece[] =>
  printPieces(node, { parentheses: 'full', mnemonics: true });

export function stagesOf(file: SourceFile, analysis: Analysis, target: Target): Stages {
  const { type, valid, statement } = analysis;
  const name = statement.name?.text ?? '';
  const subexpressions = analysis.maths.map(({ alias, feature, node }): Subexpression => {
    const explicit = explicitForm(node, feature);
    return {
      name: type === 'math' ? name : alias,
      type: 'math',
      text: written(type === 'math' ? analysis.folded : node),
      minimal: minimal(node),
      explicit: written(explicit),
      postfix: postfixOf(explicit, 'math'),
      pipeline: valid ? stepwiseMathPipeline(target, feature, node) : undefined,
      ...spanOf(node),
    };
  });
  const logic = substitute(analysis);
  if (type !== 'math') {
    subexpressions.push({
      name,
      type: 'logic',
      text: written(logic),
      minimal: minimal(logic),
      postfix: postfixOf(logic, 'logic'),
      nary: postfixOf(logic, 'n-ary'),
      pipeline: valid ? stepwiseLogicPipeline(target, logic) : undefined,
      ...spanOf(logic),
    });
  }
  return {
    tokens: expressionTokens(file, statement),
    mnemonic: mnemonic(analysis.written),
    folded: mnemonic(foldLiterals(analysis.written).expression),
    checked: mnemonic(analysis.folded),
    diagnostics: analysis.diagnostics,
    valid,
    type,
    substituted: type === 'mixed' ? written(logic) : undefined,
    subexpressions,
  };
}

/** The most results that one query fetches for the evidence of a patient or document. */
export const EVIDENCE_BATCH = 2000;

/** Exactly what the server sends to MongoDB. */
export interface AsRun {
  /** Finds the cohort. */
  readonly cohort: Pipeline;
  /** Fetches the evidence of the given patient or document. */
  readonly evidence: Pipeline;
  /** What `m0`, `m1`, ... stand for in them. */
  readonly labels: readonly { readonly label: string; readonly leaf: string }[];
}

export function asRun(clause: Clause, target: Target, group: string): AsRun {
  const leaves = resultLeavesOf(clause);
  const slice = { offset: 0, limit: EVIDENCE_BATCH };
  return {
    cohort: cohortPipeline(target, { where: formulaOf(clause) }),
    evidence: evidencePipeline(target, leaves, [group], { slice }),
    labels: [...labelling(formulaLeaves(formulaOf(clause))).labels]
      .map(([leaf, label]) => ({ label, leaf }))
      .filter(({ label, leaf }) => label !== leaf),
  };
}
