import { compareRows, type NextRow } from './sent-row.js';

/** A tree of two-way merges over one or more sorted runs. Of equal rows the earlier run's comes first. */
export function merged(runs: readonly NextRow[]): NextRow {
  const [only] = runs;
  if (only && runs.length === 1) return only;
  const half = runs.length >> 1;
  const [nextLeft, nextRight] = [merged(runs.slice(0, half)), merged(runs.slice(half))];
  let [left, right] = [nextLeft(), nextRight()];
  return () => {
    const fromLeft = !right || (left !== undefined && compareRows(left, right) <= 0);
    const row = fromLeft ? left : right;
    if (fromLeft) left = nextLeft();
    else right = nextRight();
    return row;
  };
}
