/** The language's meaning as plain operations on lists. It shares no code with the product. */
import type { Amount, Program, Tree } from './expressions.ts';
import type { Fact } from './messy-data.ts';

type Row = { label: string; fact: Fact }[];

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => a ** b,
};

/** The literals that equal a stored number. */
const SPELLED: Record<string, number> = { '2': 2, '2.50': 2.5 };

function valueOf(node: Amount, fact: Fact): number | undefined {
  if (typeof node === 'number') return node;
  if ('field' in node) return fact.cells[node.field]!.number;
  if ('negative' in node) return valueOf({ operator: '*', left: -1, right: node.negative }, fact);
  const [left, right] = [valueOf(node.left, fact), valueOf(node.right, fact)];
  if (left === undefined || right === undefined) return undefined;
  const value = ARITHMETIC[node.operator]!(left, right);
  return Number.isFinite(value) ? value : undefined;
}

function test(node: Tree, fact: Fact): boolean {
  if ('name' in node) throw new Error('A bare feature is not math');
  if ('logic' in node) {
    const [left, right] = [test(node.left, fact), test(node.right, fact)];
    return { AND: left && right, OR: left || right, NOT: left && !right }[node.logic];
  }
  if ('literal' in node) {
    const cell = fact.cells[node.field]!;
    const same =
      cell.text === undefined && String(node.literal) in SPELLED
        ? cell.number === SPELLED[node.literal as string]
        : [cell.text, cell.boolean].includes(node.literal);
    return !cell.empty && same === node.equal;
  }
  const [a, b] = [valueOf(node.left, fact), valueOf(node.right, fact)];
  if (a === undefined || b === undefined) return false;
  return { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '==': a === b, '!=': a !== b }[
    node.compare
  ]!;
}

/** The one feature of a math subexpression. */
function mathOn(node: Tree): string | undefined {
  if (!('logic' in node)) return 'on' in node ? node.on : undefined;
  return mathOn(node.left) === mathOn(node.right) ? mathOn(node.left) : undefined;
}

function andOperands(node: Tree): Tree[] {
  const splits = 'logic' in node && node.logic === 'AND' && mathOn(node) === undefined;
  return splits ? [...andOperands(node.left), ...andOperands(node.right)] : [node];
}

function rows(node: Tree, facts: Fact[], program: Program): Row[] {
  const on = mathOn(node);
  if (on !== undefined)
    return rows({ name: on }, facts, program).filter(([entry]) => test(node, entry!.fact));
  if ('name' in node) {
    const label = node.name;
    const define = program[label as keyof Program] as Tree | undefined;
    if (define)
      return rows(define, facts, program).map((row) => row.map(({ fact }) => ({ label, fact })));
    return facts.filter((fact) => fact.feature === label).map((fact) => [{ label, fact }]);
  }
  if (!('logic' in node)) throw new Error('A comparison is math');
  if (node.logic === 'AND') {
    const lists = andOperands(node).map((operand) => rows(operand, facts, program));
    const length = lists.some((list) => list.length === 0)
      ? 0
      : Math.max(...lists.map((list) => list.length));
    return Array.from({ length }, (_, i) => lists.flatMap((list) => list[i % list.length]!));
  }
  const [left, right] = [rows(node.left, facts, program), rows(node.right, facts, program)];
  return node.logic === 'OR' ? [...left, ...right] : right.length === 0 ? left : [];
}

const byBytes = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));

/** Every group of the job in order, kept or not, with its rows as `feature:_id` texts. */
export function expectedRows(program: Program, facts: Fact[], context: 'patient' | 'document') {
  const ordered = facts.toSorted((a, b) => byBytes(a._id, b._id));
  const ids = [...new Set(facts.flatMap((fact) => fact[context].id ?? []))].sort(byBytes);
  return ids.map((id): [string, string[][]] => {
    const own = ordered.filter((fact) => fact[context].id === id);
    return [
      id,
      rows(program.result, own, program).map((row) =>
        row.map(({ label, fact }) => `${label}:${fact._id}`),
      ),
    ];
  });
}
