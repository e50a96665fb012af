import type { Condition, Form } from '../model.js';
import { createRuntime } from './evaluate.js';
import { type Guard, guardsOf, skipTest } from './skip.js';
import type { Expression } from './tree.js';

type Test = Condition['test'];
type Tests = Pick<Condition, 'test' | 'mayHold'>;

export function ruleTests(tree: Expression, guards: Guard[], scope: Form): Tests {
  const skips = guards.map((guard) => skipTest(guard, scope));
  const runtime = createRuntime(scope);
  const evaluate = runtime.single(tree);
  const test: Test = (row, today) => {
    for (const skip of skips) if (skip(row)) return undefined;
    runtime.undecided = false;
    const isTrue = evaluate(row, today) === 1;
    return runtime.undecided ? undefined : isTrue;
  };
  return { test, mayHold: evaluate };
}

/** A form either exists or does not, so empty fields skip nothing: the filled ones make the condition true, or it is not. */
export function existenceTests(tree: Expression, guards: Guard[], scope: Form): Tests {
  const whole = ruleTests(tree, guards, scope).test;
  const byParts = threeValued(tree, scope);
  const faults = guards.map((guard) => skipTest({ ...guard, mayBeEmpty: true }, scope));
  const test: Test = (row, today) =>
    whole(row, today) ?? (faults.some((isFaulty) => isFaulty(row)) ? undefined : byParts(row, today) === true);
  return { test, mayHold: test };
}

/** A comparison over an empty field is unknown, and so is whatever depends on it. */
function threeValued(node: Expression, scope: Form): Test {
  if (node.op === 'NICHT') {
    const operand = threeValued(node.operands[0], scope);
    return (row, today) => {
      const result = operand(row, today);
      return result === undefined ? undefined : !result;
    };
  }
  if (node.op !== 'UND' && node.op !== 'ODER') return ruleTests(node, guardsOf(node), scope).test;
  const decisive = node.op === 'ODER';
  const operands = node.operands.map((operand) => threeValued(operand, scope));
  return (row, today) => {
    const results = operands.map((operand) => operand(row, today));
    if (results.includes(decisive)) return decisive;
    return results.includes(undefined) ? undefined : !decisive;
  };
}
