import { memo } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import headingIds from 'rehype-slug';
import tables from 'remark-gfm';
import { openHelp } from '../../state/help.ts';
import styles from './help.module.css';
import { PAGES, pictureUrl } from './pages.ts';

/** Keeps the headings' ids apart from the page's own. */
export const HEADING_PREFIX = 'help-';

function ManualLink({
  href = '',
  children,
  from,
}: ComponentProps<'a'> & { from: string }): ReactNode {
  if (/^https?:/.test(href)) {
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    );
  }
  const [path, heading] = href.split('#');
  const file = path || from;
  // A file of the repository that is not part of the manual.
  if (!PAGES.some((page) => page.file === file)) return children;
  return (
    <a
      href={href}
      onClick={(event) => {
        event.preventDefault();
        openHelp({ file, heading });
      }}
    >
      {children}
    </a>
  );
}

const componentsFor = (file: string): Components => ({
  a: ({ href, children }) => <ManualLink {...{ href, children }} from={file} />,
  img: ({ src = '', alt }) => <img src={pictureUrl(src)} alt={alt} />,
  h1: ({ id, children }) => (
    <h2 id={id} className={styles.pageTitle}>
      {children}
    </h2>
  ),
  h2: 'h3',
  h3: 'h4',
});

export const ManualText = memo(function ManualText(props: {
  file: string;
  text: string;
}): ReactNode {
  return (
    <Markdown
      remarkPlugins={[tables]}
      rehypePlugins={[[headingIds, { prefix: HEADING_PREFIX }]]}
      components={componentsFor(props.file)}
      skipHtml
    >
      {props.text}
    </Markdown>
  );
});
