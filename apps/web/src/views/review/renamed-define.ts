import type { Review } from '@nlpql/api';
import type { Compilation, Define } from '@nlpql/evaluator';
import { fingerprintOf } from '@nlpql/evaluator/insight';

type Named = Pick<Review, 'job' | 'context' | 'define' | 'formerDefines'>;

export interface CompiledText {
  readonly source: string;
  readonly compilation: Compilation;
}

/** A review whose define has gone from the text takes an earlier name of it that the text has. */
export function underCurrentNames<Each extends Named>(
  reviews: readonly Each[],
  defines: readonly Pick<Define, 'name'>[],
): Each[] {
  const names = new Set(defines.map(({ name }) => name));
  const keyOf = ({ job, context }: Named, name: string): string =>
    JSON.stringify([job, context, name]);
  const taken = new Set(reviews.map((review) => keyOf(review, review.define)));
  return reviews.map((review) => {
    if (names.has(review.define)) return review;
    const define = review.formerDefines.find(
      (name) => names.has(name) && !taken.has(keyOf(review, name)),
    );
    if (define === undefined) return review;
    taken.add(keyOf(review, define));
    return { ...review, define, formerDefines: [review.define, ...review.formerDefines] };
  });
}

/** What follows the name. A task's clause is only its name, so tasks are compared by this. */
function bodyOf(source: string, { statements }: Define): string {
  return statements.map(({ name, start, end }) => source.slice(name?.end ?? start, end)).join();
}

/** The one define that is new in `now` and says what `name` said `before`. */
export function newNameOf(
  name: string,
  before: CompiledText,
  now: CompiledText,
): string | undefined {
  const known = new Map(before.compilation.defines.map((define) => [define.name, define]));
  const old = known.get(name);
  if (!old) return undefined;
  const isAlike = (define: Define): boolean =>
    bodyOf(now.source, define) === bodyOf(before.source, old) ||
    (!!define.clause && !!old.clause && fingerprintOf(define.clause) === fingerprintOf(old.clause));
  const alike = now.compilation.defines.filter((each) => !known.has(each.name) && isAlike(each));
  return alike.length === 1 ? alike[0]?.name : undefined;
}
