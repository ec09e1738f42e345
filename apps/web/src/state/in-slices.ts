import type { Steps } from '@nlpql/evaluator';

const SLICE_MS = 8;

/** Unlike a timer, a message is not slowed down in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Does long work in short tasks, between which keys are handled. Undefined once it is not `wanted`. */
export async function inSlices<Result>(
  steps: Steps<Result>,
  wanted: () => boolean = () => true,
): Promise<Result | undefined> {
  for (;;) {
    await nextTask();
    if (!wanted()) return undefined;
    const deadline = performance.now() + SLICE_MS;
    let step = steps.next();
    while (!step.done && performance.now() < deadline) step = steps.next();
    if (!step.done) continue;
    await nextTask();
    return wanted() ? step.value : undefined;
  }
}
