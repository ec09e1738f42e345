import { resultLeavesOf } from '@nlpql/evaluator';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Question } from '../../../state/workbench.ts';
import { Section } from '../section.tsx';
import { textFieldsOf } from './text-fields.ts';
import { ValueTable } from './value-table.tsx';
import styles from './values.module.css';

/** Counts by value of a text field of one of the define's features. */
export function TextValues({
  question: { compilation, clause },
}: {
  question: Question;
}): ReactNode {
  const [picked, setPicked] = useState<{ feature?: string; field?: string }>({});
  const profiles = new Map(compilation.catalog?.features.map((each) => [each.name, each]));
  const features = [...new Set(resultLeavesOf(clause).map(({ feature }) => feature))].flatMap(
    (name) => {
      const profile = profiles.get(name);
      const fields = profile ? textFieldsOf(profile) : [];
      return fields.length > 0 ? { name, fields } : [];
    },
  );
  const feature = features.find(({ name }) => name === picked.feature) ?? features[0];
  const field = feature?.fields.find((name) => name === picked.field) ?? feature?.fields[0];
  if (!feature || field === undefined) return null;
  return (
    <Section title="Text fields" hint="Counts by value, in the whole job.">
      <div className={styles.choice}>
        <select
          aria-label="Feature"
          value={feature.name}
          onChange={({ target }) => setPicked({ ...picked, feature: target.value })}
        >
          {features.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        by
        <select
          aria-label="Text field"
          value={field}
          onChange={({ target }) => setPicked({ feature: feature.name, field: target.value })}
        >
          {feature.fields.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <ValueTable key={`${feature.name}.${field}`} feature={feature.name} field={field} />
    </Section>
  );
}
