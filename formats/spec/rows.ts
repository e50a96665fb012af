import { InputError } from '../input-error.js';
import { type Condition, EMPTY, FAULTY, type Field, type Module, type Row, type Rule, type Value } from './model.js';
import type { RecordData } from './record.js';
import { formatValue, isFault, valueReader } from './values.js';

/** A record as the office would see it in an export: a bad value, or a missing required one, is `FAULTY`. */
export function rowsOf(module: Module, record: RecordData): Row {
  const build = (data: RecordData, parent: Row | undefined): Row => {
    const form = (parent?.form.children ?? [module.root]).find(({ name }) => name === data.form);
    if (!form) throw new InputError(`The form ${data.form} cannot stand here in a record of module ${module.name}.`);
    const row: Row = { form, parent, children: [], values: form.fields.flatMap((field) => valuesOf(field, data)) };
    row.children = data.children.map((child) => build(child, row));
    return row;
  };
  return build(record, undefined);
}

function valuesOf(field: Field, { fields }: RecordData): Value[] {
  const given = Object.hasOwn(fields, field.name) ? [fields[field.name]].flat() : [];
  const read = valueReader(field);
  return field.columns.map((_, index) => {
    const value = read(formatValue(field, given[index] ?? ''));
    return isFault(value) || (value === EMPTY && index === 0 && field.required) ? FAULTY : value;
  });
}

const tests = new WeakMap<Module, { rule: Rule; test: Condition['test'] }[]>();

/** A condition has a getter, which makes V8 look up all its properties slowly. */
function testsOf(module: Module): { rule: Rule; test: Condition['test'] }[] {
  const known = tests.get(module);
  if (known) return known;
  const listed = module.rules.map((rule) => ({ rule, test: rule.when.test }));
  tests.set(module, listed);
  return listed;
}

/** Every violation in a record, by rule and then by row. `today` is a DATUM value. */
export function violations(module: Module, root: Row, today: number): { rule: Rule; row: Row }[] {
  const rows = [root];
  for (const row of rows) for (const child of row.children) rows.push(child);
  const found: { rule: Rule; row: Row }[] = [];
  for (const { rule, test } of testsOf(module)) {
    for (const row of rows) if (row.form === rule.scope && test(row, today)) found.push({ rule, row });
  }
  return found;
}
