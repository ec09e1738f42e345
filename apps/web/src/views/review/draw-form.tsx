import { MAX_SAMPLE_SIZE } from '@nlpql/api';
import type { Review } from '@nlpql/api';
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
import { acceptOffer, useOffers } from './other-jobs.ts';
import styles from './review.module.css';
import { ReviewerInput } from './reviewer-input.tsx';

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
  /** The review whose sample this one replaces. */
  readonly review?: Review;
  readonly onDrawn?: () => void;
}

export function DrawForm({ question, review, onDrawn }: DrawFormProps): ReactNode {
  const { context } = question;
  const sizes = useSizes(question);
  const last = review?.draw;
  const offers = useOffers(question, review);
  const [accepted, setAccepted] = useState<readonly string[]>([]);
  const [blind, setBlind] = useState(review?.blind ?? false);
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
      const drawn = await draw(question, { ...request, blind }, review);
      for (const offer of offers)
        if (accepted.includes(offer.from.id)) await acceptOffer(drawn, offer);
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
        <ReviewerInput placeholder="Your name, kept with each verdict" />
      </Field>
      <label className={styles.choice}>
        <input
          type="checkbox"
          checked={blind}
          disabled={review?.blind}
          onChange={({ target }) => setBlind(target.checked)}
        />
        Blind: hide others’ verdicts until you compare them
      </label>
      {offers.map(({ from, ids }) => (
        <label key={from.id} className={styles.choice}>
          <input
            type="checkbox"
            checked={accepted.includes(from.id)}
            onChange={({ target }) =>
              setAccepted(
                target.checked ? [...accepted, from.id] : accepted.filter((id) => id !== from.id),
              )
            }
          />
          Use the verdicts on {counted(ids.length, context)} from job {from.job}, if it uses the
          same ids
        </label>
      ))}
      {drawing.error && <Notice tone="danger">{drawing.error.message}</Notice>}
      <Button type="submit" variant="primary" icon={Dices} aria-busy={drawing.isPending}>
        {drawing.isPending ? 'Drawing…' : 'Draw the sample'}
      </Button>
    </form>
  );
}
