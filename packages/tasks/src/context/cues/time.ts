import type { CueGroup } from './group.ts';

const RECENT_UNIT = '{hour|hours|hr|day|days|week|weeks|wk|month|months}';

export const HISTORY: readonly CueGroup[] = [
  {
    kind: 'historical',
    finding: 'after',
    phrases: `
      {history|hx} {of|for}, h/o, hx, {past|past medical|medical|surgical|past surgical|social} {history|hx},
      pmh, pmhx, psh, past {medical|surgical}, history {is|was|} {significant|notable|remarkable|positive} for,
      history {includes|including}, family {history|hx}, fhx, previously, formerly, used to,
      risk factors {include|including}`,
  },
  { kind: 'historical', finding: 'after', within: 20, phrases: 'status post, status-post, s/p' },
  {
    kind: 'historical',
    finding: 'after',
    within: 2,
    phrases:
      '{with|his|her|a} known, prior, previous, former, remote, past, old, healed, childhood, ex',
  },
  {
    kind: 'historical',
    finding: 'both',
    within: 8,
    phrases: `
      in the {|remote|distant} past, {year|years|yr|yrs|months|decades} {ago|earlier|prior|back},
      last year, {the|} last time, as a {child|baby|teenager|kid}, {in|during} {childhood|infancy|adolescence},
      {last|previous|prior} {admission|hospitalization}, {in|back in} {198|199|200|201}{0|1|2|3|4|5|6|7|8|9}`,
  },
  { kind: 'historical', finding: 'before', within: 5, phrases: 'who {|now} {presents|presented}' },
  { kind: 'historical', finding: 'before', within: 1, phrases: 'history, in remission' },
  {
    // A complaint's length, a heading or a comparison, and no past illness.
    phrases: `
      ${RECENT_UNIT} {history|hx} of, ${RECENT_UNIT} h/o, {days'|weeks'|months'} history of,
      history of {|the} present{|ing} {illness|complaint}, history {and|&} physical,
      {clinical|patient|interval|brief} history, history {taking|obtained|limited}, prior to,
      {year|years|yr|yrs|month|months|week|weeks|day|days|y}{ |-}old, {the|this} past,
      {prior|previous|old} {study|studies|exam|examination|film|films|imaging|scan|ct|records|note|visit},
      {as|than} previously, previously {noted|seen|described|demonstrated|identified|healthy|well},
      {from|to|with|than|since} {|the} {prior|previous}`,
  },
  {
    ends: ['historical'],
    overrules: true,
    phrases: `
      now, now {has|with}, today, tonight, currently, current, presently, this {morning|evening|afternoon|admission},
      yesterday, last night, {present|presents|presented|presenting} {with|to|for}, presents, presented,
      presenting, who {|now} {presents|presented}, p/w, {comes|came|coming|brought} in, admitted, here {for|with}, complains, complaining,
      c/o, new, new-onset, ongoing, active, continues`,
  },
  {
    ends: ['historical'],
    phrases: `who, but, however, because, {was|is} found, found to have, reports, states, notes,
      {is|was} {seen|referred|transferred|evaluated}, {returns|referred} for, developed, worsening`,
  },
];

export const CONDITION: readonly CueGroup[] = [
  {
    kind: 'hypothetical',
    finding: 'after',
    phrases: `
      if, unless, in case {|of}, in the event {|of|that}, should {he|she|you|they|there|the patient|any},
      {return|come back|call|call us|call back|notify md|seek care|seek help} {|also|immediately} for,
      {return|come back|call} with any, {return|go|come back|report} to {|the} {ed|er|clinic|hospital|office|emergency room|emergency department} {for|with},
      call {|your|the|his|her|our} {doctor|office|clinic|physician|provider|pcp|surgeon|md|911} {for|with},
      seek {|immediate|urgent} {medical attention|medical care|care} {for|with},
      {watch|watching|look|watch out|look out|monitor|monitored|monitoring|observe} {|closely|carefully} for,
      {return|strict} precautions, warning signs, {hold|held} for any, hold for,
      {risk|risks|chance|danger} {of|for}, risks {include|included|including|such as},
      risks {and benefits|were discussed|discussed} including, side effects {include|including|such as},
      {warned|cautioned} {about|of|regarding}, {may|might|can|could} {cause|develop|experience|lead to|result in},
      {to|help} {prevent|avoid}, prevention of, {prophylaxis|prophylactically|ppx} {for|against},
      {screen|screening|screened} for, {vaccinated|vaccination|vaccine} {against|for}`,
  },
  {
    kind: 'hypothetical',
    finding: 'after',
    within: 4,
    phrases: `{as|when|if} needed for, prn, p.r.n., {prn|p.r.n.} for,
      {can|may} {|also} {take|use|be taken|be used}, {take|use} {tylenol|acetaminophen|ibuprofen} for`,
  },
  {
    kind: 'hypothetical',
    finding: 'before',
    within: 0,
    phrases:
      'prophylaxis, ppx, prevention, precautions, risk, screening, vaccine, vaccination, shot',
  },
  {
    phrases: `even if, if {needed|necessary|tolerated|able|any|anything|so|not},
      {return|come back} for {follow up|follow-up|followup|a follow up|a follow-up|a recheck}`,
  },
  {
    ends: ['hypothetical'],
    phrases:
      'because, since, due to, secondary to, given, {for|of} {his|her} known, currently, now {has|with}, but',
  },
];
