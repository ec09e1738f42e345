/**
 * Some exports lose a note's headings. These words then tell that a line comes from the past or
 * social history. Under any heading they have no effect.
 */

/** Lasting illnesses and operations, when they stand alone as a line of a list. */
export const LISTED_AS_HISTORY = `
  hypertension, htn, {hyper|dys}lipidemia, hypercholesterolemia, cholesterol, diabetes, dm, {|n}iddm,
  {hypo|hyper}thyroidism, obesity, gout, osteo{porosis|penia|arthritis}, arthritis, degenerative joint disease,
  coronary artery disease, cad, chf, congestive heart failure, cardiomyopathy, myocardial infarction,
  atrial fibrillation, peripheral {vascular|arterial} disease, stroke, cva, tia, copd, asthma, emphysema,
  sleep apnea, gerd, reflux, peptic ulcer, {crohn|crohn's} disease, ulcerative colitis, cirrhosis,
  hepatitis {b|c}, hiv, chronic, end-stage, esrd, ckd, renal insufficiency, bph, prostatic hyper{trophy|plasia},
  depression, anxiety, bipolar, schizophrenia, dementia, {alzheimer|parkinson}{|'s}, epilepsy,
  seizure disorder, migraine{|s}, neuropathy, glaucoma, cataract{|s}, lupus, fibromyalgia, psoriasis,
  {append|cholecyst|hyster|tonsill|mast|col|splen|prostat|nephr|thyroid|lamin|endarter}ectomy,
  cabg, bypass, transplant, {hip|knee|valve} replacement, hernia repair, tubal ligation, cesarean section`;

/** Habits and allergies, in any sentence. */
export const ASKED_AS_HISTORY = `
  tobacco, smoking, smoke, smoker, cigarettes, alcohol, etoh, {drug|substance} {use|abuse},
  {illicit|recreational|street} {drug|drugs}, allergies`;
