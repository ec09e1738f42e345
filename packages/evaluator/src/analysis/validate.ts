import { parseDay } from '../dates.ts';
import { changeTo, error, fix, insert, replace } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { isComparison, isLogic } from '../syntax/operators.ts';
import type { BinaryNode, Expression } from '../syntax/tree.ts';
import { nodesOf, unwrap } from '../syntax/walk.ts';
import { numberOf } from '../values.ts';
import { excerpt, listed } from '../wording.ts';
import { invalidDay } from './invalid-day.ts';

/** What a subexpression stands for. `faulty` has been reported, and causes nothing further. */
type Sort = 'number' | 'text' | 'boolean' | 'feature' | 'condition' | 'faulty';

const isComparisonNode = (node: Expression): node is BinaryNode =>
  node.kind === 'binary' && isComparison(node.operator);

class Validator {
  readonly diagnostics: Diagnostic[] = [];
  private readonly source: string;
  private readonly unknown: ReadonlySet<Expression>;

  constructor(source: string, unknown: ReadonlySet<Expression>) {
    this.source = source;
    this.unknown = unknown;
  }

  condition(node: Expression): Sort {
    const sort = this.sortOf(node);
    if (sort === 'feature' || sort === 'condition') return 'condition';
    if (sort === 'faulty') return sort;
    const text = this.quoted(node);
    const advice = nodesOf(node).some(({ kind }) => kind === 'field')
      ? `Compare it with something, as in ${text} > 0.`
      : 'Name a feature, or compare a field with it.';
    return this.reject(error('not-a-condition', node, `${text} is not a condition. ${advice}`));
  }

  private sortOf(node: Expression): Sort {
    if (this.unknown.has(node)) return 'faulty';
    switch (node.kind) {
      case 'missing':
        return 'faulty';
      case 'field':
        return 'number';
      case 'number':
      case 'text':
      case 'boolean':
      case 'feature':
        return node.kind;
      case 'paren':
        return this.sortOf(node.inner);
      case 'sign':
        return this.number(node.operand, this.sortOf(node.operand));
      case 'days':
        return this.condition(node.operand);
      case 'atLeast': {
        const sorts = node.operands.map((operand) => this.condition(operand));
        return sorts.includes('faulty') ? 'faulty' : 'condition';
      }
      case 'time': {
        const first = this.condition(node.left);
        const second = this.dayOrCondition(unwrap(node.right));
        return first === 'faulty' ? first : second;
      }
      case 'binary': {
        if (isComparison(node.operator)) return this.comparison(node);
        const logic = isLogic(node.operator);
        const { left, right } = node;
        const first = logic ? this.condition(left) : this.number(left, this.sortOf(left));
        const second = logic ? this.condition(right) : this.number(right, this.sortOf(right));
        return first === 'faulty' ? first : second;
      }
    }
  }

  private dayOrCondition(node: Expression): Sort {
    if (node.kind === 'text' && !Number.isNaN(parseDay(node.value))) return 'condition';
    const fault = invalidDay(node, this.source);
    return fault ? this.reject(fault) : this.condition(node);
  }

  private number(written: Expression, sort: Sort): Sort {
    if (sort === 'number' || sort === 'faulty') return sort;
    const node = unwrap(written);
    const text = this.quoted(node);
    if (node.kind === 'feature') {
      const message = `${text} is a feature. Say which of its fields to use, such as ${text}.value.`;
      const repair = fix(`Change to ${text}.value`, insert(node.end, '.value'));
      return this.reject(error('feature-needs-field', node, message, repair));
    }
    if (sort === 'condition') {
      const message = `${text} is a condition, not a number. Join conditions with AND, OR or NOT.`;
      return this.reject(error('not-a-number', node, message));
    }
    const spelled = node.kind === 'text' && numberOf(node.value) !== undefined;
    const message = `${text} is not a number. It can only be compared with a field, by == or !=.`;
    return this.reject(
      error('not-a-number', node, message, ...(spelled ? [changeTo(node, node.value)] : [])),
    );
  }

  private comparison(node: BinaryNode): Sort {
    if (isComparisonNode(node.left)) return this.chain(node);
    const { left, right } = node;
    const affirmed = node.operator === '==' && right.kind === 'boolean' && right.value;
    if (affirmed && left.kind === 'feature' && !this.unknown.has(left)) {
      const name = this.quoted(left);
      const message = `${name} is a feature, and a condition by itself. Name it alone, or compare one of its fields.`;
      const fixes = [
        changeTo(node, left.feature.text),
        fix(`Change to ${name}.value`, insert(left.end, '.value')),
      ];
      return this.reject(error('feature-needs-field', left, message, ...fixes));
    }
    const side = (operand: Expression, opposite: Expression): Sort => {
      const sort = this.sortOf(operand);
      const literal = unwrap(operand);
      if (node.operator === '==' || node.operator === '!=') {
        const named = ['field', 'feature', 'text', 'boolean'].includes(unwrap(opposite).kind);
        if (named && (sort === 'text' || sort === 'boolean')) return sort;
        if (literal.kind === 'text' && numberOf(literal.value) !== undefined) return sort;
      }
      return this.number(operand, sort);
    };
    const sorts = [side(node.left, node.right), side(node.right, node.left)];
    if (sorts.includes('faulty')) return 'faulty';
    const features = new Set(
      nodesOf(node).flatMap((inner) => (inner.kind === 'field' ? [inner.feature.text] : [])),
    );
    if (features.size === 1) return 'condition';
    if (features.size === 0) {
      const message = `${this.quoted(node)} does not depend on the data. Compare a field, such as Temperature.value.`;
      return this.reject(error('not-a-condition', node, message));
    }
    const message = `A comparison looks at one result at a time, so it cannot use both ${listed([...features], 'and')}.`;
    return this.reject(error('two-features', node, message));
  }

  private chain(node: BinaryNode): Sort {
    const links: string[] = [];
    for (let link: Expression = node; isComparisonNode(link); link = link.left) {
      const left: Expression = isComparisonNode(link.left) ? link.left.right : link.left;
      links.unshift(this.source.slice(left.start, link.end));
    }
    const text = `(${links.join(' AND ')})`;
    const message = 'Comparisons cannot be chained. Join them with AND.';
    const repair = fix(`Change to ${excerpt(text)}`, replace(node, text));
    return this.reject(error('chained-comparison', node, message, repair));
  }

  private quoted(node: Expression): string {
    return excerpt(this.source.slice(node.start, node.end));
  }

  private reject(diagnostic: Diagnostic): Sort {
    this.diagnostics.push(diagnostic);
    return 'faulty';
  }
}

/** Checks that the expression is a condition on data, and that each operator fits its operands. */
export function validate(
  root: Expression,
  source: string,
  unknown: ReadonlySet<Expression>,
): Diagnostic[] {
  const validator = new Validator(source, unknown);
  validator.condition(root);
  return validator.diagnostics;
}
