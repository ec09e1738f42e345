/** Work that may be paused at each `yield`, so that a page can stay responsive meanwhile. */
export type Steps<Result> = Generator<undefined, Result, undefined>;

/** Does the work without a pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** `map`, with a step for each item. */
export function* mapInSteps<Item, Result>(
  items: Iterable<Item>,
  change: (item: Item) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    yield;
    results.push(change(item));
  }
  return results;
}
