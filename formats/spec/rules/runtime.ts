import type { Form, Row, Value } from '../model.js';
import type { Expression } from './tree.js';

/** A compiled expression. A condition gives 1 or 0. */
export type Evaluate = (row: Row, today: number) => Value;

/** Calls `visit` for each value of a list until it returns true, and says whether it did. */
export type Each = (row: Row, today: number, visit: (value: Value) => boolean) => boolean;

/** What the closures of one condition share. */
export interface Runtime {
  scope: Form;
  /** Set by a division by zero, which leaves the condition undecided. */
  undecided: boolean;
  single(expression: Expression): Evaluate;
  /** Any expression as a list: a single value is a list of one. */
  each(expression: Expression): Each;
}
