import { type Command, InvalidArgumentError } from 'commander';
import { InputError } from '../formats/input-error.js';
import type { RunRecord } from '../formats/run-record.js';
import { loadSpecification } from '../formats/spec/load.js';
import { greet } from '../steps/adapter/hello.js';
import { DEFAULT_MAX_EXPORTS, newPlan } from '../steps/runner/plan.js';
import { type RunEvents, runSuite } from '../steps/runner/run-suite.js';
import { type AdapterOptions, addAdapterOptions, connect } from './adapter-options.js';
import type { Terminal } from './command.js';
import { addLayoutOptions, type LayoutOptions, readLayout } from './layout-options.js';
import { addManualOptions, type ManualOptions, runByHand } from './manual-options.js';
import { SPEC_SOURCE } from './spec-source.js';
import { wholeNumber } from './whole-number.js';

export interface RunOptions extends AdapterOptions, LayoutOptions, ManualOptions {
  spec: string;
  tags?: string;
  maxExports: number;
}

/** The options that decide what is run. `--out` and `--lang` are the command's to add. */
export function addRunOptions(command: Command): Command {
  return addLayoutOptions(addManualOptions(addAdapterOptions(command)))
    .option('--spec <file>', `the specification: ${SPEC_SOURCE}`, 'example')
    .option('--seed <text>', 'reproduces the test records of an earlier run', filled)
    .option('--tags <expression>', 'runs only some scenarios, as in "@STORNO-01 or @STORNO-02"', filled)
    .option(
      '--max-exports <n>',
      'exports that may be spent to reach a longer transaction number',
      wholeNumber(0, 99_999),
      DEFAULT_MAX_EXPORTS,
    );
}

function filled(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError('It must not be empty.');
}

export async function runProduct(options: RunOptions, terminal: Terminal, events: RunEvents): Promise<RunRecord> {
  const specification = await loadSpecification(options.spec);
  if (options.manual) return runByHand(options, specification, terminal);
  const { seed, tags, maxExports } = options;
  const plan = newPlan({ seed, tags, maxExports, layout: await readLayout(options) });
  const channel = connect(options, terminal.env);
  try {
    const product = await greet(channel);
    if (plan.layout && !product.role.startsWith('screening')) {
      throw new InputError(`--mapping and --xsd are for the screening roles, and this adapter's is ${product.role}.`);
    }
    return await runSuite({ plan, product, specification }, channel, events);
  } finally {
    await channel.close();
  }
}
