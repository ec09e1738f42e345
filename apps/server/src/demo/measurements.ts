import type { Measurement } from './findings.ts';
import type { Random } from './random.ts';
import { mark, wordings } from './template.ts';

export interface Lesion {
  readonly term: string;
  readonly location: string;
  readonly study: string;
  readonly millimetres: number;
}

const LOBES = ['right upper', 'right middle', 'right lower', 'left upper', 'left lower'];
const SITES = [
  {
    study: 'CT Chest',
    terms: ['solid nodule', 'ground-glass nodule', 'spiculated lesion', 'subpleural nodule'],
    locations: LOBES.map((lobe) => `${lobe} lobe`),
  },
  {
    study: 'CT Abdomen',
    terms: ['hypodense lesion', 'rim-enhancing lesion', 'simple cyst', 'solid mass'],
    locations: ['right hepatic lobe', 'left hepatic lobe', 'left kidney', 'pancreatic tail'],
  },
  {
    study: 'MRI Brain',
    terms: ['contrast-enhancing lesion', 'ring-enhancing mass'],
    locations: ['left frontal lobe', 'right parietal lobe', 'cerebellum'],
  },
];

const FIRST_SEEN = wordings(
  'There is a TERM in the PLACE measuring [#].',
  'A TERM of [#] is {seen|noted|identified} in the PLACE.',
  'The PLACE contains a TERM that measures [#]; {follow-up is advised|no earlier study is available}.',
);

const SEEN_AGAIN = wordings(
  'The {known|previously described} TERM in the PLACE now measures [#].',
  'Again seen is the TERM in the PLACE, [#] on {this study|the current images}.',
);

/** Structures that reports measure in passing, with their range in millimetres. */
const STRUCTURES = [
  { study: 'CT Chest', term: 'ascending aorta', range: [28, 44] },
  { study: 'CT Chest', term: 'largest mediastinal lymph node', range: [5, 18] },
  { study: 'CT Abdomen', term: 'common bile duct', range: [3, 11] },
  { study: 'CT Abdomen', term: 'appendix', range: [4, 9] },
  { study: 'MRI Brain', term: 'third ventricle', range: [3, 9] },
] as const;

export function newLesion(random: Random): Lesion {
  const { study, terms, locations } = random.pick(SITES.slice(0, random.chance(0.3) ? 3 : 2));
  // Small lesions are the common ones.
  const millimetres = 3 + random.between(1, 7) * random.between(0.3, 6);
  return { study, term: random.pick(terms), location: random.pick(locations), millimetres };
}

function sizeText(millimetres: readonly number[]): string {
  return millimetres.every((size) => size < 10)
    ? `${millimetres.join(' x ')} mm`
    : `${millimetres.map((size) => (size / 10).toFixed(1)).join(' x ')} cm`;
}

function measurement(
  feature: Measurement['feature'],
  template: string,
  { term, location }: Pick<Lesion, 'term' | 'location'>,
  millimetres: readonly number[],
): Measurement {
  const filled = template.replace('TERM', term).replace('PLACE', location);
  const text = mark(filled.replace('#', sizeText(millimetres)));
  return { task: 'MeasurementFinder', feature, term, location, millimetres, ...text };
}

/** `Lesion` finds every lesion; `LesionMeasurement` is a narrower task that reads the same sentence. */
export function measureLesion(lesion: Lesion, isFirst: boolean, random: Random): Measurement[] {
  const sizes = [Math.round(lesion.millimetres)];
  for (const likelihood of lesion.millimetres < 8 ? [0.2] : [0.65, 0.35]) {
    if (!random.chance(likelihood)) break;
    sizes.push(Math.max(2, Math.round(lesion.millimetres * random.between(0.55, 1))));
  }
  const template = random.pick(random.pick(isFirst ? FIRST_SEEN : SEEN_AGAIN));
  const found = measurement('Lesion', template, lesion, sizes);
  return /lesion|mass/.test(lesion.term)
    ? [found, { ...found, feature: 'LesionMeasurement' }]
    : [found];
}

export function measureStructure(study: string, random: Random): Measurement {
  const { term, range } = random.pick(STRUCTURES.filter((item) => item.study === study));
  const size = random.integer(range[0], range[1]);
  return measurement('Meas', 'The TERM measures [#] in diameter.', { term, location: '' }, [size]);
}
