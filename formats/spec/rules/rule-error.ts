import { InputError } from '../../input-error.js';

/** `at` counts characters of the condition from 0. */
export function ruleError(at: number, problem: string): InputError {
  return new InputError(`column ${at + 1}: ${problem}`);
}
