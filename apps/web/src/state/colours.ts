/** How many `--feature-N` colours the design has. */
const COLOUR_COUNT = 12;

export interface Palette {
  readonly colours: ReadonlyMap<string, number>;
  /** The names in the file, whose colours differ for as long as there are enough. */
  readonly written: ReadonlySet<string>;
}

/**
 * A colour for each name. One that stays in the file keeps its colour, so nothing flickers while
 * typing; one that enters the file takes the first that is free, as the first differ most.
 */
export function assignColours(
  previous: Palette,
  written: ReadonlySet<string>,
  others: Iterable<string>,
): Palette {
  const colours = new Map<string, number>();
  const uses = Array.from({ length: COLOUR_COUNT }, () => 0);
  const give = (name: string, slot = uses.indexOf(Math.min(...uses))): void => {
    colours.set(name, slot);
    uses[slot] = (uses[slot] ?? 0) + 1;
  };
  for (const name of written)
    if (previous.written.has(name)) give(name, previous.colours.get(name));
  for (const name of written) if (!colours.has(name)) give(name);
  for (const name of others) if (!colours.has(name)) give(name, previous.colours.get(name));
  const unchanged =
    colours.size === previous.colours.size &&
    [...colours].every(([name, slot]) => previous.colours.get(name) === slot);
  return { colours: unchanged ? previous.colours : colours, written };
}
