import { sentences } from './wording.ts';

// prettier-ignore
export const CONDITIONS: readonly (readonly [name: string, medicine: string, review: string])[] = [
  ['hypertension', 'lisinopril 20 mg p.o. daily', 'Home readings are acceptable. Continue the present dose and a low-salt diet.'],
  ['type 2 diabetes', 'metformin 1,000 mg b.i.d.', 'Last A1c was 7.4%. No hypoglycemia. Eye and foot checks are up to date.'],
  ['hyperlipidemia', 'atorvastatin 40 mg at bedtime', 'Tolerating the statin without myalgias. Lipid panel is due in the spring.'],
  ['hypothyroidism', 'levothyroxine 75 mcg every morning', 'Clinically euthyroid on a stable dose. Recheck the TSH in six months.'],
  ['asthma', 'albuterol, 2 puffs q.i.d. as needed for wheezing', 'Rarely needs the rescue inhaler, and has no symptoms at night.'],
  ['gastroesophageal reflux', 'omeprazole 20 mg daily', 'Controlled on the present dose. No dysphagia or weight loss.'],
  ['osteoarthritis of the knees', 'acetaminophen 650 mg t.i.d.', 'Manages stairs with a rail. Continue the home exercises.'],
  ['depression', 'sertraline 50 mg daily', 'Mood and sleep are steady. Denies suicidal ideation.'],
  ['chronic kidney disease', 'sodium bicarbonate 650 mg b.i.d.', 'Creatinine is near its baseline. Avoid nephrotoxic drugs.'],
  ['coronary artery disease', 'aspirin 81 mg daily', 'No angina at the present level of activity. Continue secondary prevention.'],
  ['gout', 'allopurinol 300 mg daily', 'No flare this year. Diet was reviewed.'],
];

export const SURGERIES = sentences(`
  {Appendectomy|Tonsillectomy} as a child.
  {Inguinal hernia repair|Knee arthroscopy|Cataract surgery} in {1998|2004|2011|2015}.
  None.`);

export const FAMILY = sentences(`
  {Mother|Father} {had|has|was treated for} {type 2 diabetes|hypertension|a stroke in old age|colon cancer}.
  {A sister|A brother|An uncle} {has|had} {asthma with frequent shortness of breath|supraventricular tachycardia|heart failure|lung cancer}.
  No family history of {sudden death|blood clots|early coronary disease|kidney disease}.`);

export const SOCIAL = sentences(`
  {Lives alone|Lives with family|Lives with a partner} in {an apartment|a two-story house|a rural area}, and is independent in daily activities.
  {Works as|Worked for many years as} {a teacher|a machinist|a bus driver|a bookkeeper|a cook|a gardener}.
  {Never smoked|Former smoker, quit ten years ago|Smokes half a pack a day}.
  {Drinks alcohol rarely|Has one or two drinks a week|No alcohol}, and denies drug use.`);

export const ALLERGIES = sentences(`
  {No known drug allergies|NKDA}.
  No known drug allergies.
  {Sulfa drugs (rash)|Codeine (itching)|Latex (hives)}.`);

export const NARRATIVE = sentences(`
  <He> was in <his> usual state of health until {three|four|five} days before this visit.
  <He> tried {over-the-counter remedies|rest and fluids|ibuprofen} at home, with {little|only brief} benefit.
  {Appetite|Oral intake} has been {reduced|fair|poor}, and <he> has been sleeping {badly|more than usual}.
  <He> has not traveled recently{| and has started no new medication}.
  {<His> daughter|A coworker|<His> brother} had {a cold|a cough and fever|a stomach illness} last week.
  <He> takes <his> medications as prescribed{|, apart from an occasional missed dose}.
  The history was given by the patient, who {is a reliable historian|brought a list of medications}.
  <He> decided to come in when <he> could no longer {manage at work|keep up with chores|get comfortable}.`);

export const WELL_NARRATIVE = sentences(`
  <He> {feels well|has been doing well|is back to <his> usual self} and has no new concerns.
  <He> walks {twenty|thirty|forty} minutes on most days{| without stopping}.
  Appetite and sleep are {good|normal}, and <his> weight has been stable.
  <He> takes <his> medications as prescribed, and has noticed no side effects.
  <He> has had no falls{| and no trouble with daily activities}.
  We went over <his> {home blood pressure log|recent laboratory results|diet and exercise} together.
  <He> asked about {vaccinations|travel next month|a refill}, and <his> questions were answered.`);

export const NORMAL_EXAMINATION: readonly (readonly [string, ReturnType<typeof sentences>])[] = [
  [
    'General',
    sentences(
      '{Alert|Awake and conversant|Tired but alert}, {in no acute distress|sitting up|appears the stated age}.',
    ),
  ],
  [
    'HEENT',
    sentences(
      '{Sclerae anicteric|Pupils equal and reactive}. {Mucous membranes are moist|Oropharynx is clear}.',
    ),
  ],
  [
    'Neck',
    sentences(
      'Supple, {without lymphadenopathy|no jugular venous distension|no mass or thyromegaly}.',
    ),
  ],
  [
    'Lungs',
    sentences(
      'Clear to auscultation bilaterally. No {wheezes, rales or rhonchi|crackles or wheezes}.',
    ),
  ],
  ['Heart', sentences('Regular rhythm, normal S1 and S2. No {murmur|murmurs, rubs or gallops}.')],
  [
    'Abdomen',
    sentences('Soft, non-tender and not distended. {Bowel sounds are present|No organomegaly}.'),
  ],
  [
    'Extremities',
    sentences(
      '{Warm and well perfused|Distal pulses are intact}. No {clubbing or cyanosis|calf tenderness}.',
    ),
  ],
  ['Skin', sentences('{Warm and dry|Normal turgor}, {no rash|without jaundice}.')],
  [
    'Neuro',
    sentences(
      'Oriented to person, place and time. {Strength is 5/5 throughout|No focal deficit|Gait is steady}.',
    ),
  ],
];

export const WARD_CARE = sentences(`
  {Enoxaparin|Subcutaneous heparin} for thrombosis prophylaxis.
  {Regular|Cardiac|Consistent-carbohydrate} diet, and out of bed with assistance.
  Daily blood count and chemistry panel.
  Notify the team for temp > 101.5 or a systolic pressure under 90.
  Full code. The plan was discussed with the patient, who agrees.`);

export const NURSING_CARE = sentences(`
  Neuro: {Alert and oriented x3|Drowsy but easily roused}, follows commands and moves all extremities. Pain is {0|2|4}/10.
  GI: Tolerating {clear liquids|about half of each meal|a regular diet}. Abdomen soft. Last bowel movement was {today|yesterday}.
  GU: Voiding {clear yellow|amber} urine, {650|900|1,200} ml this shift.
  Skin: Intact, with no redness over pressure points. Repositioned every two hours.
  Access: Peripheral IV in the {right|left} forearm flushes well. The site is clean and dry.
  Mobility: {Walked in the corridor with one assistant|Up to the chair for meals|Independent in the room}. Bed low, call light in reach.
  Treatments: All scheduled doses were given on time, and their purpose was explained.
  Social: {Family visited and was updated|Spoke with relatives by phone|No visitors this shift}. Questions were answered.
  Teaching: Reviewed {the incentive spirometer|fall precautions|the new medications}, and the patient repeated the steps correctly.`);

export const PRECAUTIONS = sentences(`
  {Return to the emergency department|Call the clinic} if you develop {shortness of breath, chest pain or fainting|a temperature above 101, vomiting or confusion}.
  Seek care for worsening {dyspnea|pain}, chills or any new concern.`);

export const ADVICE = sentences(`
  Take all medications as listed, and finish any course that was started.
  Increase activity gradually, and rest when tired.
  See your primary care physician in {one week|two weeks}, and bring this summary.
  The instructions were reviewed, and the patient voiced understanding.`);

export const PREVENTION = sentences(`
  Influenza and tetanus vaccinations are {up to date|due, and were given today}.
  Colon cancer screening {is current|was discussed, and a referral was placed}.
  Advised 150 minutes of moderate exercise a week, and a diet rich in vegetables.
  Fasting laboratory studies before the next visit, in {three|six|twelve} months.`);

export const NORMAL_IMAGING = sentences(`
  The heart is normal in size, and there is no pericardial effusion.
  The aorta measures {2.6|2.9|3.1} cm and shows {mild|no} calcification.
  No enlarged lymph nodes are seen.
  The visualized liver and spleen are unremarkable. The adrenal glands are normal.
  No pneumothorax or free air.
  {Mild|Moderate} degenerative changes of the spine, without a destructive lesion.
  The soft tissues of the body wall are within normal limits.`);
