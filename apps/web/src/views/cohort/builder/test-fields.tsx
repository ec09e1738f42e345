import type { FieldChoice } from '@nlpql/evaluator/editing';
import { X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../components/button.tsx';
import { Field } from '../../../components/field.tsx';
import { formatValue } from '../charts/labels.ts';
import styles from './builder.module.css';
import { firstTest } from './draft.ts';
import type { DraftTest } from './draft.ts';

const EQUALITIES = { '==': 'is', '!=': 'is not' };
const COMPARISONS = {
  '>=': 'at least',
  '>': 'above',
  '<=': 'at most',
  '<': 'below',
  ...EQUALITIES,
};
/** No text of the data is empty. */
const ANOTHER = '';

interface TestProps {
  readonly test: DraftTest;
  readonly fields: readonly FieldChoice[];
  readonly unit: string | undefined;
  readonly onChange: (test: DraftTest | undefined) => void;
}

function ValueField({ test, fields, unit, onChange }: TestProps): ReactNode {
  const texts = fields.find(({ name }) => name === test.field)?.texts ?? [];
  const [isTyped, setTyped] = useState(!texts.some(({ text }) => text === test.value));
  const set = ({ target }: { target: { value: string } }): void =>
    onChange({ ...test, value: target.value });
  if (test.holds === 'boolean') {
    return (
      <Field label="Value">
        <select value={test.value} onChange={set}>
          <option>true</option>
          <option>false</option>
        </select>
      </Field>
    );
  }
  if (test.holds === 'number' || isTyped) {
    const number = test.holds === 'number' && { type: 'number', step: 'any' };
    return (
      <Field label={unit ? `Value (${unit})` : 'Value'}>
        <input
          required
          autoComplete="off"
          {...number}
          ref={test.holds === 'text' && test.value === ANOTHER ? focus : undefined}
          value={test.value}
          onChange={set}
        />
      </Field>
    );
  }
  return (
    <Field label="Value">
      <select
        value={test.value}
        onChange={(event) => {
          setTyped(event.target.value === ANOTHER);
          set(event);
        }}
      >
        {texts.map(({ text }) => (
          <option key={text} value={text}>
            {text}
          </option>
        ))}
        <option value={ANOTHER}>Another value…</option>
      </select>
    </Field>
  );
}

const focus = (input: HTMLInputElement | null): void => input?.focus();

/** A field, a comparison and a value. */
export function TestFields(props: TestProps): ReactNode {
  const { test, fields, onChange } = props;
  const range = test.holds === 'number' && fields.find(({ name }) => name === test.field)?.range;
  const names = new Set([...fields.map(({ name }) => name), test.field]);
  const choose = (name: string): void => {
    const field = fields.find((each) => each.name === name);
    if (field) onChange(firstTest(field));
  };
  return (
    <div className={styles.test}>
      <Field label="Field">
        <select value={test.field} onChange={({ target }) => choose(target.value)}>
          {[...names].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </Field>
      <Field label="Comparison">
        <select
          value={test.operator}
          onChange={({ target }) =>
            onChange({ ...test, operator: target.value as DraftTest['operator'] })
          }
        >
          {Object.entries(test.holds === 'number' ? COMPARISONS : EQUALITIES).map(
            ([sign, words]) => (
              <option key={sign} value={sign}>
                {words}
              </option>
            ),
          )}
        </select>
      </Field>
      <ValueField key={test.field} {...props} />
      <IconButton
        label={`Remove the condition on ${test.field}`}
        icon={X}
        onClick={() => onChange(undefined)}
      />
      {range && (
        <p className={styles.hint}>
          Values seen in this job run from {formatValue(range.min)} to {formatValue(range.max)}.
        </p>
      )}
    </div>
  );
}
