import { sentences, type Sentences } from './wording.ts';

export interface Symptom {
  /** What it is called, the usual name first. Some writers misspell it. */
  readonly names: readonly string[];
  /** `<it>` stands for the name. */
  readonly told: Sentences;
}

const COMPLAINT = `
  <He> {reports|describes|endorses|complains of} {|worsening |intermittent |new }<it> {since yesterday|for two days|over the past week|that began overnight}.
  {There has also been|<He> has also had|<He> has noticed} {some|increasing|persistent} <it>.
  The <it> {seemed worse last night|got worse this morning|came and went all day|did not improve with rest}.`;

function symptom(names: string, own = ''): Symptom {
  return { names: names.split(', '), told: sentences(COMPLAINT + own) };
}

export const SYMPTOMS = {
  dyspnea: symptom(
    'shortness of breath, dyspnea, shortness of breath, dyspnea, shortness of breath (SOB), breathlessness, dyspnea, SOB, shortness of breath, dypsnea',
    `
    <He> {is|becomes|feels} {short of breath|dyspneic} {after a few steps|on the stairs|at rest|when lying flat}.
    <He> has <it> on exertion{|, but no chest pain}.
    {Mildly|Visibly} labored breathing was noted {on arrival|by the family|overnight}.`,
  ),
  cough: symptom(
    'cough, productive cough, dry cough',
    `
    <He> is coughing up {yellow|green|rust-colored|scant white} sputum.`,
  ),
  chills: symptom('chills, rigors, shaking chills'),
  nausea: symptom(
    'nausea',
    `
    <He> {feels|has been} nauseated {after meals|most of the day}.`,
  ),
  vomiting: symptom(
    'vomiting, emesis, vomiting, vomitting',
    `
    <He> vomited {twice|three times|once} {this morning|last night}.`,
  ),
  diarrhea: symptom('diarrhea, loose stools, watery diarrhea'),
  chestPain: symptom('chest pain, chest pressure, pleuritic chest pain, chest wall pain'),
  palpitations: symptom('palpitations, fluttering in the chest'),
  dysuria: symptom('dysuria, burning with urination, urinary frequency'),
  flankPain: symptom('flank pain, right flank pain, left flank pain'),
  abdominalPain: symptom('abdominal pain, right upper quadrant pain, crampy abdominal pain'),
  edema: symptom('leg swelling, ankle edema, lower extremity edema'),
  orthopnea: symptom(
    'orthopnea',
    `
    <He> sleeps on {two|three} pillows because of <it>.`,
  ),
  wheezing: symptom('wheezing, chest tightness'),
  headache: symptom('headache, frontal headache'),
  dizziness: symptom('dizziness, lightheadedness'),
  fatigue: symptom('fatigue, generalized weakness, malaise'),
} satisfies Record<string, Symptom>;

export type SymptomName = keyof typeof SYMPTOMS;

/** The review of systems: each system, and what is asked about in it. */
export const SYSTEMS: readonly (readonly [string, readonly SymptomName[], string])[] = [
  ['Constitutional', ['chills', 'fatigue'], 'weight loss'],
  ['Respiratory', ['dyspnea', 'cough', 'wheezing'], 'hemoptysis'],
  ['Cardiovascular', ['chestPain', 'palpitations', 'edema'], 'syncope'],
  ['Gastrointestinal', ['nausea', 'vomiting', 'diarrhea', 'abdominalPain'], 'melena'],
  ['Genitourinary', ['dysuria', 'flankPain'], 'hematuria'],
  ['Neurologic', ['headache', 'dizziness'], 'focal weakness'],
];

export const FAST_PULSE = sentences(`
  {Tachycardic|Remains tachycardic|Noted to be tachycardic} to <pulse>{| at rest| on the monitor}.
  {Telemetry|The ECG|The monitor} shows {sinus tachycardia|tachycardia} at <pulse>{|, without ST changes}.
  {Persistent|Mild|Ongoing} {tachycardia|tachycardia|tachycarida}, likely from {volume depletion|the acute illness|pain}.
  Tachy to <pulse> {with activity|overnight}.`);

export const NORMAL_PULSE = sentences(`
  No {tachycardia|tachycardia or hypotension|events on telemetry}{| overnight}.
  Hemodynamically stable{|, not tachycardic}.
  Pulse is regular and blood pressure has held steady.`);

export const LOW_PRESSURE = sentences(`
  {Hypotensive|Became hypotensive} {on arrival|overnight}, and responded to {two|three} liters of fluid.
  {Persistent hypotension|Hypotension despite fluids}, concerning for {septic shock|early shock}.`);
