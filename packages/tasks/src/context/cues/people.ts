import type { CueGroup } from './group.ts';

export const RELATIVE =
  '{mother|father|mom|mum|dad|parent|parents|sister|sisters|brother|brothers|sibling|siblings|twin|' +
  'son|sons|daughter|daughters|aunt|aunts|uncle|uncles|cousin|cousins|niece|nephew|' +
  'grandmother|grandfather|grandma|grandpa|grandparent|grandparents|grandson|granddaughter|' +
  'wife|husband|spouse|partner|girlfriend|boyfriend|roommate|coworker|co-worker|friend|relative|relatives}';

export const PEOPLE: readonly CueGroup[] = [
  {
    kind: 'family',
    finding: 'after',
    phrases: `${RELATIVE}, {family|fam} {|medical} {history|hx}, fhx, fh, family h/o, mgm, mgf, pgm, pgf,
      family {member|members}, {his|her|their} {child|children|kids} {has|have|had},
      sick {contact|contacts} with`,
  },
  {
    kind: 'family',
    finding: 'before',
    phrases: `in {|his|her|their|the|a|an|both|one|two|the patient's} {|maternal|paternal|older|younger} ${RELATIVE},
      {run|runs} in {the|his|her|their} family, in {the|his|her|their} family,
      on {his|her|the} {mother's|father's|maternal|paternal} side`,
  },
  {
    // Someone who came along or gave the history is not the one who is ill.
    phrases: `{per|by|with|to|from|according to} {|his|her|their|the|a|the patient's|patient's|pt's} ${RELATIVE},
      relative {to|risk}, twin {pregnancy|gestation}, {personal and family|personal or family} history`,
  },
  {
    ends: ['family'],
    phrases: `
      reports, reported, states, stated, says, said, notes, noted, noticed, describes, denies, denied,
      thinks, feels, believes, called, brought, brings, found {him|her}, saw, witnessed, observed, concerned,
      worried, at {|the} bedside, {is|was} present, provides, he, she, but, however`,
  },
  {
    ends: ['family'],
    overrules: true,
    phrases: `patient, pt, himself, herself, {his|her} own, personal history, presents, presented,
      presenting, who {|now} {presents|presented}, admitted`,
  },
  { phrases: `patient's, pt's` },
];
