import { LIMITS } from '../limits.ts';
import { Cursor } from '../syntax/cursor.ts';
import { changeTo, error, spanOf, warning } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { needlessUnit } from '../syntax/expression-slips.ts';
import { isName } from '../syntax/lexer.ts';
import type { Token } from '../syntax/lexer.ts';
import { isLogic } from '../syntax/operators.ts';
import { parseExpression, tooManyOperands } from '../syntax/parse-expression.ts';
import { quote } from '../syntax/quoting.ts';
import type { Expression, FeatureNode, FieldNode, Name } from '../syntax/tree.ts';
import { childrenOf, nodesOf, rewrite } from '../syntax/walk.ts';
import { isUnit } from '../units.ts';
import { excerpt, listed } from '../wording.ts';
import { splitsOf } from './split-name.ts';
import { hintsFor } from './symbols.ts';
import type { Symbols } from './symbols.ts';

interface Resolution {
  /** With run-together names split. */
  readonly expression: Expression;
  /** Nodes whose name means nothing; they have been reported. */
  readonly unknown: ReadonlySet<Expression>;
  readonly diagnostics: readonly Diagnostic[];
}

const spaced = (tokens: readonly Token[]): string =>
  tokens.map(({ kind, text }) => (kind === 'logic' ? text.toUpperCase() : text)).join(' ');

function unknownFeature(
  { feature }: FeatureNode | FieldNode,
  symbols: Symbols,
  comparedWithField: boolean,
  within: string | undefined,
): Diagnostic {
  const name = excerpt(feature.text);
  const declared = symbols.declarations.get(feature.text);
  const nearest = hintsFor(symbols, feature.text, () =>
    [...symbols.features].filter((known) => known !== within),
  ).filter(isName);
  const fixes = nearest.map((known) => changeTo(feature, known));
  const job = symbols.stored.size > 0 ? ', and the job has no results of that name' : '';
  let message = declared
    ? `${name} is a ${declared.kind}, not a feature. Use a define whose task looks for it.`
    : `${name} is not defined${job}.`;
  if (nearest.length > 0) message += ` Did you mean ${listed(nearest, 'or')}?`;
  if (comparedWithField) {
    message += ' To compare with text, put it in quotes.';
    fixes.push(changeTo(feature, quote(feature.text)));
  }
  return error('unknown-feature', feature, message, ...fixes);
}

/** `10mm` has the form of a name. */
function numberWithUnit({ text, start, end }: Name): Diagnostic | undefined {
  const digits = text.search(/\D/);
  return digits > 0 && isUnit(text.slice(digits))
    ? needlessUnit({ start: start + digits, end })
    : undefined;
}

function operandsComparedWithFields(root: Expression): Set<Expression> {
  const operands = new Set<Expression>();
  for (const node of nodesOf(root)) {
    if (node.kind !== 'binary' || isLogic(node.operator) || !/^[=!]=$/.test(node.operator))
      continue;
    if (node.left.kind === 'field' && node.right.kind === 'feature') operands.add(node.right);
    if (node.right.kind === 'field' && node.left.kind === 'feature') operands.add(node.left);
  }
  return operands;
}

/**
 * Checks each name in the expression of the define `within`.
 * With `assumeFeatures`, one that is unknown is taken to be a stored feature.
 */
export function resolveNames(
  written: Expression,
  symbols: Symbols,
  assumeFeatures: boolean,
  within?: string,
): Resolution {
  const diagnostics: Diagnostic[] = [];
  const unknown = new Set<Expression>();
  const compared = operandsComparedWithFields(written);
  let operands = nodesOf(written).filter((node) => childrenOf(node).length === 0).length;
  const expression = rewrite(written, (node) => {
    if (node.kind !== 'feature' && node.kind !== 'field') return node;
    const { feature } = node;
    if (symbols.features.has(feature.text)) return node;
    if (operands > LIMITS.operands) return node;
    const [split, other] = splitsOf(feature, symbols.features);
    const unit = numberWithUnit(feature);
    const name = excerpt(feature.text);
    if (split && !other && node.kind === 'feature') {
      operands += (split.length - 1) / 2;
      if (operands > LIMITS.operands) {
        diagnostics.push(tooManyOperands(node));
        return node;
      }
      const text = `(${spaced(split)})`;
      const message = `${name} is read as ${text}. Put in the spaces.`;
      diagnostics.push(warning('run-together-names', node, message, changeTo(node, text)));
      return { kind: 'paren', inner: parseExpression(new Cursor(split)), ...spanOf(node) };
    }
    if (split && other && node.kind === 'feature') {
      const readings = [split, other].map((tokens) => `(${spaced(tokens)})`);
      const message = `${name} could be read as ${readings.join(' or as ')}. Put in the spaces.`;
      const fixes = readings.map((text) => changeTo(node, text));
      diagnostics.push(error('ambiguous-name', node, message, ...fixes));
    } else if (split) {
      const message = `${name} is not defined. Are spaces missing, as in ${spaced(split)}?`;
      diagnostics.push(
        error('unknown-feature', feature, message, changeTo(feature, spaced(split))),
      );
    } else if (unit) diagnostics.push(unit);
    else if (assumeFeatures) return node;
    else diagnostics.push(unknownFeature(node, symbols, compared.has(node), within));
    unknown.add(node);
    return node;
  });
  return { expression, unknown, diagnostics };
}
