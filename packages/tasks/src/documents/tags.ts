import { fold } from '../text/fold.ts';
import { phrases } from '../text/phrases.ts';
import { CLASS_TAGS, TAG_NAMES } from './tag-names.ts';

function wordsOf(name: string): string[] {
  return fold(name.replace(/([a-z])([A-Z])/g, '$1 $2')).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

const ROWS = TAG_NAMES.map((row) => phrases(row).map((name) => wordsOf(name).join(' ')));
const SAME_AS_CLASS: Readonly<Record<string, string>> = {
  doctor: 'physician',
  physicians: 'physician',
  md: 'physician',
  provider: 'physician',
  imaging: 'radiology',
  echocardiogram: 'echo',
  rehabilitation: 'rehab',
};

/** A progress note or a consult is a physician's unless its type names another profession. */
const OTHER_PROFESSION = /\b(?:nurs\w+|rn|social|pharmac\w+|nutrition|dieti\w+|therapy|rehab\w*)\b/;

/** Whether a report type has a tag's words, or a usual other name for them. */
export function tagMatches(tag: string, reportType: string): boolean {
  const words = wordsOf(reportType);
  const own = wordsOf(tag);
  if (own.length > 0 && own.every((word) => words.includes(word))) return true;

  const name = SAME_AS_CLASS[own.join(' ')] ?? own.join(' ');
  const type = ` ${words.join(' ')} `;
  if (name === 'physician' && OTHER_PROFESSION.test(type)) return false;
  return ROWS.some(
    (row) =>
      (CLASS_TAGS.includes(row[0] ?? '') ? row[0] === name : row.includes(name)) &&
      // "Discharge" alone is a summary; "Discharge instructions" is not.
      row.some((other) =>
        other === 'discharge' ? type.trim() === other : type.includes(` ${other} `),
      ),
  );
}
