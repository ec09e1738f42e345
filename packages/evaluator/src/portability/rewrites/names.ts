import type { Compilation } from '../../plan/compile.ts';
import { isComparison, OPERATORS } from '../../syntax/operators.ts';
import type { Expression } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import { fieldsIn } from '../where-expression.ts';
import { isPortableName } from '../vocabulary.ts';

const COMPARISON_WORDS = {
  '<': 'Under',
  '<=': 'AtMost',
  '>': 'Over',
  '>=': 'AtLeast',
  '==': 'Of',
  '!=': 'OtherThan',
} as const;

const LONGEST_DESCRIPTION = 48;

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const withoutHas = (name: string): string => capitalised(name.replace(/^has(?=[A-Z])/, ''));

/** The nearest name that ClarityNLP can read: `orthopnea` gives `hasOrthopnea`. */
function portableName(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w$]/g, '_');
  if (isPortableName(plain)) return plain;
  return (/^[Nn]ot[A-Z_]/.test(plain) ? 'is' : 'has') + capitalised(plain);
}

/** Each plain comparison as its field and words, with `And`, `Or` or `Not` between them. */
function wordsOf(written: Expression): { field?: string; words: string }[] | undefined {
  const node = unwrap(written);
  if (node.kind !== 'binary') return undefined;
  if (!isComparison(node.operator)) {
    const [left, right] = [wordsOf(node.left), wordsOf(node.right)];
    return (
      left && right && [...left, { words: capitalised(node.operator.toLowerCase()) }, ...right]
    );
  }
  const sides = [unwrap(node.left), unwrap(node.right)];
  const field = sides.find((side) => side.kind === 'field');
  const number = sides.find((side) => side.kind === 'number');
  if (!field || !number) return undefined;
  const operator = field === sides[0] ? node.operator : OPERATORS[node.operator].mirror;
  const amount = String(number.value).replace('-', 'Minus');
  return [{ field: field.field.text, words: COMPARISON_WORDS[operator] + amount }];
}

/** `hasTemperatureAtLeast100_4`, or `hasMatchingLesion` where that would be long. */
export function mathName(math: Expression): string {
  const feature = withoutHas(fieldsIn(math)[0]?.feature.text ?? '');
  let current = 'value';
  const description = wordsOf(math)
    ?.map(({ field = current, words }) => {
      const label = field === current ? '' : field.split('_').map(capitalised).join('');
      current = field;
      return label + words;
    })
    .join('');
  const short = description !== undefined && description.length <= LONGEST_DESCRIPTION;
  return short ? `has${feature}${description}` : `hasMatching${feature}`;
}

/** `hasVomitingWithoutDyspnea`, or `partOfSepsis` for a longer part of the define `sepsis`. */
export function logicName(part: Expression, define: string): string {
  const node = unwrap(part);
  if (node.kind === 'binary' && node.operator === 'NOT') {
    const [left, right] = [unwrap(node.left), unwrap(node.right)];
    if (left.kind === 'feature' && right.kind === 'feature') {
      return `${left.feature.text}Without${withoutHas(right.feature.text)}`;
    }
  }
  return `partOf${capitalised(define)}`;
}

/** Gives out names that neither the file nor the job uses. */
export class NameMaker {
  private readonly compilation: Compilation;
  private readonly given = new Map<string, string>();
  private readonly suffixes = new Map<string, number>();
  private taken: Set<string> | undefined;

  constructor(compilation: Compilation) {
    this.compilation = compilation;
  }

  /** A portable name like the wanted one. The same `purpose` gets the same name. */
  fresh(wanted: string, purpose: string): string {
    const known = this.given.get(purpose);
    if (known !== undefined) return known;
    const { file, symbols } = this.compilation;
    this.taken ??= new Set([...symbols.features, ...file.tokens.map(({ text }) => text)]);
    const base = portableName(wanted);
    let suffix = this.suffixes.get(base) ?? 1;
    let name = base;
    while (this.taken.has(name)) name = `${base}${/\d$/.test(base) ? '_v' : ''}${++suffix}`;
    this.suffixes.set(base, suffix);
    this.taken.add(name);
    this.given.set(purpose, name);
    return name;
  }
}
