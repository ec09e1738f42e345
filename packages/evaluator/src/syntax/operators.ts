export type LogicOperator = 'OR' | 'AND' | 'NOT';
export type ComparisonOperator = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '^';
export type Operator = LogicOperator | ComparisonOperator | ArithmeticOperator;

/** Higher binds tighter. All go left to right but `power`. */
export const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  time: 4,
  comparison: 5,
  sum: 6,
  product: 7,
  sign: 8,
  power: 9,
} as const;

interface Facts {
  readonly precedence: number;
  readonly mnemonic: string;
  /** What people type for it when they come from another language or a word processor. */
  readonly misspellings: readonly string[];
  /** What completion and hover call it. */
  readonly words: string;
}

interface ComparisonFacts extends Facts {
  readonly mongo: string;
  /** False when a side is NaN. */
  readonly holds: (left: number, right: number) => boolean;
  /** Says the same with the sides swapped. */
  readonly mirror: ComparisonOperator;
  /** Holds for exactly the numbers that fail it. */
  readonly opposite: ComparisonOperator;
  /** Its words in `the value is at least 5`, `a value of at least 5` and `the value was above 5`. */
  readonly after: { readonly is: string; readonly noun: string; readonly was: string };
}

interface ArithmeticFacts extends Facts {
  readonly mongo: string;
  readonly apply: (left: number, right: number) => number;
}

const LOGIC: Readonly<Record<LogicOperator, Facts>> = {
  AND: { precedence: PRECEDENCE.and, mnemonic: 'AND', misspellings: ['&&', '&'], words: 'both' },
  OR: {
    precedence: PRECEDENCE.or,
    mnemonic: 'OR',
    misspellings: ['||', '|'],
    words: 'either, or both',
  },
  NOT: {
    precedence: PRECEDENCE.not,
    mnemonic: 'NOT',
    misspellings: [],
    words: 'the left without the right',
  },
};

const COMPARISON: Readonly<Record<ComparisonOperator, ComparisonFacts>> = {
  '>=': {
    precedence: PRECEDENCE.comparison,
    mnemonic: 'GE',
    misspellings: ['=>', '≥'],
    words: 'at least',
    mongo: '$gte',
    holds: (a, b) => a >= b,
    mirror: '<=',
    opposite: '<',
    after: { is: 'at least', noun: 'of at least', was: 'at or above' },
  },
  '>': {
    precedence: PRECEDENCE.comparison,
    mnemonic: 'GT',
    misspellings: [],
    words: 'above',
    mongo: '$gt',
    holds: (a, b) => a > b,
    mirror: '<',
    opposite: '<=',
    after: { is: 'above', noun: 'above', was: 'above' },
  },
  '<=': {
    precedence: PRECEDENCE.comparison,
    mnemonic: 'LE',
    misspellings: ['=<', '≤'],
    words: 'at most',
    mongo: '$lte',
    holds: (a, b) => a <= b,
    mirror: '>=',
    opposite: '>',
    after: { is: 'at most', noun: 'of at most', was: 'at or below' },
  },
  '<': {
    precedence: PRECEDENCE.comparison,
    mnemonic: 'LT',
    misspellings: [],
    words: 'below',
    mongo: '$lt',
    holds: (a, b) => a < b,
    mirror: '>',
    opposite: '>=',
    after: { is: 'below', noun: 'below', was: 'below' },
  },
  '==': {
    precedence: PRECEDENCE.comparison,
    mnemonic: 'EQ',
    misspellings: ['=', '==='],
    words: 'equal to',
    mongo: '$eq',
    holds: (a, b) => a === b,
    mirror: '==',
    opposite: '!=',
    after: { is: 'exactly', noun: 'of exactly', was: 'exactly' },
  },
  '!=': {
    precedence: PRECEDENCE.comparison,
    mnemonic: 'NE',
    misspellings: ['!==', '<>', '≠'],
    words: 'other than',
    mongo: '$ne',
    holds: (a, b) => a !== b && !Number.isNaN(a) && !Number.isNaN(b),
    mirror: '!=',
    opposite: '==',
    after: { is: 'a value other than', noun: 'other than', was: 'other than' },
  },
};

const ARITHMETIC: Readonly<Record<ArithmeticOperator, ArithmeticFacts>> = {
  '+': {
    precedence: PRECEDENCE.sum,
    mnemonic: 'PLUS',
    misspellings: [],
    words: 'plus',
    mongo: '$add',
    apply: (a, b) => a + b,
  },
  '-': {
    precedence: PRECEDENCE.sum,
    mnemonic: 'MINUS',
    misspellings: ['−', '–'],
    words: 'minus',
    mongo: '$subtract',
    apply: (a, b) => a - b,
  },
  '*': {
    precedence: PRECEDENCE.product,
    mnemonic: 'MULT',
    misspellings: ['×'],
    words: 'times',
    mongo: '$multiply',
    apply: (a, b) => a * b,
  },
  '/': {
    precedence: PRECEDENCE.product,
    mnemonic: 'DIV',
    misspellings: ['÷'],
    words: 'divided by',
    mongo: '$divide',
    apply: (a, b) => a / b,
  },
  '%': {
    precedence: PRECEDENCE.product,
    mnemonic: 'MOD',
    misspellings: [],
    words: 'remainder after dividing by',
    mongo: '$mod',
    apply: (a, b) => a % b,
  },
  '^': {
    precedence: PRECEDENCE.power,
    mnemonic: 'EXP',
    misspellings: ['**'],
    words: 'to the power of',
    mongo: '$pow',
    apply: (a, b) => a ** b,
  },
};

/** All that is known of each operator, by its spelling. */
export const OPERATORS = { ...LOGIC, ...COMPARISON, ...ARITHMETIC };

export const isOperator = (text: string): text is Operator => Object.hasOwn(OPERATORS, text);
export const isLogic = (text: string): text is LogicOperator => Object.hasOwn(LOGIC, text);
export const isComparison = (text: string): text is ComparisonOperator =>
  Object.hasOwn(COMPARISON, text);
export const isArithmetic = (text: string): text is ArithmeticOperator =>
  Object.hasOwn(ARITHMETIC, text);

export const ALL_OPERATORS: readonly Operator[] = Object.keys(OPERATORS).filter(isOperator);

export const MISSPELLED_OPERATORS: ReadonlyMap<string, Operator> = new Map(
  ALL_OPERATORS.flatMap((operator) =>
    OPERATORS[operator].misspellings.map((typed) => [typed, operator] as const),
  ),
);

/** One step of arithmetic in doubles; NaN when a side or the outcome has no finite value. */
export function calculate(operator: ArithmeticOperator, left: number, right: number): number {
  const value = OPERATORS[operator].apply(left, right);
  return Number.isFinite(left) && Number.isFinite(right) && Number.isFinite(value) ? value : NaN;
}
