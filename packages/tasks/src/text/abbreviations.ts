import { phraseSet } from './phrases.ts';

/** A full stop after these ends no sentence. */
export const NEVER_LAST = phraseSet(`
  dr, drs, mrs, prof, vs, approx, appx, e.g, i.e, eg, ie, cf, esp, incl, sq, cu, fig, gt, lt, ge, le, eq, ca
`);

/** Titles only when written so: `MR.` and `MS.` are diseases. */
export const TITLES = phraseSet('Mr, Ms, St, Mt, Pt, Hx');

/** A full stop after these ends a sentence only before a capital letter. */
export const SOMETIMES_LAST = phraseSet(`
  mm, cm, cc, ml, dl, mg, mcg, gm, kg, lb, lbs, oz, ft, in, meq, mmol, deg, hg, tab, tabs, cap, caps,
  sec, min, mins, hr, hrs, wk, wks, mo, mos, yr, yrs, yo, am, pm, qd, bid, tid, qid, qhs, prn, po, iv,
  temp, tmax, resp, wt, ht, bp, rr, sat, sats, vol, max, avg, est, diam, sys, dias, plt, hgb, hct,
  pt, pts, hx, dx, tx, rx, sx, fx, abd, ext, bilat, lat, ant, post, inf, sup, prox, dist, rt,
  neg, pos, nl, wnl, susp, prob, poss, mod, sev, occ, sl, prev, fam, pulm, cardiac, vent, fib, tach,
  staph, strep, sp, spp, etc, dept, hosp, appt, jr, sr, mr, ms, st, al,
  jan, feb, mar, apr, jun, jul, aug, sep, sept, oct, nov, dec
`);

/** After an initial, these are a germ's name: `C. Diff`, `E. COLI`. */
export const SPECIES = phraseSet(`
  diff, difficile, coli, pylori, aureus, pneumoniae, aeruginosa, influenzae, faecalis, faecium,
  albicans, epidermidis, pyogenes, fragilis, fib, flutter, tach
`);

/** A line that ends in one of these goes on in the next. */
export const UNFINISHED = phraseSet(`
  the, an, and, or, nor, but, of, for, with, without, to, from, in, on, at, by, as, than, that, if,
  is, are, was, were, be, been, has, have, had, no, not, any, denies, denied, deny, denying, reports,
  his, her, their, about, approximately, between, including, measuring, measures
`);

/** Capitalised at the start of a line, these begin a sentence, however long the line before. */
export const SENTENCE_OPENERS = phraseSet(`
  The, A, An, He, She, They, We, It, His, Her, This, There, Patient, Pt, No, Not, Denies, Denied,
  Reports, Endorses, Has, Had, Will, Continue, Positive, Negative, Mild, Moderate, Severe, On, In, If
`);
