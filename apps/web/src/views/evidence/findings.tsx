import { listed } from '@nlpql/evaluator';
import type { Span, StoredResult } from '@nlpql/evaluator';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { TruthTree } from './truth-tree.tsx';
import { IdTable, SentenceTable } from './entries.tsx';
import { FeatureSection } from './feature-section.tsx';
import styles from './group-panel.module.css';
import { useSettings } from '../../state/settings.ts';
import type { ResultSelection } from './selection.ts';
import { ResultDialog } from './result-dialog.tsx';
import { Timeline } from './timeline.tsx';
import { useSections } from './use-evidence.ts';
import type { LoadedEvidence } from './use-evidence.ts';

export interface FindingsOptions {
  /** The `_id` of a result to scroll to. */
  readonly result?: string;
  /** Told which part of the source the pointer or the focus is on. */
  readonly onPoint?: (span: Span | undefined) => void;
  /** The sentences come before the timeline and the tree. */
  readonly notesFirst?: boolean;
}

/** One patient's or document's clause tree, timeline and evidence. */
export function Findings(props: FindingsOptions & { loaded: LoadedEvidence }): ReactNode {
  const { loaded, result, onPoint, notesFirst } = props;
  const { context, clause, evidence } = loaded;
  const [sections, onTurn] = useSections(loaded);
  const Table =
    useSettings((settings) => settings.evidenceLayout) === 'table' ? IdTable : SentenceTable;
  const [chosen, choose] = useState<readonly string[]>(result === undefined ? [] : [result]);
  const [pointed, point] = useState<readonly string[]>([]);
  const [opened, setOpened] = useState<StoredResult>();
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const rows = [...(root.current?.querySelectorAll('tr[aria-current]') ?? [])];
    for (const row of [rows.at(-1), rows[0]]) row?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  const showFeature = (feature: string): void =>
    root.current?.querySelector(`[data-feature="${CSS.escape(feature)}"]`)?.scrollIntoView();
  const selection: ResultSelection = { chosen, pointed, choose, point };
  const found = sections.filter(({ total }) => total > 0);
  const absent = sections.filter(({ total }) => total === 0).map(({ feature }) => feature);
  const parts = [
    <TruthTree key="tree" {...{ clause, evidence, onPoint }} onFeature={showFeature} />,
    <Timeline key="timeline" {...{ loaded, selection }} sections={found} />,
    found.length > 0 && (
      <div key="tables" className={styles.features}>
        <h3 className="sr-only">Evidence</h3>
        {found.map((section) => (
          <FeatureSection key={section.feature} {...{ section, evidence, onTurn }}>
            <Table
              {...{ section, context, selection }}
              onOpen={(entry) => setOpened(entry.result)}
            />
          </FeatureSection>
        ))}
        {absent.length > 0 && (
          <p className={styles.absent}>
            This {context} has no result for {listed(absent, 'or')}.
          </p>
        )}
      </div>
    ),
  ];
  return (
    <div ref={root} className={styles.findings}>
      {notesFirst ? parts.toReversed() : parts}
      {opened && <ResultDialog result={opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}
