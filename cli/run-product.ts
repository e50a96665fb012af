import { type Command, InvalidArgumentError } from 'commander';
import type { Language } from '../formats/language.js';
import type { RunRecord } from '../formats/run-record.js';
import { loadSpecification } from '../formats/spec/load.js';
import { greet } from '../steps/adapter/hello.js';
import { DEFAULT_MAX_EXPORTS, newPlan } from '../steps/runner/plan.js';
import { type RunEvents, runSuite } from '../steps/runner/run-suite.js';
import { type AdapterOptions, addAdapterOptions, connect } from './adapter-options.js';
import type { Terminal } from './command.js';

export interface RunOptions extends AdapterOptions {
  spec: string;
  seed?: string;
  tags?: string;
  maxExports: number;
  out: string;
  lang: Language;
}

/** The options that decide what is run. `--out` and `--lang` are the command's to add. */
export function addRunOptions(command: Command): Command {
  return addAdapterOptions(command)
    .option('--spec <file>', 'the specification: a JSON file, an .mdb, or "example" (our reconstruction)', 'example')
    .option('--seed <text>', 'reproduces the test records of an earlier run', filled)
    .option('--tags <expression>', 'runs only some scenarios, as in "@STORNO-01 or @STORNO-02"', filled)
    .option('--max-exports <n>', 'exports that may be spent to reach transaction 1000', count, DEFAULT_MAX_EXPORTS);
}

function filled(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError('It must not be empty.');
}

function count(text: string): number {
  if (/^\d{1,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number below 100000.');
}

export async function runProduct(options: RunOptions, terminal: Terminal, events: RunEvents): Promise<RunRecord> {
  const specification = await loadSpecification(options.spec);
  const plan = newPlan({ seed: options.seed, tags: options.tags, maxExports: options.maxExports });
  const channel = connect(options, terminal.env);
  try {
    return await runSuite({ plan, product: await greet(channel), specification }, channel, events);
  } finally {
    await channel.close();
  }
}
