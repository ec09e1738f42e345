import { getEvidence } from '@nlpql/api';
import type { Clause, Context, ResultLeaf, StoredResult } from '@nlpql/evaluator';
import {
  byDate,
  evidenceByFeature,
  evidenceLeaves,
  findingOf,
  GroupEvidence,
  resultUse,
} from '@nlpql/evaluator/insight';
import type { FeatureEvidence, Finding, Use } from '@nlpql/evaluator/insight';
import { useQueries, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { useLast } from '../../data/use-last.ts';

/** The most results of one feature that are on screen at a time. */
export const PAGE_SIZE = 200;

/** Whose evidence, and for what. */
export interface EvidenceRequest {
  readonly context: Context;
  readonly group: string;
  /** What the clause is called. */
  readonly name: string;
  readonly clause: Clause;
  /** A second clause that the evidence must cover. */
  readonly other?: Clause;
}

export interface LoadedEvidence extends EvidenceRequest {
  readonly evidence: GroupEvidence;
}

interface EvidenceState {
  /** While `waiting`, the previous request's. */
  readonly loaded: LoadedEvidence | undefined;
  readonly waiting: boolean;
  readonly error: Error | null;
}

export function useEvidence({
  context,
  group,
  name,
  clause,
  other,
}: EvidenceRequest): EvidenceState {
  const key = useJobKey();
  const leaves = useMemo(
    () =>
      evidenceLeaves(clause, ...(other ? [other] : [])).sort((a, b) => (a.key < b.key ? -1 : 1)),
    [clause, other],
  );
  const body = { context, group, leaves: leaves.map((leaf) => leaf.key), limit: PAGE_SIZE };
  const { data, error } = useQuery(jobQuery(key, getEvidence, body));
  const fresh = useMemo(
    () =>
      data && {
        context,
        group,
        name,
        clause,
        other,
        evidence: new GroupEvidence(leaves, data.leaves),
      },
    [context, group, name, clause, other, leaves, data],
  );
  return { loaded: useLast(fresh, key?.job), waiting: !fresh, error };
}

export interface EvidenceEntry extends Finding {
  readonly use: Use;
}

const made = new WeakMap<StoredResult, EvidenceEntry>();

/** The same object each time, so that a row is drawn again only when it changes. */
function entryOf(result: StoredResult, use: Use): EvidenceEntry {
  const known = made.get(result);
  const entry = known?.use === use ? known : { ...findingOf(result), use };
  made.set(result, entry);
  return entry;
}

/** Which results of a feature are on screen. */
export interface ResultsPage {
  readonly leaf: ResultLeaf;
  readonly offset: number;
}

export interface FeatureResults extends FeatureEvidence {
  /** Undefined when all the feature's results are on screen. */
  readonly page: (ResultsPage & { readonly total: number }) | undefined;
  /** In `_id` order. */
  readonly entries: readonly EvidenceEntry[];
  readonly error?: Error;
}

/** Results that rows use come first; each part is sorted by date. */
export function inReadingOrder(entries: readonly EvidenceEntry[]): EvidenceEntry[] {
  const ranks = { used: 0, unused: 1, failed: 2 };
  return byDate(entries).sort((a, b) => ranks[a.use] - ranks[b.use]);
}

/** A section for each feature, and a way to turn the pages of a large one. */
export function useSections(
  loaded: LoadedEvidence,
): [FeatureResults[], (page: ResultsPage) => void] {
  const { context, group, clause, evidence } = loaded;
  const key = useJobKey();
  const [turned, setTurned] = useState<ReadonlyMap<string, ResultsPage>>(new Map());
  const parts = evidenceByFeature(clause, evidence).map((part) => {
    const { feature, leaves, used, whole, total } = part;
    if (total <= PAGE_SIZE) return { part, leaf: whole, offset: 0 };
    const page = turned.get(feature);
    const leaf = [whole, ...leaves].find((each) => each.key === page?.leaf.key);
    if (page && leaf && page.offset < evidence.of(leaf).total) return { part, ...page };
    const telling = [...used, ...leaves].find((each) => evidence.of(each).total > 0);
    return { part, leaf: telling ?? whole, offset: 0 };
  });
  const later = parts.filter(({ offset }) => offset > 0);
  const answers = useQueries({
    queries: later.map(({ leaf, offset }) =>
      jobQuery(key, getEvidence, { context, group, leaves: [leaf.key], offset, limit: PAGE_SIZE }),
    ),
  });
  const sections = parts.map((each): FeatureResults => {
    const { part, leaf, offset } = each;
    const first = evidence.of(leaf);
    const answer = answers[later.indexOf(each)];
    const results = (answer ? answer.data?.leaves[0]?.results : first.results) ?? [];
    return {
      ...part,
      page: part.total > PAGE_SIZE ? { leaf, offset, total: first.total } : undefined,
      entries: results.map((result) => entryOf(result, resultUse(result, part))),
      error: answer?.error ?? undefined,
    };
  });
  return [sections, (page) => setTurned(new Map(turned).set(page.leaf.feature, page))];
}
