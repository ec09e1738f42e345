import { BODY_SYSTEMS, SECTION_HEADINGS } from './heading-names.ts';
import { phrases } from './phrases.ts';

export const LONGEST_HEADING = 50;
export const BODY_SYSTEM = 'BODY_SYSTEM';

/** A hash of the letters and digits, so that a line is looked up without being copied. */
function keyOf(text: string, start: number, end: number): number {
  let key = 0;
  let check = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    const lower = code | 32;
    if ((lower >= 97 && lower <= 122) || (code >= 48 && code <= 57)) {
      key = (Math.imul(key, 31) + lower) | 0;
      check = (Math.imul(check, 131) + lower) | 0;
    }
  }
  return key * 0x100000 + (check >>> 12);
}

let known: Map<number, string> | undefined;

function readHeadings(): Map<number, string> {
  const headings = new Map<number, string>();
  const lists = Object.entries({ [BODY_SYSTEM]: BODY_SYSTEMS, ...SECTION_HEADINGS });
  for (const [section, list] of lists) {
    for (const heading of [section, ...phrases(list)]) {
      for (const form of [heading, heading.replace(' and ', ' ')]) {
        headings.set(keyOf(form, 0, form.length), section);
      }
    }
  }
  return headings;
}

/** The section that a stretch of text is a known heading of, or `BODY_SYSTEM`. */
export function knownHeading(text: string, start = 0, end = text.length): string | undefined {
  if (end - start > LONGEST_HEADING) return undefined;
  return (known ??= readHeadings()).get(keyOf(text, start, end));
}

/** Whether a line is a section's heading and nothing else. */
export function isHeadingLine(text: string, start: number, lineEnd?: number): boolean {
  let end = lineEnd ?? start;
  if (lineEnd === undefined) {
    while (end < text.length && end - start <= LONGEST_HEADING && text.charAt(end) !== '\n') end++;
  }
  const first = text.charAt(start);
  // The last line of a wrapped sentence may be "history." or "examination".
  if ((first >= 'a' && first <= 'z') || text.charAt(end - 1) === '.') {
    if (text.charAt(end - 1) !== ':') return false;
  }
  const section = knownHeading(text, start, end);
  return section !== undefined && section !== BODY_SYSTEM;
}

/** A heading as results name it: `HPI` is `HISTORY_PRESENT_ILLNESS`, `Wound care` is `WOUND_CARE`. */
export function sectionName(heading: string): string {
  const section = knownHeading(heading);
  if (section !== undefined && section !== BODY_SYSTEM) return section;
  return (heading.toUpperCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('_');
}
