/** The largest input that compiles. Each is far above real use; past one, the error names it. */
export const LIMITS = {
  /** Characters in a file. */
  sourceLength: 1_000_000,
  /** Parentheses, brackets, signs and powers inside one another. */
  nesting: 200,
  /** Names and literals in one expression. */
  operands: 2_000,
  /** Operators inside one another in a math subexpression. MongoDB nests a command 200 deep. */
  mathDepth: 24,
  /** Changes of logic operator from a define down to a feature, through the defines it uses. */
  logicDepth: 40,
  /** Operands of a define once every define it uses is written out in place. */
  expandedOperands: 10_000,
  /** Defines that use one another in a chain. */
  defineChain: 300,
  /** Operands that are written out, in a whole file, to compare the fields of defines. */
  narrowedOperands: 20_000,
} as const;
