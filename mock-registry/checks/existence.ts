import { type Condition, EMPTY, type Form, type Row } from '../../formats/spec/model.js';

/** `required` by the form's count, `demanded` or `forbidden` by its existence condition. */
type Existence = 'required' | 'demanded' | 'forbidden' | 'optional';

export function existence(form: Form, mother: Row, today: number): Existence {
  const { existsIf, count } = form;
  if (form.existenceUnchecked) return 'optional';
  if (!existsIf) return count === '1' || count === '+' ? 'required' : 'optional';
  const holds = existsIf.test(mother, today);
  if (holds !== undefined) return holds ? 'demanded' : 'forbidden';
  return isUnmet(existsIf, mother) ? 'forbidden' : 'optional';
}

/** A skipped condition is unmet when nothing that it asks about is filled in. Otherwise nobody can tell. */
function isUnmet({ fields }: Condition, mother: Row): boolean {
  return fields.every(({ form, offset, columns }) => {
    let row: Row | undefined = mother;
    while (row && row.form !== form) row = row.parent;
    return row?.values.slice(offset, offset + columns.length).every((value) => value === EMPTY);
  });
}
