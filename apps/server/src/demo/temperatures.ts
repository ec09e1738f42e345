import { FEVER, reading, type Reading } from './findings.ts';
import type { Random } from './random.ts';
import { mark, wordings } from './template.ts';

const ON_ARRIVAL = wordings(
  '[{Temperature|Temp} #] F {at triage|on arrival}.',
  'Initial vital signs include {an oral|a tympanic} [temperature of #] F.',
);

const FEBRILE = wordings(
  'Spiked a [{temperature|temp} of #] F, {blood cultures sent|acetaminophen given|cooling measures started}.',
  '[Tmax #] F {in the last 24 hours|since the last note}, {with sweats|skin hot and flushed|cultures pending}.',
  '[Febrile to #] F {despite acetaminophen|this shift|on routine vital signs}.',
  '[Temperature rose to #] F; {will recheck in one hour|urine and blood cultures ordered}.',
);

const AFEBRILE = wordings(
  '[{Temperature|Temp} #] F, {skin warm and dry|resting in bed|taken orally}.',
  '[Tmax #] F {in the last 24 hours|since the last note}.',
  'Vital signs checked, [temperature #] F.',
);

export function temperature(degrees: number, isArrival: boolean, random: Random): Reading {
  const text = degrees.toFixed(1);
  const templates = isArrival ? ON_ARRIVAL : Number(text) >= FEVER ? FEBRILE : AFEBRILE;
  return reading(mark(random.pick(random.pick(templates)).replace('#', text)));
}
