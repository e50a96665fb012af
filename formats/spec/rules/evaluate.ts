// Turns a typed tree into closures, once.
import type { Form, Value } from '../model.js';
import { listSearch, singleReader } from './access.js';
import { age, arithmetic, extreme, periodOf, placeInYear } from './calculate.js';
import { comparison } from './compare.js';
import { membership } from './membership.js';
import type { Each, Evaluate, Runtime } from './runtime.js';
import { type Expression, isComparison, isList, isSetOperator } from './tree.js';

export function createRuntime(scope: Form): Runtime {
  // Exact comparison asks for operands again, which without this would double the work at each level.
  const compiled = new Map<Expression, Evaluate>();
  const runtime: Runtime = {
    scope,
    undecided: false,
    single: (expression) => {
      const evaluate = compiled.get(expression) ?? single(expression, runtime);
      compiled.set(expression, evaluate);
      return evaluate;
    },
    each: (expression) => each(expression, runtime),
  };
  return runtime;
}

function single(expression: Expression, runtime: Runtime): Evaluate {
  switch (expression.op) {
    case 'literal': {
      const { value } = expression;
      return () => value;
    }
    case 'field':
      return singleReader(expression, runtime.scope);
    case 'aktuellesDatum':
      return (_, today) => today;
    case 'UND':
    case 'ODER':
      return junction(expression.op === 'ODER', expression.operands.map(runtime.single));
    case 'NICHT': {
      const operand = runtime.single(expression.operands[0]);
      return (row, today) => (operand(row, today) === 1 ? 0 : 1);
    }
    case 'period': {
      const date = runtime.single(expression.operands[0]);
      const convert = periodOf(expression.operands[0].kind, expression.kind);
      return (row, today) => convert(date(row, today));
    }
    case 'monat':
    case 'quartal':
      return placeInYear(runtime.single(expression.operands[0]), expression.op === 'monat' ? 12 : 4);
    case 'Minimum':
    case 'Maximum':
      return extreme(expression.op, { ...expression, op: 'list' }, runtime);
    case 'key':
    case 'list':
      throw new Error(`A ${expression.op} has no single value.`);
    default: {
      const { op, operands } = expression;
      if (op === 'alter') return age(...operands, runtime);
      if (isSetOperator(op)) return membership(op, ...operands, runtime);
      return isComparison(op) ? comparison(op, ...operands, runtime) : arithmetic(op, ...operands, runtime);
    }
  }
}

/** Ends at the first operand whose truth is `decisive`. */
function junction(decisive: boolean, operands: Evaluate[]): Evaluate {
  const decided = Number(decisive);
  return (row, today) => {
    for (let at = 0; at < operands.length; at++) {
      if (((operands[at] as Evaluate)(row, today) === 1) === decisive) return decided;
    }
    return 1 - decided;
  };
}

function each(expression: Expression, runtime: Runtime): Each {
  if (expression.op === 'list') {
    const items = expression.operands.map(runtime.each);
    return (row, today, visit) => {
      for (const item of items) if (item(row, today, visit)) return true;
      return false;
    };
  }
  if (expression.op === 'field' && isList(expression)) {
    const search = listSearch(expression, runtime.scope);
    return (row, _, visit) => search(row, visit);
  }
  if (expression.op === 'period') {
    const dates = runtime.each(expression.operands[0]);
    const convert = periodOf(expression.operands[0].kind, expression.kind);
    let outer: (value: Value) => boolean;
    const converted = (value: Value): boolean => outer(convert(value));
    return (row, today, visit) => {
      outer = visit;
      return dates(row, today, converted);
    };
  }
  const evaluate = runtime.single(expression);
  return (row, today, visit) => visit(evaluate(row, today));
}
