import { EMPTY, type Value } from '../model.js';
import { exactOrder, mayBeRounded } from './exact.js';
import type { Evaluate, Runtime } from './runtime.js';
import { type Comparison, type Expression, isList } from './tree.js';

type Filled = string | number;

const HOLDS: Record<Comparison, (a: Filled, b: Filled) => boolean> = {
  '=': (a, b) => a === b,
  '<>': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

/** Most comparisons are with a constant. Each operator has code of its own, which saves two calls a row. */
const AGAINST: Record<Comparison, (read: Evaluate, constant: Filled) => Evaluate> = {
  '=': (read, constant) => (row, today) => (read(row, today) === constant ? 1 : 0),
  '<>': (read, constant) => (row, today) => (read(row, today) !== constant ? 1 : 0),
  '<': (read, constant) => (row, today) => ((read(row, today) ?? Number.NaN) < constant ? 1 : 0),
  '>': (read, constant) => (row, today) => ((read(row, today) ?? Number.NaN) > constant ? 1 : 0),
  '<=': (read, constant) => (row, today) => ((read(row, today) ?? Number.NaN) <= constant ? 1 : 0),
  '>=': (read, constant) => (row, today) => ((read(row, today) ?? Number.NaN) >= constant ? 1 : 0),
};

export function isFilled(value: Value): boolean {
  return value !== EMPTY;
}

/** An empty value equals only another empty one, and is neither less nor greater than anything. */
export function comparison(op: Comparison, left: Expression, right: Expression, runtime: Runtime): Evaluate {
  const isEqual = op === '=' ? 1 : 0;
  if (left.kind === 'LEER' || right.kind === 'LEER') {
    const other = left.kind === 'LEER' ? right : left;
    if (other.op === 'field' && !isList(other)) {
      const read = runtime.single(other);
      return (row, today) => (read(row, today) === EMPTY ? isEqual : 1 - isEqual);
    }
    const each = runtime.each(other);
    return (row, today) => (each(row, today, isFilled) ? 1 - isEqual : isEqual);
  }
  const holds = HOLDS[op];
  const [first, second] = [runtime.single(left), runtime.single(right)];
  const plain: Evaluate =
    op === '=' || op === '<>'
      ? (row, today) => (first(row, today) === second(row, today) ? isEqual : 1 - isEqual)
      : (row, today) => {
          const a = first(row, today);
          const b = second(row, today);
          return a !== EMPTY && b !== EMPTY && holds(a as Filled, b as Filled) ? 1 : 0;
        };
  if (!mayBeRounded(left) && !mayBeRounded(right)) {
    return right.op === 'literal' && right.value !== EMPTY ? AGAINST[op](first, right.value) : plain;
  }
  const order = exactOrder(left, right, runtime);
  return (row, today) => {
    const sign = order(row, today);
    return Number.isNaN(sign) ? plain(row, today) : Number(holds(sign, 0));
  };
}
