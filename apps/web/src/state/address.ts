export const TABS = ['cohort', 'evidence', 'results', 'terms', 'compare', 'review'] as const;
export type Tab = (typeof TABS)[number];

/** What a link to the page remembers. */
export interface Address {
  readonly job: string | undefined;
  readonly phenotype: string | undefined;
  readonly define: string | undefined;
  readonly tab: Tab;
  readonly presenting: boolean;
  /** A patient or document. It stands in the fragment, which no server or proxy sees. */
  readonly patient: string | undefined;
}

export function parseAddress({ search, hash }: { search: string; hash: string }): Address {
  const query = new URLSearchParams(search);
  return {
    job: query.get('job') || undefined,
    phenotype: query.get('phenotype') || undefined,
    define: query.get('define') || undefined,
    tab: TABS.find((tab) => tab === query.get('tab')) ?? 'evidence',
    presenting: query.has('present'),
    patient: new URLSearchParams(hash.slice(1)).get('patient') || undefined,
  };
}

function part(mark: string, values: Record<string, string | undefined>): string {
  const given = Object.entries(values).flatMap(([key, value]) => (value ? [[key, value]] : []));
  return given.length === 0 ? '' : mark + String(new URLSearchParams(given));
}

/** The query and the fragment. */
export function printAddress(address: Address): string {
  const { job, phenotype, define, tab, presenting, patient } = address;
  const present = presenting ? '1' : undefined;
  return part('?', { job, phenotype, define, tab, present }) + part('#', { patient });
}
