import { distance } from 'fastest-levenshtein';

const letters = (text: string): string => text.split('').sort().join('');

/** Two letters that have changed places are one slip. */
function stepsBetween(typed: string, known: string): number {
  const steps = distance(typed, known);
  return steps === 2 && typed.length > 2 && letters(typed) === letters(known) ? 1 : steps;
}

/** The few candidates that the name could be a slip for, nearest first. */
export function nearestNames(name: string, candidates: Iterable<string>): string[] {
  const typed = name.toLowerCase();
  const allowed = Math.min(6, Math.max(1, Math.floor(typed.length * 0.4)));
  const near: { candidate: string; steps: number }[] = [];
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const close = Math.abs(known.length - typed.length) <= allowed && typed.length <= 200;
    const steps = close ? stepsBetween(typed, known) : Infinity;
    if (steps <= allowed) near.push({ candidate, steps });
    else if (typed.length >= 3 && known.includes(typed)) near.push({ candidate, steps: allowed });
  }
  near.sort((a, b) => a.steps - b.steps);
  const best = near[0]?.steps ?? 0;
  return near
    .filter(({ steps }) => steps <= best + 1)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}
