import type { LogicOperator } from '../../syntax/operators.ts';

/** Logic over variables. `holds` tests a value of the variable; a test with no variable may go either way. */
export type Proposition<Value> =
  | { readonly operator: LogicOperator; readonly operands: readonly Proposition<Value>[] }
  | { readonly variable?: string; readonly holds: (value: Value) => boolean };

/** How many tests one search may make. */
const EFFORT = 20_000;

/**
 * False only when no choice of the variables' values makes the proposition true.
 * A search that runs out of effort answers true.
 */
export function canHold<Value>(
  root: Proposition<Value>,
  choices: ReadonlyMap<string, readonly Value[]>,
): boolean {
  const chosen = new Map<string, Value>();
  let effort = EFFORT;
  // 0 is false, 1 is true and 0.5 is not yet known.
  const truth = (node: Proposition<Value>): number => {
    if ('holds' in node) {
      effort--;
      const value = node.variable === undefined ? undefined : chosen.get(node.variable);
      return value === undefined ? 0.5 : Number(node.holds(value));
    }
    const truths = node.operands.map(truth);
    switch (node.operator) {
      case 'OR':
        return Math.max(...truths);
      case 'AND':
        return Math.min(...truths);
      case 'NOT':
        return Math.min(...truths.map((each, i) => (i > 0 ? 1 - each : each)));
    }
  };
  const variables = [...choices];
  const search = (depth: number): boolean => {
    const outcome = truth(root);
    const [variable, values] = variables[depth] ?? [];
    if (outcome !== 0.5 || variable === undefined || !values || effort <= 0) return outcome > 0;
    const found = values.some((value) => {
      chosen.set(variable, value);
      return search(depth + 1) || effort <= 0;
    });
    chosen.delete(variable);
    return found;
  };
  return search(0);
}
