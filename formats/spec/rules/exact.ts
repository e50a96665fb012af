// Doubles make 0,1 + 0,2 differ from 0,3. Where two results come close, fractions of big integers decide.
import { EMPTY, type Row } from '../model.js';
import { plainDecimal } from '../values.js';
import type { Runtime } from './runtime.js';
import { type Arithmetic, type Expression, nodesOf } from './tree.js';

/** The denominator is positive. */
type Fraction = readonly [numerator: bigint, denominator: bigint];
type Exact = (row: Row, today: number) => Fraction | undefined;

const CLOSE = 1e-3;
const OPERATIONS: Record<Arithmetic, (a: Fraction, b: Fraction) => Fraction | undefined> = {
  '+': ([a, b], [c, d]) => [a * d + c * b, b * d],
  '-': ([a, b], [c, d]) => [a * d - c * b, b * d],
  '*': ([a, b], [c, d]) => [a * c, b * d],
  '/': ([a, b], [c, d]) => (c === 0n ? undefined : c < 0n ? [-a * d, -b * c] : [a * d, b * c]),
};

/** Whether the expression calculates with fractions, so that its double may be off. */
export function mayBeRounded(expression: Expression): boolean {
  if (expression.kind === 'BOOL') return false;
  const nodes = nodesOf(expression);
  const isFractional = (node: Expression): boolean =>
    node.op === '/' ||
    (node.op === 'field' && node.field.type === 'ZAHL') ||
    (node.op === 'literal' && typeof node.value === 'number' && !Number.isInteger(node.value));
  return nodes.some(({ op }) => op in OPERATIONS) && nodes.some(isFractional);
}

/** Negative, zero or positive as `left` is below, at or above `right`; NaN when either is empty. */
export function exactOrder(left: Expression, right: Expression, runtime: Runtime): (row: Row, today: number) => number {
  const [roughLeft, roughRight] = [runtime.single(left), runtime.single(right)];
  const [exactLeft, exactRight] = [exact(left, runtime), exact(right, runtime)];
  return (row, today) => {
    const a = roughLeft(row, today);
    const b = roughRight(row, today);
    if (typeof a !== 'number' || typeof b !== 'number') return Number.NaN;
    if (Math.abs(a - b) > CLOSE * Math.max(1, Math.abs(a))) return a - b;
    const [x, y] = [exactLeft(row, today), exactRight(row, today)];
    return x && y ? order(x, y) : Number.NaN;
  };
}

function order([a, b]: Fraction, [c, d]: Fraction): number {
  return Math.sign(Number(a * d - c * b));
}

function exact(expression: Expression, runtime: Runtime): Exact {
  if (mayBeRounded(expression) && 'operands' in expression) {
    const { op } = expression;
    const operands = (): Exact[] => expression.operands.map((operand) => exact(operand, runtime));
    if (op === 'Minimum' || op === 'Maximum') {
      const wanted = op === 'Minimum' ? -1 : 1;
      const parts = expression.operands.map((operand) =>
        exact(operand.op === 'field' ? ({ ...expression, operands: [operand] } as Expression) : operand, runtime),
      );
      return (row, today) =>
        parts.map((part) => part(row, today)).reduce((a, b) => (!a || (b && order(b, a) === wanted) ? b : a));
    }
    if (op in OPERATIONS) {
      const [left, right] = operands() as [Exact, Exact];
      return (row, today) => {
        const [a, b] = [left(row, today), right(row, today)];
        return a && b && OPERATIONS[op as Arithmetic](a, b);
      };
    }
  }
  const evaluate = runtime.single(expression);
  return (row, today) => fractionOf(evaluate(row, today) ?? EMPTY);
}

function fractionOf(value: string | number | null): Fraction | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  const [whole, places = ''] = plainDecimal(value).split('.');
  return [BigInt(`${whole}${places}`), 10n ** BigInt(places.length)];
}
