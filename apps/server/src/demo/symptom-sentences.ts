import { phrasebook, type Phrasebook } from './template.ts';

export const SYMPTOMS = [
  'hasDyspnea',
  'hasTachycardia',
  'hasNausea',
  'hasVomiting',
  'hasRigors',
  'hasShock',
] as const;

export type Symptom = (typeof SYMPTOMS)[number];

/**
 * Where in a stay a sentence is written. The `misread` ones are matches that an NLP task gets
 * wrong, so that a chart review has something to reject.
 */
export type Voice = 'arrival' | 'nursing' | 'physician' | 'imaging' | 'history' | 'misread';

export const SYMPTOM_SENTENCES: Readonly<Record<Symptom, Record<Voice, Phrasebook>>> = {
  hasDyspnea: {
    arrival: phrasebook(
      'Presents with {two|three|four} days of {worsening|progressive} [{shortness of breath|dyspnea}].',
      '{Reports|Describes} [{dyspnea|breathlessness}] after {one flight of stairs|walking across the room|minimal effort}.',
      'Arrived with [labored breathing] and a saturation of {86|88|89|91}% on room air.',
      'Woke {last night|this morning} [short of breath] and could not lie flat.',
    ),
    nursing: phrasebook(
      'Became [{short of breath|dyspneic}] {walking to the bathroom|on transfer to the chair|while washing}, settled with rest.',
      'Complains of [{shortness of breath|difficulty breathing}]; oxygen raised to {2|3|4} L by nasal cannula.',
      '[Labored breathing] at {rest|times}, respiratory rate {24|26|28|30}, head of bed raised.',
      'Nebulizer given for [{dyspnea|SOB}] with {good|partial|little} effect.',
    ),
    physician: phrasebook(
      'Ongoing [{dyspnea|shortness of breath}], still needing {2|3|4} L of oxygen.',
      'Visibly [dyspneic], with crackles at {the left base|the right base|both bases}.',
      '[Dyspnea] on exertion persists; {repeat the chest film|check a blood gas|wean oxygen slowly} today.',
    ),
    imaging: phrasebook(
      'Indication: {new|increasing|persistent} [{shortness of breath|dyspnea}], evaluate for {effusion|edema|consolidation}.',
    ),
    history: phrasebook(
      'History of exertional [dyspnea], investigated {last spring|two years ago}.',
      'The [shortness of breath] present on admission {eased|improved steadily} with treatment.',
    ),
    misread: phrasebook('Advised to return for chest pain or [shortness of breath].'),
  },
  hasTachycardia: {
    arrival: phrasebook(
      '[Tachycardic] to {108|114|118|122|128|134} at triage.',
      'Initial ECG shows [sinus tachycardia] at {106|112|117|124|131} beats per minute.',
      'Paramedics noted a [rapid heart rate] of {115|120|130|140} on the way in.',
    ),
    nursing: phrasebook(
      'Remains [tachycardic], heart rate {100-110|105-115|110-120|115-130} {this shift|at rest|despite fluids}.',
      'Monitor shows [{sinus tachycardia|sinus tach}] in the {100s|110s|120s} with {rare|occasional} ectopy.',
      'Episode of [tachycardia] to {126|132|138|144} {with activity|while turning|at rest}, team informed.',
    ),
    physician: phrasebook(
      'Persistent [tachycardia], likely from {volume depletion|pain|the acute illness}; {continue telemetry|give a 500 mL bolus}.',
      'Heart: [tachycardic], {normal S1 and S2|soft systolic murmur|pulses equal}.',
      'Telemetry reviewed: [tachycardia] for most of the night, peaking at {118|124|129|136}.',
    ),
    imaging: phrasebook(
      'Indication: {unexplained|persistent} [tachycardia], assess for {a chest source|fluid overload}.',
    ),
    history: phrasebook(
      'Past episodes of supraventricular [tachycardia], managed with {metoprolol|diltiazem}.',
      'The initial [tachycardia] settled {with fluids|before discharge}.',
    ),
    misread: phrasebook('Albuterol teaching covered tremor and [tachycardia] as side effects.'),
  },
  hasNausea: {
    arrival: phrasebook(
      '{Reports|Describes} [nausea] and poor appetite since {yesterday|last night|the weekend}.',
      'Has felt [{nauseated|queasy}] for {two|three} days and is taking only sips of water.',
      'Presents with {crampy|upper|diffuse} abdominal pain and [nausea].',
    ),
    nursing: phrasebook(
      '{Ondansetron 4 mg|Metoclopramide 10 mg} given for [nausea] with {good|some|little} relief.',
      'Felt [{nauseated|nauseous}] {after a few bites|on sitting up|after medications} and declined the meal.',
      'Complains of {mild|intermittent|constant} [nausea], tolerating {ice chips|clear liquids} only.',
    ),
    physician: phrasebook(
      '[Nausea] continues to limit oral intake; {continue IV fluids|schedule antiemetics}.',
      'Still [nauseated] this morning, abdomen soft and {mildly tender|not distended}.',
    ),
    imaging: phrasebook('Indication: [nausea] and {poor intake|upper abdominal pain}.'),
    history: phrasebook(
      'History of [nausea] with {opioids|general anesthesia}.',
      'Early [nausea] responded to antiemetics and the diet was advanced.',
    ),
    misread: phrasebook('Ondansetron is available as needed for [nausea].'),
  },
  hasVomiting: {
    arrival: phrasebook(
      '{Three|Four|Several} episodes of [{vomiting|emesis}] at home since {last night|yesterday}.',
      'Has been [vomiting] after every meal and cannot keep medications down.',
    ),
    nursing: phrasebook(
      '[Vomited] about {100|150|200|300} mL of {bilious|clear} fluid, mouth care given.',
      '{One episode|Two episodes} of [emesis] this shift; {diet held|antiemetic given}.',
    ),
    physician: phrasebook(
      'Further [vomiting] overnight; {replace potassium|recheck electrolytes|keep on clear liquids}.',
    ),
    imaging: phrasebook('Indication: {repeated|forceful} [vomiting], evaluate for aspiration.'),
    history: phrasebook('The [vomiting] that began at home stopped {with bowel rest|on the ward}.'),
    misread: phrasebook('[Emesis] basin and call bell left within reach.'),
  },
  hasRigors: {
    arrival: phrasebook(
      '{Reports|Describes} [{rigors|shaking chills}] and drenching sweats {overnight|for two nights}.',
      'Had [rigors] lasting about {ten|twenty} minutes in the waiting room.',
    ),
    nursing: phrasebook(
      '[{Rigors|Shaking chills}] observed; {blood cultures drawn from two sites|warm blankets applied|physician paged}.',
      'Found [shivering] uncontrollably, acetaminophen given.',
    ),
    physician: phrasebook(
      'Recurrent [rigors] raise concern for bacteremia; {repeat cultures|broaden antibiotics}.',
    ),
    imaging: phrasebook('Indication: [rigors], looking for a source of infection.'),
    history: phrasebook('The [rigors] seen early in the stay stopped once antibiotics were begun.'),
    misread: phrasebook('Wonders about coping with the [rigors] of a return to work.'),
  },
  hasShock: {
    arrival: phrasebook(
      'In [shock] on arrival, blood pressure {74/40|78/44|82/46}, lactate {4.1|4.8|5.6} mmol/L.',
      'Mottled and drowsy, in [shock] despite {two|three} liters of crystalloid.',
    ),
    nursing: phrasebook(
      'Norepinephrine at {0.08|0.12|0.2|0.3} mcg/kg/min for [shock], MAP {61|64|66|68}.',
      'Remains in [shock], extremities cool, urine output {10|15|20} mL per hour.',
    ),
    physician: phrasebook(
      '[Shock] requiring vasopressors; {keep MAP above 65|trend lactate every six hours|add vasopressin}.',
      'Ongoing [circulatory shock] with {acute kidney injury|a lactate of 3.9|rising liver enzymes}.',
    ),
    imaging: phrasebook('Indication: [shock], confirm the position of the new central line.'),
    history: phrasebook('The course was complicated by [shock], treated in intensive care.'),
    misread: phrasebook('Kidney stones were treated with [shock] wave lithotripsy.'),
  },
};
