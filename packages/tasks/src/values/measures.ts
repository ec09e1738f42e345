import { Lexicon } from '../terms/lexicon.ts';
import { phrases } from '../text/phrases.ts';

/** Something often measured. Knowing it keeps one measure from taking another's number. */
export interface Measure {
  readonly names: string;
  /** The units that it can have. A number in any other known unit belongs to something else. */
  readonly units: RegExp;
}

const PER_MINUTE = /^(?:bpm|beats|breaths|\/\s*min|per\s+min)/i;
const PERCENT = /^(?:%|percent)/i;
const LABORATORY = /\/|%|^(?:percent|k|x|×|\*|mmol|meq|gm?$|sec|s$|thousand|million)/i;

export const TEMPERATURE: Measure = {
  names:
    't, temp, temps, temperature, temperatures, tmax, t max, tm, tc, tcurrent, fever, fevers, febrile',
  units: /^(?:[°º℃℉]|deg|[fc]$|fahrenheit|celsius|centigrade)/i,
};

export const BLOOD_PRESSURE: Measure = {
  names: 'bp, bps, b/p, nibp, nbp, abp, sbp, dbp, blood {pressure|pressures}, systolic, diastolic',
  units: /^mm\s*hg/i,
};

const LABORATORY_TESTS = `
  wbc, white {count|blood cell count|cell count|blood cells}; hgb, hb, hemoglobin, haemoglobin;
  hct, hematocrit; plt, plts, platelet, platelets, platelet count; na, sodium; k, potassium;
  cl, chloride; hco3, bicarb, bicarbonate; bun, urea; cr, creat, creatinine;
  glucose, glu, blood {sugar|sugars|glucose}; lactate, lactic acid; inr; ptt; troponin, trop; bnp;
  a1c, hba1c, {hemoglobin|hgb} a1c; ast; alt; bilirubin, bili; albumin; crp; esr; tsh; psa; ldl; hdl;
  triglycerides; gfr, egfr; ph; bmi, body mass index`;

const MEASURES: readonly Measure[] = [
  TEMPERATURE,
  BLOOD_PRESSURE,
  { names: 'hr, p, pulse, pulse rate, heart {rate|rates}, ventricular rate', units: PER_MINUTE },
  {
    names: 'rr, r, resp, resps, respirations, {resp|respiratory|respiration} rate',
    units: PER_MINUTE,
  },
  {
    names: `spo2, sao2, sp02, {o2|oxygen|02}{| }{sat|sats|saturation|saturations}, sat, sats, satting,
      saturation, saturating, pox, pulse {ox|oximetry|oxygenation}`,
    units: PERCENT,
  },
  { names: 'fio2', units: PERCENT },
  { names: 'ef, lvef, {|left ventricular|lv} ejection fraction', units: PERCENT },
  { names: 'wt, weight, weighs', units: /^(?:kg|kilo|lb|pound|g$|gm|gram|oz)/i },
  { names: 'ht, height, {head|waist} circumference', units: /^(?:c?m$|centim|in|ft|feet)/i },
  { names: 'age, aged', units: /^(?:y|mo|w|d)/i },
  ...LABORATORY_TESTS.split(';').map((names) => ({ names, units: LABORATORY })),
];

export const MEASURE_NAMES = new Lexicon<Measure>(
  () =>
    new Map(MEASURES.flatMap((measure) => phrases(measure.names).map((name) => [name, measure]))),
  { endsAtDigit: true },
);

/** The measure that a term names as a whole. */
export function measureNamed(term: string): Measure | undefined {
  const name = term.trim();
  const [found] = MEASURE_NAMES.find(name);
  return found?.start === 0 && found.end === name.length ? found.meaning : undefined;
}
