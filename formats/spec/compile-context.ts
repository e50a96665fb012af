import type { Key, Unchecked } from './model.js';
import type { Problems } from './problems.js';

/** What the parts of one specification share while it is compiled. */
export interface Context {
  keys: ReadonlyMap<string, Key>;
  problems: Problems;
  unchecked: Unchecked[];
}
