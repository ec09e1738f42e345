import type { CueGroup } from './group.ts';

const NOT = `{not|never|doesn't|don't|didn't|hasn't|haven't|hadn't|isn't|aren't|wasn't|weren't}`;
const SEEN =
  `{seen|noted|identified|present|found|observed|appreciated|detected|demonstrated|evident
  |visualized|visualised|visible|apparent|elicited|reported|heard|palpable|palpated|felt|confirmed}`.replace(
    /\s/g,
    '',
  );

export const NEGATION: readonly CueGroup[] = [
  {
    kind: 'negated',
    finding: 'after',
    phrases: `
      no, without, w/o, w/out, neither, nor, never, nil, deny, denying, denial of, absence of, lack of,
      lacks, lacking, free {of|from}, clear of, devoid of, {negative|neg|-ve|unremarkable} for,
      negative {history|hx} {of|for}, {|pertinent} negatives, rule{s|d} out for, rules out,
      {ruled|ruling} {him|her|them|the patient} out for, {complete|with|and|interval} resolution of,
      {fails|failed} to {show|reveal|demonstrate|identify|detect}, {argues|speaks} against,
      {low|little|no} {|clinical} {suspicion|concern|probability|likelihood} {for|of}, doubt,
      nothing to {suggest|indicate}, nothing {suggestive|indicative} of, rather than,
      {cannot|can't|could not|unable to} {see|appreciate|elicit|detect|identify|palpate},
      ${NOT} {|currently|recently|really|ever|yet|since|been} {have|has|had|having} {|any},
      ${NOT} {|been} {experience|experienced|experiencing|notice|noticed|noticing|note|noted},
      ${NOT} {show|shown|showing|reveal|revealed|demonstrate|demonstrated|exhibit|exhibited|display},
      ${NOT} {report|reported|reporting|endorse|endorsed|describe|recall|admit to} any,
      ${NOT} {report|reporting|endorse|describe|develop|developed|suggest|indicate|support},
      ${NOT} {see|find|appreciate|detect|identify|hear|feel|feeling|felt to have},
      ${NOT} {complain|complained|complaining|aware|suggestive|indicative|diagnostic} of,
      ${NOT} {|been} {associated|consistent|compatible|diagnosed} with, ${NOT} accompanied by,
      ${NOT} {|been} {known|thought|found} to {have|be}, ${NOT} {suffer|suffered|suffering} from,
      ${NOT} {appear|seem|appears|seems} {|to be|to have}, ${NOT} {believe|think|suspect},
      ${NOT} {believe|think|feel|suspect} {|that} {he|she|the patient|patient|this|it} {has|is|had},
      ${NOT} {believe|think|feel|suspect} {|that} there is, ${NOT} {concerning|suspicious} for,
      ${NOT} meet {|the} criteria for, ${NOT} {use|using|used}`,
  },
  {
    kind: 'negated',
    finding: 'after',
    within: 3,
    phrases: `${NOT}, no longer, (-), (neg)`,
  },
  { kind: 'negated', finding: 'after', within: 0, phrases: 'non, zero, ø, [ ], ☐' },
  { kind: 'negated', finding: 'either', phrases: 'denies, denied, ruled out, excluded' },
  {
    kind: 'negated',
    finding: 'predicate',
    within: 4,
    phrases: 'negative, neg, -ve, absent, resolved, unlikely, doubtful',
  },
  {
    kind: 'negated',
    finding: 'before',
    phrases: `
      {is|are|was|were|has been|have been} {|all|both|also|now} {ruled out|excluded|denied|absent},
      {is|are|was|were} {|all|both} negative, {is|are|was|were|has been|have been} not ${SEEN},
      {isn't|aren't|wasn't|weren't} ${SEEN}, no longer ${SEEN}, {is|are} no longer ${SEEN},
      {has|have|had|is|are} {|all|both|now|since|completely|fully} {resolved|subsided|disappeared},
      {has|have|had} not {recurred|returned|occurred}, did not {recur|occur|develop}`,
  },
  {
    kind: 'negated',
    finding: 'before',
    within: 4,
    phrases: `not {|clearly|definitely} ${SEEN}, {is|are|was|were} gone, went away, non{|-}reactive,
      undetectable, {is|was} not {likely|suspected}`,
  },
  { kind: 'negated', finding: 'before', within: 0, phrases: 'free' },
  { kind: 'negated', finding: 'either', within: 1, phrases: 'none' },
  {
    // Listed so that "X was negative for Y" denies Y, and not X.
    kind: 'negated',
    finding: 'after',
    phrases: '{is|are|was|were} {|all|both} negative for, {is|was|were|has been} ruled out for',
  },
  {
    // "No change in the mass" leaves the mass, and denies only the later items of its list.
    kind: 'negated',
    finding: 'after',
    skipsFirstItem: true,
    phrases: `
      {no|without} {|significant|appreciable|interval|significant interval|further} {change|changes},
      {no|without} {|significant|much|any|further|interval} {improvement|relief|increase|decrease|reduction},
      {no|without} {|significant|further|interval} {progression|resolution|response|benefit}`,
  },
  {
    // These only look like negation: the finding is there.
    phrases: `
      
      no {better|worse|different|doubt|matter|wonder}, no {more|less|greater|higher|lower} than,
      not {only|just|necessarily|limited to|to mention|uncommon|unusual|new|sure why}, whether or not,
      ${NOT} {|been|much|significantly|fully|completely|yet} {improved|improving|changed|resolved|relieved},
      ${NOT} {|well|adequately} {controlled|tolerated|treated|tolerate|tolerating|responding},
      ${NOT} {help|helped|helping|relieve|improve|resolve|change|affect|respond|control|worsen},
      ${NOT} {take|taking|taken|took|want|like|know|able|compliant|adherent|eat|eating|sleep|sleeping},
      ${NOT} {feel|feeling} {well|good|better|right}, ${NOT} {had|have} {|any|much} {relief|improvement},
      {partially|partly|nearly|almost|mostly|largely|incompletely} resolved,
      {partial|incomplete|near|near complete|some} resolution of,
      without {|any} {difficulty|incident|delay|assistance}, {without|w/o} {|iv|intravenous|oral} contrast,
      with {and|or} without, {gram|coagulase|coag|rh|triple|false|culture}{ |-}{negative|neg},
      negative {pressure|inspiratory|balance|t wave|t waves}, net negative, free {air|fluid|water|t4|t3},
      non{ |-}{small|hodgkin|hodgkin's|st|insulin|ischemic|alcoholic|contrast|specific|productive},
      no. {1|2|3|4|5|6|7|8|9}`,
  },
];

export const UNCERTAINTY: readonly CueGroup[] = [
  {
    kind: 'possible',
    finding: 'after',
    phrases: `
      possibly, probably, presumed, presumably, presumptive, suspect, questionable, question of, query,
      equivocal for, {concern|concerns|concerning|concerned|suspicious|suspicion|worrisome} {for|of|about},
      suggestive of, {suggests|suggesting|suggest}, possibility of, perhaps, maybe,
      {may|might|could} {|also|well} {be|have|represent|reflect|indicate|suggest},
      {cannot|can not|can't|could not|unable to|difficult to|does not|do not} {|completely|entirely|fully|definitively} {rule out|exclude},
      {evaluate|evaluation|assess|check|test|eval} for, rule out, rule-out, r/o, to exclude, differential {|diagnosis} {includes|include|is|of}, ddx,
      {unclear|unsure|uncertain|not sure|not clear|not certain} {if|whether}`,
  },
  { kind: 'possible', finding: 'either', phrases: 'possible, probable, likely, suspected' },
  { kind: 'possible', finding: 'both', within: 2, phrases: 'versus, vs' },
  {
    kind: 'possible',
    finding: 'before',
    phrases: `
      {cannot|can not|can't|could not} be {|completely|entirely|fully|definitively} {ruled out|excluded},
      {|is|are|was|were|has|have} not {|been|yet been|yet|completely|entirely} {ruled out|excluded},
      {should|must|needs to|to|will} be {ruled out|excluded|considered}, is being {ruled out|considered},
      {is|remains} {a possibility|a consideration|in the differential|on the differential},
      {may|might|could} be present`,
  },
  { phrases: 'as {soon|much|early|often} as possible, {if|when|where|whenever} possible' },
];
