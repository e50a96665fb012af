import type { Form } from '../model.js';

/** The form, its parent, and so on up to the base form. */
export function lineage(form: Form): Form[] {
  return form.parent ? [form, ...lineage(form.parent)] : [form];
}

/** The way from a row to rows of another form: so many parents up, then down through these forms. */
interface Route {
  up: number;
  down: Form[];
}

/** With `allRows`, the way leads up until a repeating form lies on the way down. */
export function routeOf(from: Form, to: Form, allRows: boolean): Route {
  const above = lineage(from);
  const target = lineage(to);
  const downFrom = (form: Form): Form[] => target.slice(0, target.indexOf(form)).reverse();
  const fits = (form: Form): boolean =>
    target.includes(form) && (!allRows || !form.parent || downFrom(form).some(({ repeats }) => repeats));
  const up = above.findIndex(fits);
  return { up, down: downFrom(above[up] as Form) };
}

/** Whether a row of `from` has at most one row of `to` that belongs to it. */
export function sees(from: Form, to: Form): boolean {
  return !routeOf(from, to, false).down.some(({ repeats }) => repeats);
}
