import type { CueGroup } from './group.ts';

/** Where a denial or a doubt stops applying. */
export const CLAUSES: readonly CueGroup[] = [
  {
    ends: ['negated', 'possible'],
    overrules: true,
    phrases: `
      but, however, although, though, yet, whereas, nevertheless, except, {aside|apart} from, other than,
      besides, with the exception of, instead, still {has|have}, {positive|pos|+ve} for, (+),
      {|pertinent} positives, {does|did} {have|report|endorse|note|admit|complain|show},
      who {|now} {presents|presented}, endorse, endorses, admits, complains, c/o, presents, presented, presenting, p/w, continues to`,
  },
  {
    ends: ['negated', 'possible'],
    phrases: `
      and {a|an}, [x], ☒, ☑, which, who, whose, because, so, therefore, thus, hence, now {has|with}, admitted,
      {cause|causes|source|etiology|aetiology|origin|reason|explanation|trigger} {of|for},
      to {explain|account for}, {in the setting|in light|in view} of, given, status post, s/p,
      {treatment|therapy|medication|medications|meds|surgery|antibiotics|workup|work-up} for`,
  },
  {
    ends: ['negated', 'possible'],
    ending: 'at-clause',
    overrules: true,
    phrases: `
      he, she, they, we, i, it, patient, pt, the patient, there, his, her, has, had, have, is, was, were,
      reports, reported, states, notes, describes, feels, felt, developed, shows, showed, reveals, revealed,
      remains, continues, now, only, just, with, will, started, found, noted to, appears, then,
      mild, mildly, moderate, moderately, severe, slight, slightly, minimal, trace, small, some, occasional,
      stable, unchanged, persistent, ongoing, worsening, improving, improved, chronic, known, positive,
      normal, regular, good, soft, alert, intact, clear, 1+, 2+, 3+, 4+`,
  },
  {
    ends: ['negated'],
    ending: 'until-comma',
    phrases: `after, since, during, despite, until, while, when, following, due to, secondary to,
      related to, from {his|her|the}, for {his|her|the}`,
  },
  {
    ends: ['historical'],
    ending: 'at-clause',
    phrases: 'he, she, we, patient, pt, the patient, there, is, will',
  },
  // Named so that a colon after them opens a list.
  { phrases: '{|any of} {the following|these} {|symptoms|signs}, includes, including, include' },
];
