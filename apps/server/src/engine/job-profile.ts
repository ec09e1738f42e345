/** What a job holds, whatever the expression. */
import type { JobOverview } from '@nlpql/api';
import { compareText, FieldProfiler, single } from '@nlpql/evaluator';
import type {
  Catalog,
  Distribution,
  FeatureProfile,
  FieldProfile,
  FieldUse,
} from '@nlpql/evaluator';
import type { JobSize } from '../stores/store.ts';
import type { CachedJob } from './cached-job.ts';

/** Results read to describe a job's fields: this many in all, within bounds for each feature. */
const SAMPLE = { job: 40_000, least: 20, most: 5000 };
const MOST_FIELDS = 300;
const MOST_NUMBERS = 5000;

export async function overviewOf(job: CachedJob, signal?: AbortSignal): Promise<JobOverview> {
  const [patient, document] = await Promise.all([
    job.size('patient', signal),
    job.size('document', signal),
  ]);
  const sum = ({ features }: JobSize, key: 'results' | 'ungrouped'): number =>
    [...features]
      // ClarityNLP keeps the text of each Tuple among the results. It has no patient to lose.
      .filter(([name]) => key === 'results' || name !== 'tuple_definition')
      .reduce((total, [, counts]) => total + counts[key], 0);
  const features = [...patient.features].map(([name, { results, groups }]) => ({
    name,
    results,
    patients: groups,
    documents: document.features.get(name)?.groups ?? 0,
  }));
  return {
    results: sum(patient, 'results'),
    patients: patient.groups,
    documents: document.groups,
    ungrouped: { patient: sum(patient, 'ungrouped'), document: sum(document, 'ungrouped') },
    features: features.sort((a, b) => compareText(a.name, b.name)),
  };
}

interface FeatureSample {
  examined: number;
  sentence?: string;
  readonly fields: Map<string, FieldProfiler>;
}

/** Describes features, given with their sizes, from up to `share` results of each. */
export async function sampleFeatures(
  job: CachedJob,
  sizes: readonly (readonly [string, number])[],
  share: number,
  signal: AbortSignal,
): Promise<FeatureProfile[]> {
  const small = sizes.filter(([, results]) => results <= share).map(([name]) => name);
  const large = sizes.filter(([, results]) => results > share).map(([name]) => [name]);
  const samples = new Map(
    sizes.map(([name]): [unknown, FeatureSample] => [name, { examined: 0, fields: new Map() }]),
  );
  for (const names of small.length > 0 ? [small, ...large] : large) {
    for await (const result of job.reader.sample(names, share * names.length, signal)) {
      const sample = samples.get(single(result.nlpql_feature));
      if (!sample) continue;
      sample.examined++;
      const sentence = single(result.sentence);
      if (typeof sentence === 'string' && sentence !== '')
        sample.sentence ??= sentence.slice(0, 1000);
      for (const [field, value] of Object.entries(result)) {
        if (!sample.fields.has(field) && sample.fields.size < MOST_FIELDS)
          sample.fields.set(field, new FieldProfiler());
        sample.fields.get(field)?.add(value, 1);
      }
    }
  }
  return sizes.map(([name, results]) => {
    const {
      examined = 0,
      sentence,
      fields = new Map<string, FieldProfiler>(),
    } = samples.get(name) ?? {};
    const exact = examined >= results;
    const profiles = [...fields].map(([field, profiler]) =>
      profiler.profile(field, examined, exact),
    );
    profiles.sort((a, b) => compareText(a.name, b.name));
    return {
      name,
      results,
      sentence,
      fields: profiles,
      allFields: exact && fields.size < MOST_FIELDS,
    };
  });
}

/** The job's features and their fields. A large feature is described from a sample. */
export function catalogOf(job: CachedJob, signal?: AbortSignal): Promise<Catalog> {
  const sizeOf = ({ features }: Catalog): number => 10_000 + features.length * 20_000;
  const compute = async (shared: AbortSignal): Promise<Catalog> => {
    const sizes = [...(await job.features(shared))].sort(([a], [b]) => compareText(a, b));
    const share = Math.max(
      SAMPLE.least,
      Math.min(SAMPLE.most, Math.floor(SAMPLE.job / sizes.length)),
    );
    return { features: await sampleFeatures(job, sizes, share, shared) };
  };
  return job.remember('catalog', compute, { signal, sizeOf });
}

export interface FieldReport {
  readonly profile: FieldProfile;
  readonly distribution: Distribution;
  readonly thinned: boolean;
}

/** Joins neighbours, and keeps the highest number an entry of its own. */
function thin(distribution: Distribution): Distribution {
  const step = Math.ceil(distribution.length / (MOST_NUMBERS - 1));
  const thinned: [number, number][] = [];
  distribution.forEach(([value, results], i) => {
    const last = thinned.at(-1);
    if (!last || i % step === 0 || i === distribution.length - 1) thinned.push([value, results]);
    else last[1] += results;
  });
  return thinned;
}

/** One field, from every result of its feature. */
export function fieldReport(
  job: CachedJob,
  { feature, field }: FieldUse,
  signal?: AbortSignal,
): Promise<FieldReport> {
  const compute = async (shared: AbortSignal): Promise<FieldReport> => {
    const profiler = new FieldProfiler();
    let examined = 0;
    for await (const [value, results] of job.reader.values(feature, field, shared)) {
      profiler.add(value, results);
      examined += results;
    }
    const all = profiler.distribution();
    const thinned = all.length > MOST_NUMBERS;
    return {
      profile: profiler.profile(field, examined, true),
      distribution: thinned ? thin(all) : all,
      thinned,
    };
  };
  return job.remember(['field', feature, field], compute, { signal, sizeOf: () => 300_000 });
}
