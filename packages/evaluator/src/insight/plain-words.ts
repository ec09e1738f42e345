import { visitClause } from '../plan/clause.ts';
import type { Clause, TimeClause } from '../plan/clause.ts';
import type { Define } from '../plan/plan-defines.ts';
import type { Context } from '../syntax/tree.ts';
import { formatCount, listed } from '../wording.ts';
import { NO_FACTS } from './feature-facts.ts';
import type { FeatureFacts } from './feature-facts.ts';
import { enclosed, noneOf, notAllOf, notException, phrasesOf } from './phrases.ts';
import type { Phrase, Wording } from './phrases.ts';
import { resultInWords } from './result-in-words.ts';
import { dayInWords, relationInWords } from './time-in-words.ts';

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
  /** Adds each threshold's unit, and marks what has no results. */
  readonly facts?: FeatureFacts;
}

class Narrator {
  private readonly opened = new Set<string>();
  private readonly open: boolean;
  private readonly facts: FeatureFacts;
  /** A patient's results may be years apart. A document's have one day. */
  private readonly timeless: boolean;

  constructor({ context, open = false, facts = NO_FACTS }: PlainWordsOptions) {
    this.open = open;
    this.facts = facts;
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
    const words = clause.math && resultInWords(clause.name, clause.math.node, this.facts);
    const closed = clause.kind === 'leaf' || !this.open || this.opened.has(clause.name);
    const remark = closed && this.facts.lacks(clause.name) ? ' [no results in this job]' : '';
    const own = words?.phrase ?? { text: clause.name, parts: [] };
    const phrase = { ...own, text: own.text + remark, clause };
    const text = (words?.text ?? clause.name) + remark;
    if (closed) {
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

  private conjuncts(operands: readonly Clause[]): Wording[] {
    const tested = new Set<string>();
    return operands.map((operand): Wording => {
      const part = this.say(operand);
      if (!('name' in operand) || !operand.math) return part;
      const again = tested.has(operand.name);
      tested.add(operand.name);
      if (!again) return part;
      const remark = ' (the same result or another)';
      const phrase = { ...part.phrase, text: part.phrase.text + remark };
      return { ...part, phrase, text: part.text + remark };
    });
  }

  private all(clause: Clause, operands: readonly Clause[]): Wording {
    const parts = this.conjuncts(operands);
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
    const barred = others.flatMap((other) => (other.kind === 'OR' ? other.operands : [other]));
    const single = barred.filter(({ kind }) => kind !== 'AND' && kind !== 'NOT');
    const denials = [
      ...(single.length > 0 ? [noneOf(single.map((each) => this.say(each)))] : []),
      ...barred.flatMap((each) => {
        if (each.kind === 'AND') return notAllOf(each, this.conjuncts(each.operands));
        return each.kind === 'NOT' ? notException(this.say(each)) : [];
      }),
    ];
    const texts = denials.map((each, i) => (i === denials.length - 1 ? each.text : enclosed(each)));
    return {
      phrase: { text: 'all of', parts: phrasesOf([first, ...denials]), clause },
      text: `${enclosed(first)}, but ${texts.join(', and ')}`,
      form: 'exception',
    };
  }
}

/** What a clause asks for, as a sentence and as a nested list. A define that cannot run has none. */
export function plainWords(subject: Clause, options: PlainWordsOptions): PlainWords;
export function plainWords(subject: Define, options: PlainWordsOptions): PlainWords | undefined;
export function plainWords(
  subject: Clause | Define,
  options: PlainWordsOptions,
): PlainWords | undefined {
  const clause = 'statements' in subject ? subject.clause : subject;
  if (!clause) return undefined;
  const { text, phrase } = new Narrator(options).say(clause);
  const lead = options.context === 'patient' ? 'Patients with' : 'Documents with';
  return { sentence: `${lead} ${text}`, lead, phrase };
}
