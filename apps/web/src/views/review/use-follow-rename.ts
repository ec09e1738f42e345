import type { Review } from '@nlpql/api';
import { compile } from '@nlpql/evaluator';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Question } from '../../state/workbench.ts';
import { useSaved } from '../compare/saved.ts';
import { type CompiledText, newNameOf } from './renamed-define.ts';
import { changeReview } from './reviews.ts';

/** Moves a review to its define's new name, however the text came to have it. */
export function useFollowRename(review: Review, { source, compilation }: Question): void {
  const saved = useSaved()?.source;
  const lastSeen = useRef<CompiledText>(undefined);
  const follow = useEffectEvent((now: CompiledText, name: string) => {
    if (now.compilation.defines.some((define) => define.name === name)) {
      lastSeen.current = now;
      return;
    }
    const earlier = lastSeen.current
      ? [lastSeen.current]
      : [saved ?? '', review.draw.source].map((text) => ({
          source: text,
          compilation: compile(text, { catalog: now.compilation.catalog }),
        }));
    const [define] = earlier.flatMap((before) =>
      [name, ...review.formerDefines].flatMap((each) => newNameOf(each, before, now) ?? []),
    );
    // If this fails, the review is still listed under "Other reviews", and can be moved from there.
    if (define !== undefined) changeReview(review, { define }).catch(() => undefined);
  });
  useEffect(
    () => follow({ source, compilation }, review.define),
    [source, compilation, review.define],
  );
}
