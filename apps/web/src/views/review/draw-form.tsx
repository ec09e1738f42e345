import { MAX_SAMPLE_SIZE } from '@nlpql/api';
import type { Draw } from '@nlpql/api';
import { counted, countGroups, formatCount, formulaOf } from '@nlpql/evaluator';
import { useMutation } from '@tanstack/react-query';
import { Dices } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Field } from '../../components/field.tsx';
import { Notice } from '../../components/states.tsx';
import { useOverlaps } from '../../data/overlaps.ts';
import type { Question } from '../../state/workbench.ts';
import { draw } from './draw.ts';
import styles from './review.module.css';
import { setReviewer, useReviewer } from './verdicts.ts';

const USUAL_SIZE = 25;
const LARGEST_SEED = 999_999_999;

/** How many are in the cohort and outside it, once that is known. */
export function useSizes(question: Question): { inside: number; outside: number } | undefined {
  const { answer, stale } = useOverlaps(question);
  if (!answer || stale) return undefined;
  const where = formulaOf(answer.question.clause);
  return {
    inside: countGroups(answer.overlaps, where),
    outside: countGroups(answer.overlaps, { not: where }),
  };
}

interface DrawFormProps {
  readonly question: Question;
  /** The sample that this one replaces. */
  readonly last?: Draw;
  readonly onDrawn?: () => void;
}

export function DrawForm({ question, last, onDrawn }: DrawFormProps): ReactNode {
  const { context } = question;
  const sizes = useSizes(question);
  const { reviewer } = useReviewer();
  const [typed, setTyped] = useState(() => {
    const had = (stratum: string): number | undefined =>
      last?.sample.filter(({ from }) => from === stratum).length;
    return {
      inside: String(had('inside') ?? USUAL_SIZE),
      outside: String(had('outside') ?? 0),
      seed: String(last?.seed ?? 1000 + Math.floor(Math.random() * 9000)),
    };
  });
  const drawing = useMutation({
    mutationFn: async () => {
      const request = { inside: +typed.inside, outside: +typed.outside, seed: +typed.seed };
      const size = request.inside + request.outside;
      if (size < 1 || size > MAX_SAMPLE_SIZE) {
        throw new Error(`A sample has from 1 to ${formatCount(MAX_SAMPLE_SIZE)} ${context}s.`);
      }
      await draw(question, request);
    },
    onSuccess: onDrawn,
  });
  const number = (name: keyof typeof typed, max: number): ReactNode => (
    <input
      type="number"
      required
      min={0}
      max={max}
      value={typed[name]}
      onChange={({ target }) => setTyped({ ...typed, [name]: target.value })}
    />
  );
  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        if (!drawing.isPending) drawing.mutate();
      }}
    >
      <div>
        <Field
          label="From the cohort"
          hint={sizes ? `of ${counted(sizes.inside, context)}` : 'of …'}
        >
          {number('inside', MAX_SAMPLE_SIZE)}
        </Field>
        <Field
          label="From outside it"
          hint={sizes ? `of ${counted(sizes.outside, context)}` : 'of …'}
        >
          {number('outside', MAX_SAMPLE_SIZE)}
        </Field>
        <Field label="Seed" hint="One seed, one sample">
          {number('seed', LARGEST_SEED)}
        </Field>
      </div>
      <Field label="Reviewer">
        <input
          placeholder="Your name, kept with each verdict"
          maxLength={200}
          value={reviewer}
          onChange={({ target }) => setReviewer(target.value)}
        />
      </Field>
      {drawing.error && <Notice tone="danger">{drawing.error.message}</Notice>}
      <Button type="submit" variant="primary" icon={Dices} aria-busy={drawing.isPending}>
        {drawing.isPending ? 'Drawing…' : 'Draw the sample'}
      </Button>
    </form>
  );
}
