import { ChevronRight } from 'lucide-react';
import { Fragment, useRef, useState } from 'react';
import type { ReactNode, Ref } from 'react';
import styles from './compile.module.css';

export interface Chapter {
  readonly title: string;
  readonly content: ReactNode;
}

interface ChaptersProps {
  readonly chapters: readonly Chapter[];
  /** At the right of the links. */
  readonly aside: ReactNode;
  readonly ref: Ref<HTMLDivElement>;
}

/** One scrolling page, under links that jump to each chapter and show which is in view. */
export function Chapters({ chapters, aside, ref }: ChaptersProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [current, setCurrent] = useState(0);
  const tops = (): number[] =>
    [...(scroller.current?.children ?? [])].map((child) => (child as HTMLElement).offsetTop);
  const follow = (): void =>
    setCurrent(tops().findLastIndex((top) => top <= (scroller.current?.scrollTop ?? 0) + 24));
  return (
    <div ref={ref} className={styles.pane}>
      <nav aria-label="Stages" className={styles.links}>
        {chapters.map(({ title }, i) => (
          <Fragment key={title}>
            {i > 0 && <ChevronRight size={12} aria-hidden />}
            <button
              type="button"
              aria-current={i === current ? 'step' : undefined}
              onClick={() => scroller.current?.scrollTo({ top: tops()[i] })}
            >
              {title}
            </button>
          </Fragment>
        ))}
        <span className={styles.aside}>{aside}</span>
      </nav>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it. */}
      <div ref={scroller} className={styles.scroller} tabIndex={0} onScroll={follow}>
        {chapters.map(({ title, content }) => (
          <div key={title} className={styles.chapter}>
            {content}
          </div>
        ))}
      </div>
    </div>
  );
}
