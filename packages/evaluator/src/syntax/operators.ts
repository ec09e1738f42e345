export type LogicOperator = 'OR' | 'AND' | 'NOT';
export type ComparisonOperator = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '^';
export type Operator = LogicOperator | ComparisonOperator | ArithmeticOperator;

/** Higher binds tighter. All go left to right but `^`. */
export const OPERATORS: Readonly<Record<Operator, { precedence: number; mnemonic: string }>> = {
  OR: { precedence: 1, mnemonic: 'OR' },
  AND: { precedence: 2, mnemonic: 'AND' },
  NOT: { precedence: 3, mnemonic: 'NOT' },
  '<': { precedence: 4, mnemonic: 'LT' },
  '<=': { precedence: 4, mnemonic: 'LE' },
  '>': { precedence: 4, mnemonic: 'GT' },
  '>=': { precedence: 4, mnemonic: 'GE' },
  '==': { precedence: 4, mnemonic: 'EQ' },
  '!=': { precedence: 4, mnemonic: 'NE' },
  '+': { precedence: 9, mnemonic: 'PLUS' },
  '-': { precedence: 9, mnemonic: 'MINUS' },
  '*': { precedence: 10, mnemonic: 'MULT' },
  '/': { precedence: 10, mnemonic: 'DIV' },
  '%': { precedence: 10, mnemonic: 'MOD' },
  '^': { precedence: 12, mnemonic: 'EXP' },
};

export const SIGN_PRECEDENCE = 11;

/** What people type for an operator when they come from another language or a word processor. */
export const MISSPELLED_OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ['=', '=='],
  ['===', '=='],
  ['!==', '!='],
  ['<>', '!='],
  ['≠', '!='],
  ['=>', '>='],
  ['≥', '>='],
  ['=<', '<='],
  ['≤', '<='],
  ['&&', 'AND'],
  ['&', 'AND'],
  ['||', 'OR'],
  ['|', 'OR'],
  ['**', '^'],
  ['×', '*'],
  ['÷', '/'],
  ['−', '-'],
  ['–', '-'],
]);

export function isOperator(text: string): text is Operator {
  return Object.hasOwn(OPERATORS, text);
}

export function isLogic(operator: string): operator is LogicOperator {
  return operator === 'AND' || operator === 'OR' || operator === 'NOT';
}

export function isComparison(operator: Operator): operator is ComparisonOperator {
  return OPERATORS[operator].precedence === OPERATORS['=='].precedence;
}

export function isArithmetic(operator: Operator): operator is ArithmeticOperator {
  return OPERATORS[operator].precedence > OPERATORS['=='].precedence;
}

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '==': '==', '!=': '!=' } as const;

/** The operator that says the same with the sides swapped. */
export function mirrored(operator: ComparisonOperator): ComparisonOperator {
  return MIRRORED[operator];
}

const ARITHMETIC: Readonly<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => a ** b,
};

/** One step of arithmetic in doubles; NaN when a side or the outcome has no finite value. */
export function calculate(operator: ArithmeticOperator, left: number, right: number): number {
  const value = ARITHMETIC[operator](left, right);
  return Number.isFinite(left) && Number.isFinite(right) && Number.isFinite(value) ? value : NaN;
}

/** Each is false when a side is NaN. */
export const COMPARISONS: Readonly<Record<ComparisonOperator, (a: number, b: number) => boolean>> =
  {
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
    '==': (a, b) => a === b,
    '!=': (a, b) => a !== b && !Number.isNaN(a) && !Number.isNaN(b),
  };
