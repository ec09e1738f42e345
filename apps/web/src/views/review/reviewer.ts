import { create } from 'zustand';
import { BROWSER } from '../../state/identity.ts';
import { preferences } from '../../state/preferences.ts';

const REVIEWER_KEY = 'nlpql-reviewer';

/** The name as it was typed. The server uses a sign-in proxy's in its place. */
export const useReviewer = create<string>(() => preferences.getItem(REVIEWER_KEY) ?? '');

export function setReviewer(reviewer: string): void {
  useReviewer.setState(reviewer.trim(), true);
  preferences.setItem(REVIEWER_KEY, reviewer.trim());
}

/** The query that tells the server whose verdicts are the caller's own. */
export function callerOf(reviewer = useReviewer.getState()): { reviewer: string; browser: string } {
  return { reviewer, browser: BROWSER };
}
