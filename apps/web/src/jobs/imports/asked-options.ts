const FLAG = /\s*\(--(job|encoding|date-order|decimal-mark|replace)\b[^)]*\)/g;

export interface Asked {
  /** The message without the command line's flags, which the form stands in for. */
  readonly text: string;
  readonly flags: readonly string[];
}

/** The importer names the option it needs by its flag: "Give the date order (--date-order mdy or dmy)". */
export function askedOptions(message: string): Asked {
  return {
    text: message.replace(FLAG, ''),
    flags: Array.from(message.matchAll(FLAG), ([, flag = '']) => flag),
  };
}
