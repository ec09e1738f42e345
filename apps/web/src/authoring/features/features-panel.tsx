import { counted, isName } from '@nlpql/evaluator';
import type { Context, FeatureProfile, FieldProfile } from '@nlpql/evaluator';
import { fieldSummary } from '@nlpql/evaluator/language';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { FeatureChip } from '../../components/chip.tsx';
import { Empty } from '../../components/states.tsx';
import { VirtualList } from '../../components/virtual-list.tsx';
import { useEditor } from '../editor/handle.ts';
import { applyEdits } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { type FeatureRow, featureRows } from './feature-rows.ts';
import styles from './features.module.css';
import { insertion } from './insertion.ts';

function insert(name: string): void {
  const editor = useEditor.getState();
  if (!editor) return;
  const edit = insertion(useWorkbench.getState().source, editor.selection(), name);
  applyEdits([edit]);
  const end = edit.start + edit.text.length;
  editor.goTo({ start: end, end });
}

function aboutFeature(feature: FeatureProfile, context: Context): string {
  const groups = context === 'patient' ? feature.patients : feature.documents;
  const results = counted(feature.results, 'result');
  return groups === undefined ? results : `${counted(groups, context)}, ${results}`;
}

function aboutField(field: FieldProfile): string {
  const { range, exact } = field;
  const about = fieldSummary([field]);
  return range && exact ? `${range.min} to ${range.max} · ${about}` : about;
}

function Row(props: { row: FeatureRow; onToggle: () => void }): ReactNode {
  const { feature, field, expanded } = props.row;
  const context = useWorkbench((state) => state.compilation.context);
  const ready = useEditor((editor) => editor !== undefined);
  const name = field ? `${feature.name}.${field.name}` : feature.name;
  const nameable = isName(feature.name) && (!field || isName(`_${field.name}`));
  return (
    <div role="listitem" className={field ? styles.field : styles.feature}>
      {!field && (
        <IconButton
          small
          label={`Fields of ${feature.name}`}
          icon={expanded ? ChevronDown : ChevronRight}
          aria-expanded={expanded}
          onClick={props.onToggle}
        />
      )}
      <button
        type="button"
        className={styles.insert}
        title={nameable ? `Insert ${name}` : 'NLPQL has no way to write this name'}
        disabled={!nameable || !ready}
        onClick={() => insert(name)}
      >
        {field ? <code>.{field.name}</code> : <FeatureChip name={feature.name} />}{' '}
        <span className={styles.about}>
          {field ? aboutField(field) : aboutFeature(feature, context)}
        </span>
      </button>
    </div>
  );
}

/** The job's features and their fields. A click puts one at the cursor. */
export function FeaturesPanel(): ReactNode {
  const features = useWorkbench((state) => state.catalog?.features);
  const [search, setSearch] = useState('');
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => featureRows(features ?? [], toggled, search),
    [features, toggled, search],
  );
  if (!features) return <Empty title="Waiting for the job's features" />;
  const toggle = (name: string): void => {
    const next = new Set(toggled);
    if (!next.delete(name)) next.add(name);
    setToggled(next);
  };
  return (
    <>
      <div className={styles.bar}>
        <input
          type="search"
          aria-label="Find a feature or field"
          placeholder="Find a feature or field"
          value={search}
          onChange={({ target }) => {
            setSearch(target.value);
            setToggled(new Set());
          }}
        />
        <span className={styles.about}>Click one to insert it</span>
      </div>
      {rows.length === 0 ? (
        <Empty title={search ? 'No feature or field has that name' : 'This job has no features'} />
      ) : (
        <VirtualList role="list" aria-label="Features" count={rows.length} rowHeight={28}>
          {(index) => {
            const row = rows[index];
            return row && <Row row={row} onToggle={() => toggle(row.feature.name)} />;
          }}
        </VirtualList>
      )}
    </>
  );
}
