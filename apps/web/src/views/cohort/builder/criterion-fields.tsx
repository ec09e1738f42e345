import { counted } from '@nlpql/evaluator';
import type { Span } from '@nlpql/evaluator';
import { featureChoices } from '@nlpql/evaluator/editing';
import { Plus } from 'lucide-react';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { Field } from '../../../components/field.tsx';
import { Segmented } from '../../../components/segmented.tsx';
import { useFeatureFacts } from '../../../state/feature-facts.ts';
import { useWorkbench } from '../../../state/workbench.ts';
import styles from './builder.module.css';
import { fieldsOf, firstTest } from './draft.ts';
import type { Draft } from './draft.ts';
import { TestFields } from './test-fields.tsx';

const SOURCES = [
  { value: 'feature', label: 'A feature' },
  { value: 'terms', label: 'Words in the notes' },
] as const;

const TASKS: Readonly<Record<Draft['task'], string>> = {
  ProviderAssertion: 'The patient has it: not negated, not a relative’s, not hypothetical',
  TermFinder: 'Any mention, negated or not',
  ValueExtraction: 'A number after the words',
};

interface CriterionProps {
  readonly draft: Draft;
  /** Where it will stand. Absent for a new define. */
  readonly at?: Span;
  readonly onChange: (draft: Draft) => void;
}

function FeatureField({ draft, at, onChange }: CriterionProps): ReactNode {
  const compilation = useWorkbench((state) => state.compilation);
  const choices = useMemo(() => featureChoices(compilation, at), [compilation, at]);
  const groups = {
    'Found in this job': choices.filter(({ isExpression }) => !isExpression),
    'Defined in this file': choices.filter(({ isExpression }) => isExpression),
  };
  return (
    <Field label="Feature">
      <select
        required
        value={draft.feature}
        onChange={({ target }) => onChange({ ...draft, feature: target.value, tests: [] })}
      >
        <option value="">Choose…</option>
        {Object.entries(groups).map(
          ([title, features]) =>
            features.length > 0 && (
              <optgroup key={title} label={title}>
                {features.map(({ name, patients }) => (
                  <option key={name} value={name}>
                    {patients === undefined ? name : `${name} (${counted(patients, 'patient')})`}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </Field>
  );
}

function TermsFields({ draft, onChange }: CriterionProps): ReactNode {
  return (
    <>
      <Field
        label="Words"
        hint="Put a comma between terms. Every note is searched, in any letter case."
      >
        <input
          required
          pattern=".*[^,\s].*"
          autoComplete="off"
          placeholder="chest pain, angina"
          value={draft.terms}
          onChange={({ target }) => onChange({ ...draft, terms: target.value })}
        />
      </Field>
      <Field label="What counts">
        <select
          value={draft.task}
          onChange={({ target }) =>
            onChange({ ...draft, task: target.value as Draft['task'], tests: [] })
          }
        >
          {Object.entries(TASKS).map(([task, words]) => (
            <option key={task} value={task}>
              {words}
            </option>
          ))}
        </select>
      </Field>
    </>
  );
}

/** A feature or a few words, and the conditions that one of its results must meet. */
export function CriterionFields(props: CriterionProps): ReactNode {
  const { draft, onChange } = props;
  const compilation = useWorkbench((state) => state.compilation);
  const fields = fieldsOf(compilation, draft);
  const facts = useFeatureFacts();
  const { tests } = draft;
  const [first] = fields;
  return (
    <>
      {compilation.catalog?.notes && (
        <div className={styles.start}>
          <Segmented
            label="Kind of criterion"
            value={draft.from}
            options={SOURCES}
            onChange={(from) => onChange({ ...draft, from, tests: [] })}
          />
        </div>
      )}
      {draft.from === 'feature' ? <FeatureField {...props} /> : <TermsFields {...props} />}
      {tests.map((test, index) => (
        <TestFields
          key={`${index} of ${tests.length}`}
          test={test}
          fields={fields}
          unit={draft.from === 'feature' ? facts.unitOf(draft.feature, test.field) : undefined}
          onChange={(changed) =>
            onChange({
              ...draft,
              tests: changed ? tests.with(index, changed) : tests.toSpliced(index, 1),
            })
          }
        />
      ))}
      {first && (
        <div className={styles.start}>
          <Button
            small
            icon={Plus}
            onClick={() => onChange({ ...draft, tests: [...tests, firstTest(first)] })}
          >
            {tests.length === 0
              ? 'Add a condition on a field'
              : 'Add a condition on the same result'}
          </Button>
        </div>
      )}
    </>
  );
}
