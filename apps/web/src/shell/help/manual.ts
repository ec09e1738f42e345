export interface ManualPage {
  /** Its file's name, such as `language.md`. */
  readonly file: string;
  readonly title: string;
  readonly text: string;
}

/** The pages in the order in which the README's table lists them, then any others. */
export function manualOf(files: Readonly<Record<string, string>>, readme: string): ManualPage[] {
  const rank = ({ file }: ManualPage): number => readme.lastIndexOf(`(docs/${file})`) >>> 0;
  return Object.entries(files)
    .map(([path, text]) => {
      const file = path.slice(path.lastIndexOf('/') + 1);
      return { file, title: /^# (.+)/.exec(text)?.[1] ?? file, text };
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** A diagnostic's entry: the row or heading that starts with `label` as code, or else its first mention. */
export interface ManualEntry {
  readonly file: string;
  readonly label: string;
}

function hasEntry({ text }: ManualPage, label: string): boolean {
  const leads = text.match(/^(?:\|[^|\n]*|#+ .*)/gm) ?? [];
  return leads.some((lead) => lead.includes(`\`${label}\``));
}

export function entryOf(pages: readonly ManualPage[], code: string): ManualEntry | undefined {
  // The page of differences from ClarityNLP leaves out the prefix that all its codes share.
  const label = code.replace(/^claritynlp-/, '');
  const home = label === code ? 'language.md' : 'claritynlp.md';
  const own = pages.find(({ file }) => file === home);
  if (own && hasEntry(own, label)) return { file: home, label };
  const other =
    pages.find((page) => hasEntry(page, code)) ??
    [own ?? [], pages].flat().find(({ text }) => text.includes(`\`${code}\``));
  return other && { file: other.file, label: code };
}

/** The pages that hold every word. */
export function searchManual(pages: readonly ManualPage[], search: string): ManualPage[] {
  const words = search.toLowerCase().split(/\s+/);
  return pages.filter(({ text }) => words.every((word) => text.toLowerCase().includes(word)));
}
