import { Lexicon } from '../terms/lexicon.ts';
import { phrases } from '../text/phrases.ts';

export type Role = 'thing' | 'link' | 'hedge' | 'clause' | 'verb' | 'dimension';

const WORDS: Readonly<Record<Role, string>> = {
  /** What sizes are often given for. */
  thing: `
    {mass|masses|abscess|abscesses|opacity|opacities|density|densities|focus|foci|calculus|calculi},
    {lesion|nodule|node|cyst|tumor|tumour|polyp|stone|gallstone|ulcer|wound|laceration|incision|scar}{|s},
    {aneurysm|hematoma|collection|effusion|fibroid|hernia|defect|plaque|granuloma|hemangioma|lump}{|s},
    {margin|specimen|fragment|core|catheter|tube|stent|balloon|drain|needle|trocar|port|screw|graft}{|s},
    {kidney|ovary|ovaries|duct|ventricle|atrium|artery|vein|valve|lobe|gland|pupil|pupils|wall},
    carcinoma, adenoma, lipoma, metastasis, metastases, thrombus, pneumothorax, consolidation, shift,
    liver, spleen, aorta, pancreas, gallbladder, appendix, uterus, endometrium, cervix, prostate,
    thyroid, bladder, heart, testis, kidneys, septum, root, cbd, ivc, ett`,
  /** What follows these is a place or a cause, and not the thing that the sentence is about. */
  link: `in, within, of, at, on, near, to, from, into, along, involving, abutting, adjacent, overlying,
    arising, above, below, under, over, behind, beneath, between, by, for, without, than, since`,
  hedge: `likely, probably, possibly, representing, represents, {consistent|compatible} with,
    {suggestive|suspicious|concerning} {of|for}, suggesting, versus, such as`,
  clause: 'and, with, but, while, whereas, also, plus, containing, contains, as well as, there',
  verb: `is, are, was, were, has, have, had, measure{|s|d}, measuring, seen, noted, identified, found,
    shows, showed, reveals, revealed, demonstrates, remains, appears, which, that, previously, now, or`,
  dimension: `long, wide, deep, thick, high, tall, across, diameter, length, width, depth, thickness, size,
    sized, dimension, ap, transverse, transversely, craniocaudal, craniocaudally, each, respectively`,
};

export const SIZE_WORDS = new Lexicon<Role>(() => {
  const roles = new Map<string, Role>();
  for (const [role, list] of Object.entries(WORDS)) {
    for (const phrase of phrases(list)) roles.set(phrase, role as Role);
  }
  for (const mark of ',;') roles.set(mark, 'clause');
  for (const mark of '().:') roles.set(mark, 'verb');
  return roles;
});

/** After a size, these make it a distance from somewhere. */
export const DISTANCE =
  /\.?\s{1,4}(?:above|below|beyond|past|away|apart|short of|behind|beneath|from(?!\s{1,4}(?:[\d.]|(?:the\s|a\s)?(?:prior|previous|last)|approx))|(?:proximal|distal|superior|inferior|anterior|posterior|lateral|medial|cephalad|caudal|cranial|deep)(?:ly)?\s{1,4}(?:to|of|from)|to the (?:left|right))\b/iy;

export const EARLIER_BEFORE =
  /(?<=(?:\b(?:previous(?:ly)?|prior|formerly|earlier|originally|initially|compared (?:to|with)|versus|vs\.?|(?:[a-z]{2}creas|enlarg|gr[eo]w|shr[aiu]nk|reduc|chang|progress|up|down)[a-z]{0,3}(?: in size)? from)|[(,;]\s?(?:it )?was)(?:[\s,:]{1,4}(?:it|this|was|measured|measuring|measurement|size|study|exam|of|at|as|about|approximately|up to)){0,4}[\s:~]{1,4})/iy;

export const EARLIER_AFTER =
  /\.?[\s,]{1,4}(?:previously(?![\s,]{1,4}(?:\d|measur|was|it\b))|(?:on|in|at) (?:the )?(?:prior|previous|last|earlier)\b|(?:\w{1,6} )(?:weeks?|months?|years?) ago)/iy;

export const LOCATION =
  /\b(?:in|within|involving|at|on|of)\s{1,4}the\s{1,4}((?:[a-z-]{2,20}\s{1,4}){0,4}?(?:lobe|lung|liver|kidney|breast|pole|segment|quadrant|colon|pancreas|spleen|neck|axilla|pelvis|abdomen|mediastinum|hilum|thyroid|ovary|uterus|bladder|brain|apex|base|gland|head|tail|wall|arm|leg|thigh|foot|hand|scalp|back|chest))\b/gi;
