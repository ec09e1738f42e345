import type { CSSProperties, ReactNode } from 'react';
import styles from './timeline.module.css';

/** Where a result's mark is: its lane, and from 0 to 1 along it. */
export interface MarkPlace {
  readonly lane: number;
  readonly position: number;
}

interface PartnerLinesProps {
  readonly links: readonly (readonly [row: string, partner: string])[];
  readonly places: ReadonlyMap<string, MarkPlace>;
  readonly lanes: number;
  /** The ids of the results that are chosen or pointed at. */
  readonly active: readonly string[];
}

/** Joins each row's mark to its partner's. A lane is one unit high, and the axis 100 wide. */
export function PartnerLines({ links, places, lanes, active }: PartnerLinesProps): ReactNode {
  const paths = new Map<string, boolean>();
  for (const link of links) {
    const [from, to] = link.map((id) => places.get(id));
    if (!from || !to || (from.lane === to.lane && from.position === to.position)) continue;
    const [start, end] = [from, to].map(({ lane, position }) => `${100 * position} ${lane + 0.5}`);
    // Along one lane a straight line would hide in the lane's own.
    const bend =
      from.lane === to.lane ? `Q ${50 * (from.position + to.position)} ${from.lane - 0.4}` : 'L';
    const path = `M ${start} ${bend} ${end}`;
    paths.set(path, paths.get(path) === true || link.some((id) => active.includes(id)));
  }
  return (
    <svg
      className={styles.partners}
      style={{ '--lanes': lanes } as CSSProperties}
      viewBox={`0 0 100 ${lanes}`}
      preserveAspectRatio="none"
      data-testid="partner-lines"
      aria-hidden
    >
      {[...paths].map(([path, lit]) => (
        <path key={path} d={path} data-active={lit || undefined} />
      ))}
    </svg>
  );
}
