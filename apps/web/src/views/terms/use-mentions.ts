import { listMentions } from '@nlpql/api';
import type { MentionInContext, OutputOf } from '@nlpql/api';
import type { Range } from '../../components/virtual-list.tsx';
import { jobQuery, useJobKey, useJobQuery } from '../../data/job-query.ts';
import type { BodyOf } from '../../data/job-query.ts';
import { type PagedList, sliceOfPage, usePages } from '../../data/pages.ts';

export type MentionRequest = Omit<BodyOf<typeof listMentions>, 'offset' | 'limit'>;

interface MentionPages extends PagedList<MentionInContext> {
  readonly counts: Omit<OutputOf<typeof listMentions>, 'mentions'> | undefined;
}

/** A task's mentions, however many. */
export function useMentions(request: MentionRequest, range: Range): MentionPages {
  const key = useJobKey();
  const first = useJobQuery(listMentions, { ...request, ...sliceOfPage(0) });
  const list = usePages(
    first,
    range,
    (page) => jobQuery(key, listMentions, { ...request, ...sliceOfPage(page) }),
    ({ mentions }) => mentions,
  );
  return { ...list, counts: first.data };
}
