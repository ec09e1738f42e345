const JUMP = 10;

/** The row that a key moves to in a list of `count` rows, if it is a key that moves. */
export function rowAfterKey(key: string, at: number, count: number): number | undefined {
  const targets: Record<string, number> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    PageDown: at + JUMP,
    PageUp: at - JUMP,
    Home: 0,
    End: count - 1,
  };
  const to = targets[key];
  return to === undefined ? undefined : Math.max(0, Math.min(count - 1, to));
}
