// Doubles make 0,1 + 0,2 differ from 0,3. Where two results come close, fractions of big integers decide.
import type { Row, Value } from '../model.js';
import { plainDecimal } from '../values.js';
import type { Runtime } from './runtime.js';
import { type Arithmetic, type Expression, isList, nodesOf, operandsOf } from './tree.js';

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

/** Whether the expression, whose double is `rough`, is zero. */
export function zeroTest(
  expression: Expression,
  runtime: Runtime,
): (rough: number, row: Row, today: number) => boolean {
  if (!mayBeRounded(expression)) return (rough) => rough === 0;
  const value = exact(expression, runtime);
  return (rough, row, today) => Math.abs(rough) <= CLOSE && value(row, today)?.[0] === 0n;
}

function order([a, b]: Fraction, [c, d]: Fraction): number {
  return Math.sign(Number(a * d - c * b));
}

function exact(expression: Expression, runtime: Runtime): Exact {
  const { op } = expression;
  const operands = mayBeRounded(expression) ? operandsOf(expression) : [];
  if (operands.length > 0 && (op === 'Minimum' || op === 'Maximum')) {
    const wanted = op === 'Minimum' ? -1 : 1;
    // A list among the operands is first reduced to its own extreme, which doubles find rightly.
    const parts = operands.map((operand) =>
      exact(isList(operand) ? { op, kind: operand.kind, operands: [operand] } : operand, runtime),
    );
    return (row, today) =>
      parts.map((part) => part(row, today)).reduce((a, b) => (!a || (b && order(b, a) === wanted) ? b : a));
  }
  if (operands.length > 0 && op in OPERATIONS) {
    const [left, right] = operands.map((operand) => exact(operand, runtime)) as [Exact, Exact];
    return (row, today) => {
      const [a, b] = [left(row, today), right(row, today)];
      return a && b && OPERATIONS[op as Arithmetic](a, b);
    };
  }
  const evaluate = runtime.single(expression);
  return (row, today) => fractionOf(evaluate(row, today));
}

function fractionOf(value: Value): Fraction | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  const [whole, places = ''] = plainDecimal(value).split('.');
  return [BigInt(`${whole}${places}`), 10n ** BigInt(places.length)];
}
