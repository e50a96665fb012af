import type { Field, Module } from '../../formats/spec/model.js';

export function fieldsOf(modules: readonly Module[]): Field[] {
  return modules.flatMap(({ forms }) => forms.flatMap(({ fields }) => fields));
}
