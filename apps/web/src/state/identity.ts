import { newRecordId, recordIdSchema } from '@nlpql/api';
import { preferences } from './preferences.ts';

const BROWSER_KEY = 'nlpql-browser';

function ownId(): string {
  const id = recordIdSchema.safeParse(preferences.getItem(BROWSER_KEY)).data ?? newRecordId();
  preferences.setItem(BROWSER_KEY, id);
  return id;
}

/** Tells this browser's drafts and unnamed verdicts from those of others. It is no login. */
export const BROWSER = ownId();
