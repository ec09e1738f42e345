import type { Span } from '../note.ts';
import { scaled } from '../values/numbers.ts';
import { matchAt } from '../values/quantity.ts';
import { NEXT_NUMBER, type Part, partAt } from './part.ts';

export interface Size extends Span {
  readonly form: 'dimensions' | 'range' | 'list';
  /** In mm, mm² or mm³, in written order. */
  readonly numbers: readonly number[];
  /** 1 for a length, 2 for an area, 3 for a volume. */
  readonly power: number;
  readonly unit: string;
}

const AXIS =
  'ap|tv|tr|cc|si|ml|trv|trans|transverse(?:ly)?|anteroposterior|craniocaudal|craniocaudad|sagittal|axial|long|wide|deep|high|thick|tall|length|width|depth|height|[lwhd]';
const VIEW = `(?:\\s{0,3}\\([a-z .-]{1,30}\\)|\\s{1,3}(?:in\\s(?:the\\s)?)?(?:${AXIS})\\b(?:\\sdimension)?)?`;
const BY = new RegExp(`\\.?${VIEW}\\s{0,4}(?:[x×*]|-?by-?)\\s{0,4}`, 'iy');
const TO = /\.?\s{0,4}(?:[-–—]|-?to(?![a-z]))\s{0,4}/iy;
const AND = /\s{1,4}(?:and|&)\s{1,4}/iy;
const NEXT_ITEM = /-?(?:\s{0,2},\s{0,4}((?:and|or)\s{1,4})?|\s{1,4}((?:and|or|&)\s{1,4}))/iy;
const AFTER_BETWEEN = /(?<=\bbetween\s{1,4})/iy;
const AFTER_CHANGE =
  /(?<=\b(?:[a-z]{2}creas|enlarg|gr[eo]w|shr[aiu]nk|reduc|chang|progress)[a-z]{0,3}\s(?:in\ssize\s)?from\s{1,4})/iy;
/** A number that names a place or a picture starts no list: "segment 4, 2 and 3 cm". */
const AFTER_LABEL =
  /(?<=(?:\b(?:segments?|series|images?|levels?|stations?|zones?|grade|type|stage|day|in)|#)\s{0,3})/iy;

const LONGEST_LIST = 12;

function partAfter(joint: RegExp, text: string, part: Part): Part | undefined {
  const found = matchAt(joint, text, part.end);
  return found ? partAt(text, part.end + found[0].length) : undefined;
}

/** A number without a unit takes the next one written, else the last. */
function sizeOf(form: Size['form'], parts: readonly Part[]): Size | undefined {
  const last = parts.findLast((part) => part.unit)?.unit;
  if (!last) return undefined;
  const numbers = parts.map((part, index) => {
    const unit = parts.slice(index).find((later) => later.unit)?.unit ?? last;
    return scaled(part.value, unit.factor);
  });
  const start = parts[0]?.start ?? 0;
  return {
    start,
    end: parts.at(-1)?.end ?? start,
    form,
    numbers,
    power: last.power,
    unit: last.written,
  };
}

function dimensions(text: string, first: Part): Size | undefined {
  const parts = [first];
  for (
    let part = partAfter(BY, text, first);
    part && parts.length < 3;
    part = partAfter(BY, text, part)
  ) {
    parts.push(part);
  }
  // "2 cm x 3 days", "5 cc x 2"
  while (parts.length > 1 && first.unit && !parts.at(-1)?.unit && countsTimes(text, parts))
    parts.pop();
  return parts.length > 1 ? sizeOf('dimensions', parts) : undefined;
}

function countsTimes(text: string, parts: readonly Part[]): boolean {
  const end = parts.at(-1)?.end ?? 0;
  return (
    parts[0]?.unit?.power === 3 ||
    /^\s?(?:day|week|month|year|time|dose)/i.test(text.slice(end, end + 8))
  );
}

function range(text: string, first: Part): Size | undefined {
  if (matchAt(AFTER_CHANGE, text, first.start)) return undefined;
  const second =
    partAfter(matchAt(AFTER_BETWEEN, text, first.start) ? AND : TO, text, first) ??
    partAfter(TO, text, first);
  if (!second?.unit || partAfter(BY, text, second)) return undefined;
  if (!first.unit && first.value > second.value) return undefined;
  return sizeOf('range', [first, second]);
}

function list(text: string, first: Part): Size | undefined {
  const parts = [first];
  let closed = false;
  for (let part = first; !part.unit && parts.length <= LONGEST_LIST;) {
    const joint = matchAt(NEXT_ITEM, text, part.end);
    const next = joint && partAt(text, part.end + joint[0].length);
    if (!joint || !next) return undefined;
    closed = (joint[1] ?? joint[2]) !== undefined;
    parts.push((part = next));
  }
  const last = parts.at(-1) ?? first;
  if (parts.length < (closed ? 2 : 3) || partAfter(BY, text, last)) return undefined;
  return sizeOf('list', parts);
}

/** The sizes in a sentence, in order. */
export function sizesIn(note: string, sentence: Span): Size[] {
  const text = note.slice(sentence.start, sentence.end);
  const sizes: Size[] = [];
  for (let at = 0; ;) {
    const start = matchAt(NEXT_NUMBER, text, at)?.index;
    const first = start === undefined ? undefined : partAt(text, start);
    if (start === undefined) return sizes;
    const size = first && sizeFrom(text, first);
    if (size)
      sizes.push({ ...size, start: sentence.start + size.start, end: sentence.start + size.end });
    at = size?.end ?? first?.end ?? start + 1;
  }
}

function sizeFrom(text: string, first: Part): Size | undefined {
  const labels = !first.unit && matchAt(AFTER_LABEL, text, first.start);
  return (
    dimensions(text, first) ??
    (labels ? undefined : (range(text, first) ?? list(text, first))) ??
    sizeOf('dimensions', [first])
  );
}
