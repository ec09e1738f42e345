import { getOverlaps } from '@nlpql/api';
import { counted, countGroups, formatCount } from '@nlpql/evaluator';
import { narrowFeature } from '@nlpql/evaluator/insight';
import { useQuery } from '@tanstack/react-query';
import { use } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { messageOf, Notice } from '../../../components/states.tsx';
import { toast } from '../../../components/toast.tsx';
import { jobQuery, useJobKey } from '../../../data/job-query.ts';
import { useField } from '../../../data/queries.ts';
import { applyEdits, chooseDefine } from '../../../state/source.ts';
import { useWorkbench } from '../../../state/workbench.ts';
import { UNIT_TITLES } from '../../evidence/wording.ts';
import { ChartContext } from '../charts/chart-context.ts';
import { percentOf } from '../charts/labels.ts';
import { Count, Track } from '../charts/marks.tsx';
import { useFirst } from '../section.tsx';
import { breakdownOf, testOf } from './text-fields.ts';
import styles from './values.module.css';

function addCriterion(feature: string, test: string): void {
  const { compilation, define } = useWorkbench.getState();
  const edit = define?.clause && narrowFeature(compilation, define, feature, test);
  if (!edit) return toast('Fix the define’s errors first.', { tone: 'warning' });
  applyEdits(edit.edits);
  if (edit.define !== define.name) chooseDefine(edit.define);
  const places = edit.edited.length > 0 ? edit.edited.join(', ') : edit.define;
  toast(`${places} now ${edit.edited.length > 1 ? 'test' : 'tests'} ${test}.`);
}

/** The values of one text field, each with its counts and the two criteria that it can become. */
export function ValueTable({ feature, field }: { feature: string; field: string }): ReactNode {
  const { unit, colour } = use(ChartContext);
  const { data, error } = useField(feature, field);
  const breakdown = data && breakdownOf(feature, data.profile);
  const [shown, more] = useFirst(breakdown?.values ?? [], 6, 'values');
  const body =
    shown.length > 0 ? { context: unit, leaves: shown.map(({ leaf }) => leaf.key) } : undefined;
  const groups = useQuery(jobQuery(useJobKey(), getOverlaps, body));
  const failure = error ?? groups.error;
  if (failure) return <Notice tone="danger">{messageOf(failure)}</Notice>;
  if (!breakdown) return <p className="muted">Counting…</p>;
  const { others, empty } = breakdown;
  const largest = shown[0]?.results ?? 1;
  const remarks = [
    others > 0 && `Rarer, longer or numeric values: ${counted(others, 'result')}.`,
    empty > 0 && `No ${field}, which passes neither criterion: ${counted(empty, 'result')}.`,
  ].filter(Boolean);
  return (
    <>
      <table className={styles.values} aria-label={`Values of ${feature}.${field}`}>
        <thead>
          <tr>
            <th colSpan={2}>Value</th>
            <th>Results</th>
            <th>{UNIT_TITLES[unit]}s</th>
            <th>Make it a criterion</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ text, results, leaf }) => (
            <tr key={text}>
              <th scope="row">{text}</th>
              <td aria-hidden>
                <Track>
                  <span
                    className={styles.bar}
                    style={{ width: percentOf(results, largest), background: colour(feature) }}
                  />
                </Track>
              </td>
              <td>{formatCount(results)}</td>
              <td>
                {groups.data && (
                  <Count
                    figure={{ where: { leaf }, count: countGroups(groups.data, { leaf }) }}
                    who={`with ${leaf.key}`}
                  />
                )}
              </td>
              <td>
                <Button
                  small
                  aria-label={`Only ${text}`}
                  onClick={() => addCriterion(feature, testOf(feature, field, '==', text))}
                >
                  Only
                </Button>{' '}
                <Button
                  small
                  aria-label={`Leave out ${text}`}
                  onClick={() => addCriterion(feature, testOf(feature, field, '!=', text))}
                >
                  Leave out
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      {remarks.length > 0 && <p className={styles.remark}>{remarks.join(' ')}</p>}
    </>
  );
}
