import type { Span } from '../note.ts';
import {
  isLowerAt,
  isUpperAt,
  kindAt,
  LETTER,
  skipSpace,
  skipSpaceBack,
  SPACE,
} from './characters.ts';
import { BODY_SYSTEM, knownHeading, LONGEST_HEADING, sectionName } from './headings.ts';
import { firstIndex } from './search.ts';

/** The span is the heading's. */
export interface Section extends Span {
  readonly name: string;
}

const NO_SECTION: Section = { name: 'UNKNOWN', start: 0, end: 0 };

/** These change the context of all that is under them, so they must not run on. */
const HISTORIES = new Set(['FAMILY_HISTORY', 'PAST_MEDICAL_HISTORY', 'PAST_SURGICAL_HISTORY']);
/** An unknown heading inside these is a part of them: a problem, an organ, a day. */
const HAS_PARTS = /^(?:ASSESSMENT|PLAN|HOSPITAL_COURSE|REVIEW_OF|PHYSICAL_EX|FINDINGS|IMPRESSION)/;
const NO_HEADING =
  /\b(?:no|not|denies|denied|negative|positive|none|unknown|mother|father|sister|brother|son|daughter|parent|sibling|child|children|aunt|uncle|[mp]aternal|grand[a-z]+)s?\b/i;
const PLAIN_WORDS = /^[A-Z][A-Za-z]+(?:[ /&-]{1,3}[A-Za-z]+){0,5}$/;

/** The sections of one note, read only as far as they are asked for. */
export class Sections {
  private readonly text: string;
  private readonly found: Section[] = [];
  /** Every label that starts a line, heading or not. */
  private readonly labels: Span[] = [];
  private current = NO_SECTION;
  /** The current heading had its content on its own line. */
  private inline = false;
  private hasContent = false;

  private readonly lineBreak: string;
  /** The start of the first line not yet read, and the next colon from there. */
  private from = 0;
  private colon: number;
  private afterBlank = true;

  constructor(text: string) {
    this.text = text;
    this.lineBreak = text.includes('\n') ? '\n' : '\r';
    this.colon = text.indexOf(':');
  }

  private readTo(place: number): void {
    const { text } = this;
    let { from, colon, afterBlank } = this;
    while (from <= place) {
      let to = text.indexOf(this.lineBreak, from);
      if (to < 0) to = text.length;
      const start = skipSpace(text, from, to);
      if (start < to) {
        const end = skipSpaceBack(text, to, start);
        const labelled = colon >= 0 && colon < end && colon - start <= LONGEST_HEADING;
        this.readLineStart(start, labelled ? colon : end, end, afterBlank);
        if (labelled && (this.current.end === colon || !hasLaterCapital(text, start, colon))) {
          colon = text.indexOf(':', colon + 1);
        }
        for (; colon >= 0 && colon < end; colon = text.indexOf(':', colon + 1)) {
          this.readInside(start, colon);
        }
      }
      afterBlank = start === to;
      from = to + 1;
    }
    this.from = from;
    this.colon = colon;
    this.afterBlank = afterBlank;
  }

  at(place: number): Section {
    if (place >= this.from) this.readTo(place);
    return this.found[firstIndex(this.found, ({ start }) => start > place) - 1] ?? NO_SECTION;
  }

  /** The name of the last label before a place in its section, such as `LUNGS` in an examination. */
  labelAt(place: number): string | undefined {
    const section = this.at(place);
    const label = this.labels[firstIndex(this.labels, ({ start }) => start > place) - 1];
    if (!label || label.start < section.start) return undefined;
    return sectionName(this.text.slice(label.start, label.end));
  }

  private open(name: string, start: number, end: number, inline: boolean): void {
    this.current = { name, start, end };
    this.found.push(this.current);
    this.inline = inline;
    this.hasContent = inline;
  }

  private readLineStart(start: number, end: number, lineEnd: number, afterBlank: boolean): void {
    const { text, current } = this;
    const hasColon = end < lineEnd;
    const inline = end + 1 < lineEnd;
    const inHistory = HISTORIES.has(current.name);
    if (end - start <= LONGEST_HEADING && (hasColon || !isProse(text, start, end))) {
      if (hasColon) this.labels.push({ start, end });
      const known = knownHeading(text, start, end);
      if (known === BODY_SYSTEM) {
        const examined = current.name === 'VITAL_SIGNS' || (inHistory && afterBlank && this.inline);
        if (examined) return this.open('PHYSICAL_EXAMINATION', start, end, inline);
      } else if (known !== undefined) {
        // A bare "PE" or "CC" in a list is an embolism or a dose, and a bulleted label is an item.
        const isItem = '•-'.includes(text.charAt(start)) || (!hasColon && end - start < 3);
        if (!isItem) return this.open(known, start, end, inline);
      } else if (afterBlank && (this.hasContent || current === NO_SECTION)) {
        const words = text.slice(start, end);
        const capitals = words === words.toUpperCase() && /[A-Z]{5}/.test(words);
        const heads = HAS_PARTS.test(current.name)
          ? capitals && !hasColon
          : capitals || (hasColon && (!inline || inHistory));
        if (heads && PLAIN_WORDS.test(words) && !NO_HEADING.test(words)) {
          if (!hasColon) this.labels.push({ start, end });
          return this.open(sectionName(words), start, end, inline);
        }
      }
    }
    if (afterBlank && inHistory && this.inline) this.open(NO_SECTION.name, start, start, false);
    this.hasContent = true;
  }

  /** Exports often put a whole note on one line: "...at rest. FAMILY HISTORY: Mother had..." */
  private readInside(lineStart: number, colon: number): void {
    const { text } = this;
    let from = colon;
    while (from > lineStart && colon - from < LONGEST_HEADING && isInHeading(text, from - 1))
      from--;
    for (let start = from; start < colon; start++) {
      if (!isUpperAt(text, start) || kindAt(text, start - 1) === LETTER) continue;
      const setOff = skipSpace(text, from, start) === start || text.startsWith('  ', start - 2);
      if (start === lineStart || (!setOff && isLowerAt(text, start + 1) && colon - start < 12))
        continue;
      if (skipSpaceBack(text, start, lineStart) <= lineStart + 1) continue;
      const known = knownHeading(text, start, colon);
      if (known === undefined || known === BODY_SYSTEM || (!setOff && colon - start < 3)) continue;
      this.open(known, start, colon, true);
      return;
    }
  }
}

function isProse(text: string, start: number, end: number): boolean {
  return isLowerAt(text, start) || text.charAt(end - 1) === '.' || text.charAt(end - 1) === ',';
}

function isInHeading(text: string, index: number): boolean {
  return kindAt(text, index) === LETTER || ' /&'.includes(text.charAt(index));
}

/** Without a second capitalised word, a line's label cannot end in a heading. */
function hasLaterCapital(text: string, start: number, colon: number): boolean {
  for (let at = start + 1; at < colon; at++) {
    if (kindAt(text, at - 1) === SPACE && isUpperAt(text, at)) return true;
  }
  return false;
}
