import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Dialog } from '../../components/dialog.tsx';
import { closeHelp, type HelpTopic, openHelp } from '../../state/help.ts';
import styles from './help.module.css';
import { HEADING_PREFIX, ManualText } from './manual-text.tsx';
import { entryOf, searchManual } from './manual.ts';
import { PAGES } from './pages.ts';

const BLOCKS = 'h2, h3, h4, p, li, tr, pre';

interface Target {
  readonly heading?: string;
  readonly label?: string;
  readonly search: string;
}

function find(
  article: HTMLElement,
  { heading, label, search }: Target,
): Element | null | undefined {
  if (heading) return document.getElementById(HEADING_PREFIX + heading);
  if (label) {
    const codes = [':is(td:first-child, h3, h4) code', 'code'].flatMap((selector) => [
      ...article.querySelectorAll(selector),
    ]);
    return codes.find((code) => code.textContent === label)?.closest(BLOCKS);
  }
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const blocks = [...article.querySelectorAll(BLOCKS)];
  const holding = (wanted: readonly string[]): Element | undefined =>
    blocks.find((block) => wanted.every((word) => block.textContent.toLowerCase().includes(word)));
  return words.length > 0 ? (holding(words) ?? holding(words.slice(0, 1))) : undefined;
}

/** The manual, open at a page, a heading or a diagnostic's entry. */
export function HelpDialog({ topic }: { topic: HelpTopic }): ReactNode {
  const [search, setSearch] = useState('');
  const entry = 'code' in topic ? entryOf(PAGES, topic.code) : undefined;
  const { file, heading } = 'code' in topic ? { file: entry?.file ?? 'language.md' } : topic;
  const page = PAGES.find((each) => each.file === file);
  const found = searchManual(PAGES, search);
  const label = entry?.label;
  // State, not a ref: the dialog mounts its content a render later.
  const [article, setArticle] = useState<HTMLElement | null>(null);
  const marked = useRef<Element>(undefined);
  useEffect(() => {
    marked.current?.removeAttribute('aria-current');
    if (!article) return;
    marked.current = find(article, { heading, label, search }) ?? undefined;
    marked.current?.setAttribute('aria-current', 'location');
    if (marked.current) marked.current.scrollIntoView({ block: heading ? 'start' : 'center' });
    else article.scrollTo({ top: 0 });
  }, [article, topic, heading, label, search]);
  const onSearch = (text: string): void => {
    setSearch(text);
    const pages = searchManual(PAGES, text);
    const next = pages.find((each) => each === page) ?? pages[0];
    if (next) openHelp({ file: next.file });
  };
  return (
    <Dialog tall title="Help" onClose={closeHelp}>
      <div className={styles.help}>
        <nav aria-label="Manual" className={styles.contents}>
          <input
            type="search"
            aria-label="Search the manual"
            placeholder="Search"
            value={search}
            onChange={({ target }) => onSearch(target.value)}
          />
          {found.map((each) => (
            <button
              key={each.file}
              type="button"
              aria-current={each === page && 'page'}
              onClick={() => openHelp({ file: each.file })}
            >
              {each.title}
            </button>
          ))}
          {found.length === 0 && <p role="status">No page has those words.</p>}
        </nav>
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it. */}
        <article ref={setArticle} tabIndex={0} aria-label={page?.title} className={styles.page}>
          {page && <ManualText file={page.file} text={page.text} />}
        </article>
      </div>
    </Dialog>
  );
}
