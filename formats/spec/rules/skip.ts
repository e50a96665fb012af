import { EMPTY, FAULTY, type Form, type Row, type Value } from '../model.js';
import { listSearch, singleReader } from './access.js';
import { isFilled } from './compare.js';
import {
  type Expression,
  type FieldUse,
  holdsEmpty,
  isComparison,
  isListUse,
  isSetOperator,
  nodesOf,
  operandsOf,
  usesOf,
} from './tree.js';

export interface Guard extends FieldUse {
  /** The condition compares it with LEER, so it runs although the field is empty. */
  mayBeEmpty: boolean;
}

/** Each distinct use of a field in the condition. */
export function guardsOf(tree: Expression): Guard[] {
  const comparedWithEmpty = nodesOf(tree)
    .filter(({ op }) => isComparison(op) || isSetOperator(op))
    .map(operandsOf)
    .flatMap((sides) => sides.filter((_, side) => holdsEmpty(sides[1 - side] as Expression)))
    .flatMap(usesOf);
  const guards = new Map<string, Guard>();
  for (const { field, element, allRows } of usesOf(tree)) {
    const name = `${allRows} ${field.form.name};${field.name};${element}`;
    if (guards.has(name)) continue;
    const covers = (use: FieldUse): boolean =>
      use.field === field && (use.element === element || use.element === undefined || element === undefined);
    guards.set(name, { field, element, allRows, mayBeEmpty: comparedWithEmpty.some(covers) });
  }
  return [...guards.values()];
}

/** Whether this use of a field keeps the condition from running on a row. A list is empty when all of it is. */
export function skipTest(guard: Guard, scope: Form): (row: Row) => boolean {
  const { mayBeEmpty } = guard;
  if (isListUse(guard)) {
    const search = listSearch(guard, scope);
    return (row) => search(row, isFaulty) || (!mayBeEmpty && !search(row, isFilled));
  }
  const read = singleReader(guard, scope);
  return (row) => {
    const value = read(row);
    return value === FAULTY || (value === EMPTY && !mayBeEmpty);
  };
}

function isFaulty(value: Value): boolean {
  return value === FAULTY;
}
