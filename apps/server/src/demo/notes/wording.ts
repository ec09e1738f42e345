import type { Random } from '../random.ts';
import { wordings } from '../template.ts';

/** Sentences, each in all its wordings. `<he>` and the like are filled in for the whole note. */
export type Sentences = readonly (readonly string[])[];

/** One template a line, with `{one|other}` choices. */
export function sentences(lines: string): Sentences {
  return wordings(...lines.trim().split(/\s*\n\s*/));
}

export function oneOf(random: Random, from: Sentences): string {
  return random.pick(random.pick(from));
}

/** About `share` of the sentences, in their order. */
export function someOf(random: Random, from: Sentences, share: number): string[] {
  return from.filter(() => random.chance(share)).map((forms) => random.pick(forms));
}

export function listed(items: readonly string[], joint = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function numbered(items: readonly string[]): string {
  return items.map((item, index) => `${index + 1}. ${capitalised(item)}`).join('\n');
}

export function dashed(items: readonly string[]): string {
  return items.map((item) => `- ${capitalised(item)}`).join('\n');
}

/** Breaks lines at 80 columns, as older record systems do. */
export function wrapped(text: string): string {
  return text.replace(/^.{81,}$/gm, (line) => {
    const lines: string[] = [];
    let from = 0;
    while (line.length - from > 80) {
      const space = line.lastIndexOf(' ', from + 80);
      if (space <= from) break;
      lines.push(line.slice(from, space));
      from = space + 1;
    }
    return [...lines, line.slice(from)].join('\n');
  });
}
