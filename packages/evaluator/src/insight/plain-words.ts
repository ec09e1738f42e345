import { visitClause } from '../plan/clause.ts';
import type { Clause, TimeClause } from '../plan/clause.ts';
import type { Define } from '../plan/plan-defines.ts';
import type { Context } from '../syntax/tree.ts';
import { formatCount, listed } from '../wording.ts';
import { resultInWords } from './result-in-words.ts';
import { dayInWords, relationInWords } from './time-in-words.ts';

/** One line of a nested list. With `parts`, its text introduces them: `at least one of`. */
export interface Phrase {
  readonly text: string;
  readonly parts: readonly Phrase[];
  /** The clause that it puts into words. `none of` and the parts of one result's test have none. */
  readonly clause?: Clause;
}

export interface PlainWords {
  /** `Patients with hasFever and hasDyspnea`, with no full stop. */
  readonly sentence: string;
  /** `Patients with`, which `phrase` completes. */
  readonly lead: string;
  readonly phrase: Phrase;
}

interface PlainWordsOptions {
  readonly context: Context;
  /** Say what each define that it uses means, at its first mention. */
  readonly open?: boolean;
}

interface Wording {
  readonly phrase: Phrase;
  /** As part of a sentence. */
  readonly text: string;
  /** A `name` and a `test` can stand in a list as they are; the others need parentheses. */
  readonly form: 'name' | 'test' | 'choice' | 'exception' | 'compound';
}

const enclosed = ({ text, form }: Wording): string =>
  form === 'name' || form === 'test' ? text : `(${text})`;

const phrasesOf = (wordings: readonly Wording[]): Phrase[] => wordings.map(({ phrase }) => phrase);

class Narrator {
  private readonly opened = new Set<string>();
  private readonly open: boolean;

  /** A patient's results may be years apart. A document's have one day. */
  private readonly timeless: boolean;

  constructor(open: boolean, context: Context) {
    this.open = open;
    this.timeless = context === 'patient';
  }

  say(clause: Clause): Wording {
    return visitClause<Wording>(clause, {
      leaf: (each) => this.operand(each),
      define: (each) => this.operand(each),
      AND: ({ operands }) => this.all(clause, operands),
      NOT: ({ operands }) => this.except(clause, operands),
      OR: ({ operands }) => this.choice(clause, 'one', operands),
      atLeast: ({ count, operands }) =>
        this.choice(clause, count.value === 1 ? 'one' : formatCount(count.value), operands),
      time: (each) => this.time(each),
      days: ({ count, operand }) => {
        const days =
          count.value === 1
            ? 'on at least 1 known day'
            : `on at least ${formatCount(count.value)} different days`;
        return this.qualified(clause, operand, days);
      },
    });
  }

  private choice(clause: Clause, least: string, operands: readonly Clause[]): Wording {
    const parts = operands.map((operand) => this.say(operand));
    return {
      phrase: { text: `at least ${least} of`, parts: phrasesOf(parts), clause },
      text: `at least ${least} of: ${parts.map(enclosed).join(', ')}`,
      form: 'choice',
    };
  }

  private time(clause: TimeClause): Wording {
    const { left, right, relation } = clause;
    const words = `${relation.negated ? 'that is not ' : ''}${relationInWords(relation)}`;
    if (typeof right === 'number')
      return this.qualified(clause, left, `${words} ${dayInWords(right)}`);
    return this.qualified(clause, left, words, right);
  }

  /** An operand, then what its days must be, then the other side if there is one. */
  private qualified(clause: Clause, operand: Clause, words: string, other?: Clause): Wording {
    const first = this.say(operand);
    const second = other && this.say(other);
    const rest = second ? `${words} ${enclosed(second)}` : words;
    const text = `${enclosed(first)} ${rest}`;
    const tail: Phrase = second?.phrase.parts.length
      ? { text: words, parts: [second.phrase] }
      : { text: rest, parts: [] };
    const phrase =
      first.phrase.parts.length > 0
        ? { text: 'a result that is both', parts: [first.phrase, tail] }
        : { ...tail, text: `${first.phrase.text} ${tail.text}` };
    return { phrase: { ...phrase, clause }, text, form: 'compound' };
  }

  private operand(clause: Extract<Clause, { name: string }>): Wording {
    const words = clause.math && resultInWords(clause.name, clause.math.node);
    const phrase = { text: clause.name, parts: [], ...words?.phrase, clause };
    const text = words?.text ?? clause.name;
    if (clause.kind === 'leaf' || !this.open || this.opened.has(clause.name)) {
      return { phrase, text, form: !words ? 'name' : words.short ? 'test' : 'compound' };
    }
    this.opened.add(clause.name);
    const link = words ? `where ${clause.name} means` : 'meaning';
    const body = this.say(clause.body);
    return {
      phrase: { text: `${text}, ${link}`, parts: [body.phrase], clause },
      text: `${text} (${link} ${body.text})`,
      form: words && !words.short ? 'compound' : 'test',
    };
  }

  private all(clause: Clause, operands: readonly Clause[]): Wording {
    const tested = new Set<string>();
    const parts = operands.map((operand): Wording => {
      const part = this.say(operand);
      if (!('name' in operand) || !operand.math) return part;
      const again = tested.has(operand.name);
      tested.add(operand.name);
      if (!again) return part;
      const remark = ' (the same result or another)';
      const phrase = { ...part.phrase, text: part.phrase.text + remark };
      return { ...part, phrase, text: part.text + remark };
    });
    // Nothing follows the last operand, so a list there needs no parentheses. Nor does an
    // exception, which leaves the same patients whether it is read with that operand or with all.
    const texts = parts.map((part, i) =>
      i === parts.length - 1 && (part.form === 'choice' || part.form === 'exception')
        ? part.text
        : enclosed(part),
    );
    const names = parts.every(({ form }) => form === 'name');
    const when = this.timeless ? ' at any time' : '';
    return {
      phrase: {
        text: this.timeless ? 'all of these, at any time' : 'all of',
        parts: phrasesOf(parts),
        clause,
      },
      text: names
        ? listed(texts, 'and') + when
        : texts.join(this.timeless ? ' and, at any time, ' : ', and '),
      form: 'compound',
    };
  }

  private except(clause: Clause, [kept, ...others]: readonly Clause[]): Wording {
    const first = this.say(kept ?? clause);
    const barred = others
      .flatMap((other) => (other.kind === 'OR' ? other.operands : [other]))
      .map((other) => this.say(other));
    const [only] = barred.length === 1 ? barred : [];
    const rest =
      only?.form === 'name' || only?.form === 'test'
        ? `no ${only.text.replace(/^an? (?=[^(])/, '')}`
        : only
          ? `not ${enclosed(only)}`
          : `none of: ${barred.map(enclosed).join(', ')}`;
    const parts = [first.phrase, { text: 'none of', parts: phrasesOf(barred) }];
    return {
      phrase: { text: 'all of', parts, clause },
      text: `${enclosed(first)}, but ${rest}`,
      form: 'exception',
    };
  }
}

/** What a clause asks for, as a sentence and as a nested list. A define that cannot run has none. */
export function plainWords(subject: Clause, options: PlainWordsOptions): PlainWords;
export function plainWords(subject: Define, options: PlainWordsOptions): PlainWords | undefined;
export function plainWords(
  subject: Clause | Define,
  { context, open = false }: PlainWordsOptions,
): PlainWords | undefined {
  const clause = 'statements' in subject ? subject.clause : subject;
  if (!clause) return undefined;
  const { text, phrase } = new Narrator(open, context).say(clause);
  const lead = context === 'patient' ? 'Patients with' : 'Documents with';
  return { sentence: `${lead} ${text}`, lead, phrase };
}
