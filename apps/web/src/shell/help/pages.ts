/** The manual is built into the page, so Help needs no network. */
import readme from '../../../../../README.md?raw';
import { manualOf } from './manual.ts';

export const PAGES = manualOf(
  import.meta.glob<string>('../../../../../docs/*.md', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
  readme,
);

const PICTURES = import.meta.glob<string>('../../../../../docs/**/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** Where the build put a picture that a page names. */
export function pictureUrl(path: string): string | undefined {
  return PICTURES[`../../../../../docs/${path.replace(/^\.\//, '')}`];
}
