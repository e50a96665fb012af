import { Writable } from 'node:stream';
import { type ITestCaseHookParameter, supportCodeLibraryBuilder } from '@cucumber/cucumber';
import { type IRunOptions, runCucumber } from '@cucumber/cucumber/api';
import { InputError, messageOf } from '../../formats/input-error.js';
import { packageFile, suiteVersion } from '../../formats/package-files.js';
import type { RunPlan, RunRecord, ScenarioRecord } from '../../formats/run-record.js';
import type { Channel } from '../adapter/channel.js';
import { Conductor } from './conductor.js';
import { newScenarioRecord } from './scenario-record.js';
import type { RunContext, Suite } from './suite.js';
import { loadSuite } from './suites.js';

export interface RunEvents {
  onScenarioStart?: (record: ScenarioRecord, index: number, total: number) => void;
  onScenarioEnd?: (record: ScenarioRecord, index: number, total: number) => void;
}

/** Runs the scenarios of the product's role. The caller has greeted the product, and closes the channel. */
export async function runSuite(context: RunContext, channel: Channel, events: RunEvents = {}): Promise<RunRecord> {
  const startedAt = new Date().toISOString();
  const { plan, product, specification } = context;
  const suite = await loadSuite(product.role);
  const prepared = await suite.prepare(context);
  const conductor = new Conductor(context, channel, prepared);
  let total = 0;
  const support = supportCode(suite, conductor, events, () => total);
  try {
    const stdout = new Writable({ write: (_chunk, _encoding, done) => done() });
    const environment = { cwd: packageFile('features', product.role), env: {}, stdout };
    await runCucumber(cucumberOptions(support, plan), environment, (message) => {
      if (message.testCase) total++;
      if (message.parseError) conductor.fault ??= { error: new Error(message.parseError.message) };
    });
  } catch (error) {
    const cause = messageOf(error instanceof Error ? (error.cause ?? error) : error);
    throw cause.startsWith('Tag expression') ? new InputError(cause) : error;
  }
  if (conductor.fault) throw conductor.fault.error;
  return {
    plan,
    product,
    ...(suite.usesSpecification && { specification }),
    suiteVersion: suiteVersion(),
    startedAt,
    scenarios: conductor.records,
    ...(conductor.cutOff && { cutOff: conductor.cutOff }),
    gaps: prepared.gaps ?? [],
  };
}

function sourcesOf({ mode, tags = '' }: RunPlan): IRunOptions['sources'] {
  return {
    defaultDialect: 'en',
    paths: [mode === 'manual' ? 'manual/*.feature' : '*.feature'],
    names: [],
    // A requirement's id may be given without its @.
    tagExpression: tags.replace(/(^|[\s(])(?=[A-Z][A-Z0-9]*-)/g, '$1@'),
    order: 'defined',
  };
}

/** Built afresh for each run, so that several runs and roles can share one process. */
function supportCode(
  suite: Suite,
  conductor: Conductor,
  events: RunEvents,
  total: () => number,
): IRunOptions['support'] {
  supportCodeLibraryBuilder.reset(packageFile(), () => crypto.randomUUID());
  const { Before, After, defineStep, setDefaultTimeout } = supportCodeLibraryBuilder.methods;
  // The transports keep the time limit; a person in manual mode has none.
  setDefaultTimeout(-1);
  const guarded =
    (hook: (parameter: ITestCaseHookParameter) => unknown) => async (parameter: ITestCaseHookParameter) => {
      try {
        await hook(parameter);
      } catch (error) {
        conductor.fault ??= { error };
      }
    };
  Before(
    guarded((parameter) => {
      const record = newScenarioRecord(parameter);
      conductor.begin(record);
      events.onScenarioStart?.(record, conductor.records.length - 1, total());
    }),
  );
  After(
    guarded(async () => {
      await conductor.end();
      const record = conductor.records.at(-1);
      if (record) events.onScenarioEnd?.(record, conductor.records.length - 1, total());
    }),
  );
  for (const { pattern, run } of suite.steps) {
    const definition = async (...args: unknown[]): Promise<string | undefined> =>
      (await conductor.runStep((world) => run(world, ...(args as never[])))) ? undefined : 'skipped';
    // Cucumber compares a definition's arity with the pattern's arguments.
    defineStep(pattern, Object.defineProperty(definition, 'length', { value: Math.max(0, run.length - 1) }));
  }
  return supportCodeLibraryBuilder.finalize();
}

function cucumberOptions(support: IRunOptions['support'], plan: RunPlan): IRunOptions {
  return {
    sources: sourcesOf(plan),
    support,
    runtime: {
      dryRun: false,
      failFast: false,
      filterStacktraces: false,
      parallel: 0,
      retry: 0,
      retryTagFilter: '',
      strict: true,
      worldParameters: {},
    },
    formats: { stdout: 'summary', files: {}, publish: false, options: {} },
  };
}
