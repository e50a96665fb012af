// Reading a field's values from the row on which a condition runs.
import { EMPTY, type Form, type Row, type Value } from '../model.js';
import { routeOf } from './form-paths.js';
import type { FieldUse } from './tree.js';

/** Calls `visit` for each value until it returns true, and says whether it did. */
type Search = (row: Row, visit: (value: Value) => boolean) => boolean;

/** The one value of a field. It is empty where the field's form is absent. */
export function singleReader({ field, element = 0 }: FieldUse, scope: Form): (row: Row) => Value {
  const { up, down } = routeOf(scope, field.form, false);
  const column = field.offset + element;
  if (up === 0 && down.length === 0) return (row) => row.values[column];
  if (up === 1 && down.length === 0) return ({ parent }) => (parent ? parent.values[column] : EMPTY);
  return (row) => {
    let found = ancestor(row, up);
    for (const form of down) found = found && childOf(found, form);
    return found ? found.values[column] : EMPTY;
  };
}

/** All values of a field: its elements, in all rows that the use takes in. */
export function listSearch({ field, element, allRows }: FieldUse, scope: Form): Search {
  const { up, down } = routeOf(scope, field.form, allRows);
  const from = field.offset + (element ?? 0);
  const to = element === undefined ? from + field.columns.length : from + 1;
  const search = (row: Row, depth: number, visit: (value: Value) => boolean): boolean => {
    if (depth === down.length) {
      for (let column = from; column < to; column++) if (visit(row.values[column])) return true;
      return false;
    }
    for (const child of row.children) if (child.form === down[depth] && search(child, depth + 1, visit)) return true;
    return false;
  };
  return (row, visit) => {
    const start = ancestor(row, up);
    return start !== undefined && search(start, 0, visit);
  };
}

function ancestor(row: Row, up: number): Row | undefined {
  let found: Row | undefined = row;
  for (let step = 0; step < up; step++) found = found?.parent;
  return found;
}

function childOf(row: Row, form: Form): Row | undefined {
  for (const child of row.children) if (child.form === form) return child;
  return undefined;
}
