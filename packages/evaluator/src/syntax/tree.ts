import type { Diagnostic, Span } from './diagnostic.ts';
import type { Token } from './lexer.ts';
import type { Operator } from './operators.ts';

export interface Name extends Span {
  readonly text: string;
}

export interface NumberNode extends Span {
  readonly kind: 'number';
  readonly value: number;
}

export interface TextNode extends Span {
  readonly kind: 'text';
  readonly value: string;
}

export interface BooleanNode extends Span {
  readonly kind: 'boolean';
  readonly value: boolean;
}

/** `hasFever` */
export interface FeatureNode extends Span {
  readonly kind: 'feature';
  readonly feature: Name;
}

/** `Temperature.value` */
export interface FieldNode extends Span {
  readonly kind: 'field';
  readonly feature: Name;
  readonly field: Name;
}

export interface SignNode extends Span {
  readonly kind: 'sign';
  readonly operator: '+' | '-';
  readonly operand: Expression;
}

export interface BinaryNode extends Span {
  readonly kind: 'binary';
  readonly operator: Operator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

/** A whole number among the words of an operator. */
export interface Count extends Span {
  readonly value: number;
}

/** `NOT WITHIN 1 TO 365 DAYS AFTER`. With no `to` it is a plain `AFTER` or `BEFORE`. */
export interface TimeRelation {
  readonly negated: boolean;
  readonly direction: 'OF' | 'AFTER' | 'BEFORE';
  readonly from?: Count;
  readonly to?: Count;
}

/** `A WITHIN 2 DAYS OF B`. Text on the right is a quoted day. */
export interface TimeNode extends Span {
  readonly kind: 'time';
  readonly relation: TimeRelation;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

/** `A ON AT LEAST 2 DAYS` */
export interface DaysNode extends Span {
  readonly kind: 'days';
  readonly count: Count;
  readonly operatorSpan: Span;
  readonly operand: Expression;
}

/** `AT LEAST 2 OF (A, B, C)` */
export interface AtLeastNode extends Span {
  readonly kind: 'atLeast';
  readonly count: Count;
  readonly operatorSpan: Span;
  readonly operands: readonly Expression[];
}

export interface ParenNode extends Span {
  readonly kind: 'paren';
  readonly inner: Expression;
}

/** Stands where half-typed text lacks an operand. */
export interface MissingNode extends Span {
  readonly kind: 'missing';
}

export type Expression =
  | NumberNode
  | TextNode
  | BooleanNode
  | FeatureNode
  | FieldNode
  | SignNode
  | BinaryNode
  | TimeNode
  | DaysNode
  | AtLeastNode
  | ParenNode
  | MissingNode;

export interface ObjectEntry {
  readonly key: Name;
  readonly value: Value;
}

/** The data in a declaration, a task's arguments or a tuple. */
export type Value =
  | NumberNode
  | TextNode
  | (Span & { readonly kind: 'path'; readonly names: readonly Name[] })
  | (Span & {
      readonly kind: 'call';
      readonly names: readonly Name[];
      readonly items: readonly Value[];
    })
  | (Span & { readonly kind: 'list'; readonly items: readonly Value[] })
  /** `"WBC is " + WBC.value` */
  | (Span & { readonly kind: 'join'; readonly items: readonly Value[] })
  | (Span & {
      readonly kind: 'object';
      readonly entries: readonly ObjectEntry[];
      /** It stands inside another value, and starts with the word `Tuple`. */
      readonly tagged?: boolean;
    });

export type Context = 'patient' | 'document';

interface StatementBase extends Span {
  /** The statement's keyword as written. */
  readonly keyword: Name;
  /** It has a syntax error that leaves its meaning in doubt. */
  readonly broken: boolean;
  /** The parser could not read it to its end, so its parts may be incomplete. */
  readonly partial: boolean;
}

/** A task define has `task`; an expression define has `expression`, and perhaps `tuple`. */
export interface DefineStatement extends StatementBase {
  readonly kind: 'define';
  readonly name?: Name;
  readonly final: boolean;
  readonly task?: Value;
  readonly tuple?: Value;
  readonly where?: Name;
  readonly expression?: Expression;
}

export interface ContextStatement extends StatementBase {
  readonly kind: 'context';
  readonly name?: Name;
  readonly context?: Context;
}

export const DECLARATION_KEYWORDS = [
  'phenotype',
  'description',
  'datamodel',
  'include',
  'codesystem',
  'valueset',
  'termset',
  'documentset',
  'cohort',
  'population',
  'code',
  'limit',
  'debug',
] as const;

export type DeclarationKind = (typeof DECLARATION_KEYWORDS)[number];

/** A statement that steers the NLP tasks and plays no part in evaluation. */
export interface Declaration extends StatementBase {
  readonly kind: DeclarationKind;
  /** Without its quotes, when it has them: a phenotype's title, a description's text. */
  readonly name?: Name;
  /** The name after `called`. */
  readonly alias?: Name;
  readonly value?: Value;
  /** The code system after `from`. */
  readonly system?: Name;
}

/** Text that starts no statement. */
export interface UnknownStatement extends StatementBase {
  readonly kind: 'unknown';
  readonly name?: undefined;
}

export type Statement = DefineStatement | ContextStatement | Declaration | UnknownStatement;

export interface SourceFile {
  readonly source: string;
  /** Comments included. */
  readonly tokens: readonly Token[];
  readonly statements: readonly Statement[];
  readonly diagnostics: readonly Diagnostic[];
}
