import { listed } from '@nlpql/evaluator';
import type { Span, StoredResult } from '@nlpql/evaluator';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Segmented } from '../components/segmented.tsx';
import { ClauseTree } from './clause-tree.tsx';
import { IdTable, SentenceTable } from './entries.tsx';
import { FeatureSection } from './feature-section.tsx';
import styles from './group-panel.module.css';
import type { Link } from './link.ts';
import { ResultDialog } from './result-dialog.tsx';
import { Timeline } from './timeline.tsx';
import { useSections } from './use-evidence.ts';
import type { Loaded, Page, Section } from './use-evidence.ts';

const LAYOUTS = [
  { value: 'sentences', label: 'Sentences' },
  { value: 'table', label: 'Table' },
] as const;

const useLayout = create<{ layout: 'sentences' | 'table' }>(() => ({ layout: 'sentences' }));

interface FindingsProps {
  readonly loaded: Loaded;
  /** The `_id` of a result to scroll to. */
  readonly result?: string;
  readonly onPoint?: (span: Span | undefined) => void;
}

function LinkedViews(
  props: FindingsProps & { sections: readonly Section[]; onTurn: (page: Page) => void },
): ReactNode {
  const { loaded, result, sections, onTurn } = props;
  const { context, evidence } = loaded;
  const { layout } = useLayout();
  const [chosen, choose] = useState<readonly string[]>(result === undefined ? [] : [result]);
  const [pointed, point] = useState<readonly string[]>([]);
  const [opened, setOpened] = useState<StoredResult>();
  const tables = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const rows = [...(tables.current?.querySelectorAll('tr[aria-current]') ?? [])];
    for (const row of [rows.at(-1), rows[0]]) row?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  const link: Link = { chosen, pointed, choose, point };
  const Table = layout === 'table' ? IdTable : SentenceTable;
  const found = sections.filter(({ total }) => total > 0);
  const absent = sections.filter(({ total }) => total === 0).map(({ feature }) => feature);
  return (
    <>
      <Timeline sections={sections} link={link} />
      <div ref={tables} className={styles.features}>
        {found.length > 0 && (
          <div className={styles.evidenceHead}>
            <h3 className="eyebrow">Evidence</h3>
            <Segmented
              small
              label="Evidence layout"
              value={layout}
              options={LAYOUTS}
              onChange={(value) => useLayout.setState({ layout: value })}
            />
          </div>
        )}
        {found.map((section) => (
          <FeatureSection key={section.feature} {...{ section, evidence, onTurn }}>
            <Table {...{ section, context, link }} onOpen={(entry) => setOpened(entry.result)} />
          </FeatureSection>
        ))}
        {absent.length > 0 && (
          <p className={styles.absent}>
            This {context} has no result for {listed(absent, 'or')}.
          </p>
        )}
      </div>
      {opened && <ResultDialog result={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

/** One patient's or document's clause tree, timeline and evidence. */
export function Findings(props: FindingsProps): ReactNode {
  const { loaded, result, onPoint } = props;
  const [sections, onTurn] = useSections(loaded);
  const root = useRef<HTMLDivElement>(null);
  const showFeature = (feature: string): void =>
    root.current
      ?.querySelector(`[data-feature="${CSS.escape(feature)}"]`)
      ?.scrollIntoView({ block: 'start' });
  return (
    <div ref={root} className={styles.findings}>
      <ClauseTree
        clause={loaded.clause}
        evidence={loaded.evidence}
        onFeature={showFeature}
        onPoint={onPoint}
      />
      <LinkedViews key={result} {...{ loaded, result, sections, onTurn }} />
    </div>
  );
}
