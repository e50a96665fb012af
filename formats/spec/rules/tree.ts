// A condition after parsing and type checking: names are fields, and literals are values as `Row.values` holds them.
import type { Field, Key } from '../model.js';

export const SET_OPERATORS = ['IN', 'NICHTIN', 'EINSIN', 'JEDESIN', 'EINSNICHTIN', 'KEINSIN'] as const;
export type SetOperator = (typeof SET_OPERATORS)[number];
export type Comparison = '=' | '<>' | '<' | '>' | '<=' | '>=';
export type Arithmetic = '+' | '-' | '*' | '/';
type DateKind = 'DATUM' | 'MONDATUM' | 'QUARTDATUM' | 'JAHRDATUM';

/** ZAHL stands for every numeric type, TEXT also for SCHLUESSEL, BOOL also for a condition. */
export type Kind = 'ZAHL' | 'TEXT' | 'BOOL' | 'UHRZEIT' | DateKind | 'LEER';

/** One way in which a condition names a field. */
export interface FieldUse {
  field: Field;
  /** From 0, for `NAME_1` of a list field. */
  element?: number;
  /** True for `@NAME`. */
  allRows: boolean;
}

export type Expression = { kind: Kind } & (
  | { op: 'literal'; value: string | number | null }
  | ({ op: 'field' } & FieldUse)
  | { op: 'key'; key: Key }
  | { op: 'list'; operands: Expression[] }
  | { op: 'UND' | 'ODER' | 'Minimum' | 'Maximum'; operands: Expression[] }
  | { op: Comparison | Arithmetic | SetOperator | 'alter'; operands: [Expression, Expression] }
  /** `period` is the month, quarter or year, by its kind, in which a finer date lies. */
  | { op: 'NICHT' | 'period' | 'monat' | 'quartal'; operands: [Expression] }
  | { op: 'aktuellesDatum' }
);

export function operandsOf(expression: Expression): readonly Expression[] {
  return 'operands' in expression ? expression.operands : [];
}

/** The expression and everything in it. */
export function nodesOf(expression: Expression): Expression[] {
  return [expression, ...operandsOf(expression).flatMap(nodesOf)];
}

export function usesOf(expression: Expression): FieldUse[] {
  return nodesOf(expression).filter((node) => node.op === 'field');
}

/** A list's items, or else the expression itself. */
export function itemsOf(expression: Expression): readonly Expression[] {
  return expression.op === 'list' ? expression.operands : [expression];
}

/** Whether it is LEER, or a list with LEER in it. */
export function holdsEmpty(expression: Expression): boolean {
  return itemsOf(expression).some((item) => item.op === 'literal' && item.value === null);
}

export function isList(expression: Expression): boolean {
  return expression.op === 'list' || (expression.op === 'field' && isListUse(expression));
}

export function isListUse({ field, element, allRows }: FieldUse): boolean {
  return allRows || (field.elements !== undefined && element === undefined);
}

export function isSetOperator(op: string): op is SetOperator {
  return (SET_OPERATORS as readonly string[]).includes(op);
}

export function isComparison(op: string): op is Comparison {
  return ['=', '<>', '<', '>', '<=', '>='].includes(op);
}
