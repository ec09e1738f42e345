import type { Hover } from '@nlpql/evaluator/language';

export const LANGUAGE = 'nlpql';

/** With every punctuation mark escaped, no link, image, tag or bare address can come of the text. */
export function escaped(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

/** Inside a fence that the code cannot close. */
function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${LANGUAGE}\n${code}\n${fence}`;
}

/** The sections of a hover, as Markdown in which all that came from the file or the job is inert. */
export function hoverMarkdown({ title, detail, facts, meaning, code, sentence }: Hover): string[] {
  const heading = `**${escaped(title)}** · ${escaped(detail)}`;
  return [
    meaning ? `${heading}\n\n${escaped(meaning)}` : heading,
    facts.map(({ label, value }) => `${escaped(label)}\\: **${escaped(value)}**`).join('  \n'),
    code ? fenced(code) : '',
    sentence ? `“${escaped(sentence)}”` : '',
  ].filter((section) => section !== '');
}
