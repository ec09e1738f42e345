import { counted, formatCount } from '@nlpql/evaluator';
import {
  byDate,
  formatDay,
  laneOf,
  partnerLinks,
  periodOf,
  windowBands,
} from '@nlpql/evaluator/insight';

import { Toolbar } from 'radix-ui';
import type { CSSProperties, ReactNode } from 'react';
import { useFeatureColour } from '../../state/feature-colour.ts';
import { PartnerLines } from './partner-lines.tsx';
import type { ResultSelection } from './selection.ts';
import { ticksOf } from './ticks.ts';
import styles from './timeline.module.css';
import type { EvidenceEntry, FeatureResults, LoadedEvidence } from './use-evidence.ts';

/** The least distance between marks, as a share of the axis. */
const GAP = 0.055;

const percent = (share: number): string => `${share * 100}%`;

function daysOf(entries: readonly EvidenceEntry[]): string {
  const days = entries.flatMap(({ date }) => (date ? formatDay(date.time) : []));
  return [...new Set([days[0] ?? 'no date', days.at(-1) ?? 'no date'])].join(' to ');
}

interface MarkProps {
  readonly feature: string;
  readonly entries: readonly EvidenceEntry[];
  readonly position?: number;
  readonly selection: ResultSelection;
}

function TimelineMark({ feature, entries, position, selection }: MarkProps): ReactNode {
  const ids = entries.map(({ id }) => id);
  const used = entries.filter(({ use }) => use === 'used').length;
  const only = entries.length === 1 ? entries[0]?.value : '';
  const label = [
    `${feature}: ${only || counted(entries.length, 'result')}`,
    daysOf(entries),
    ...(used === entries.length ? [] : [used === 0 ? 'not used' : `${formatCount(used)} used`]),
  ].join(', ');
  return (
    <Toolbar.Button
      className={styles.mark}
      style={position === undefined ? undefined : { left: percent(position) }}
      aria-label={label}
      title={label}
      aria-pressed={ids.some((id) => selection.chosen.includes(id))}
      data-pointed={ids.some((id) => selection.pointed.includes(id)) || undefined}
      data-used={used > 0}
      onClick={() => selection.choose(ids)}
      onPointerEnter={() => selection.point(ids)}
      onPointerLeave={() => selection.point([])}
    >
      <span>{entries.length > 1 && entries.length}</span>
    </Toolbar.Button>
  );
}

interface TimelineProps {
  readonly loaded: LoadedEvidence;
  readonly sections: readonly FeatureResults[];
  readonly selection: ResultSelection;
}

/** A lane for each feature. A mark chooses its results in the table. */
export function Timeline({ loaded, sections, selection }: TimelineProps): ReactNode {
  const { context, clause, evidence } = loaded;
  const colour = useFeatureColour();
  const entries = sections.flatMap((section) => section.entries);
  const period = periodOf(entries);
  if (!period) {
    return (
      entries.length > 0 && (
        <p className={styles.caption}>No timeline: none of these results has a usable date.</p>
      )
    );
  }
  // One note has one date.
  if (context === 'document' && new Set(entries.map(({ date }) => date?.time)).size === 1)
    return null;
  const ticks = ticksOf(
    period,
    entries.some(({ date }) => date?.hasTime),
  );
  const undated = entries.some(({ date }) => !date);
  const total = sections.reduce((sum, section) => sum + section.total, 0);
  const lanes = sections.map((section) => ({
    feature: section.feature,
    lane: laneOf(section.entries, period, GAP),
  }));
  const bands = windowBands(clause, evidence, period);
  const links = partnerLinks(clause, evidence);
  const places = new Map(
    lanes.flatMap(({ lane: { marks } }, lane) =>
      marks.flatMap(({ position, items }) =>
        items.map(({ id }) => [id, { lane, position }] as const),
      ),
    ),
  );

  return (
    <div>
      <div className={styles.heading}>
        <h3 className="eyebrow">Timeline</h3>
        <span className={styles.caption}>
          {daysOf(byDate(entries))}
          {entries.length < total &&
            ` · the ${formatCount(entries.length)} of ${counted(total, 'result')} listed below`}
        </span>
        <span className={styles.legend}>
          {entries.some(({ use }) => use !== 'used') && (
            <>
              <i data-used /> used <i /> not used
            </>
          )}
          {bands.some(({ negated }) => !negated) && (
            <>
              <b /> window
            </>
          )}
          {bands.some(({ negated }) => negated) && (
            <>
              <b data-negated /> excluding window
            </>
          )}
          {links.length > 0 && (
            <>
              <s /> partner
            </>
          )}
        </span>
      </div>
      <Toolbar.Root aria-label="Timeline" className={styles.timeline}>
        {links.length > 0 && (
          <PartnerLines
            {...{ links, places }}
            lanes={lanes.length}
            active={[...selection.chosen, ...selection.pointed]}
          />
        )}
        {lanes.map(({ feature, lane }) => {
          const common = { feature, selection };
          return (
            <div
              key={feature}
              className={styles.lane}
              style={{ '--colour': colour(feature) } as CSSProperties}
            >
              <span className={styles.name} title={feature}>
                {feature}
              </span>
              <div className={styles.track}>
                {ticks.map(({ position }) => (
                  <i key={position} style={{ left: percent(position) }} />
                ))}
                {bands
                  .filter((band) => band.feature === feature)
                  .map(({ from, to, negated }, i) => (
                    <b
                      key={i}
                      data-testid="window"
                      data-negated={negated || undefined}
                      style={{ left: percent((from + to) / 2), width: percent(to - from) }}
                    />
                  ))}
                {lane.marks.map(({ position, items }) => (
                  <TimelineMark key={position} entries={items} position={position} {...common} />
                ))}
              </div>
              <div className={styles.undated}>
                {lane.undated.length > 0 && <TimelineMark entries={lane.undated} {...common} />}
              </div>
            </div>
          );
        })}
        <div className={styles.axis} aria-hidden>
          <div>
            {ticks.map(({ position, label }) => (
              <span key={position} style={{ left: percent(position) }}>
                {label}
              </span>
            ))}
          </div>
          <span>{undated && 'No date'}</span>
        </div>
      </Toolbar.Root>
    </div>
  );
}
