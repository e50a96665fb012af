import { readFileSync } from 'node:fs';
import { InputError } from '../../formats/input-error.js';
import type { Language } from '../../formats/language.js';
import { Markup } from '../../formats/markup.js';
import { packageFile, suiteVersion } from '../../formats/package-files.js';
import type { RunPlan, RunRecord } from '../../formats/run-record.js';
import type { Specification } from '../../formats/spec/model.js';
import { greet } from '../adapter/hello.js';
import { ReplayChannel, ReplayMismatch } from '../adapter/replay-channel.js';
import { newPlan } from '../runner/plan.js';
import { runSuite } from '../runner/run-suite.js';
import { Desk, StepBack } from './desk.js';
import { type Journal, readJournal, writeJournal } from './journal.js';
import { servePage } from './server.js';

export interface ManualOptions {
  specification: Specification;
  journalPath: string;
  seed: string | undefined;
  language: Language;
  port: number;
  /** Called once the page is there, with the number of steps that an earlier sitting has done. */
  onPage: (url: string, resumed: number) => void;
}

const START_OVER = 'Give the same options to resume it, or add --start-over.';

function openJournal({ specification, journalPath, seed }: ManualOptions): Journal {
  const { seed: fresh, today } = newPlan({ seed });
  const own = { suiteVersion: suiteVersion(), specificationSha256: specification.sha256 };
  const journal = readJournal(journalPath) ?? { format: 1, ...own, seed: fresh, today, calls: [] };
  if (journal.specificationSha256 !== specification.sha256) {
    throw new InputError(`${journalPath} holds a run with another specification. ${START_OVER}`);
  }
  if (seed !== undefined && seed !== journal.seed) {
    throw new InputError(`${journalPath} holds a run with the seed ${journal.seed}. ${START_OVER}`);
  }
  return journal;
}

/** Guides a person along the manual route, from where the journal ends. */
export async function runManually(options: ManualOptions): Promise<RunRecord> {
  const { specification, journalPath, language } = options;
  const journal = openJournal(options);
  const plan = newPlan({ mode: 'manual', seed: journal.seed, today: journal.today });
  const desk = new Desk(journal.calls, () => writeJournal(journalPath, journal));
  const style = new Markup(readFileSync(packageFile('steps', 'manual', 'page.css'), 'utf8'));
  const server = await servePage({ desk, specification, language, style }, options.port);
  try {
    options.onPage(server.url, journal.calls.length);
    return await walk(desk, plan, specification);
  } catch (error) {
    if (!(error instanceof ReplayMismatch)) throw error;
    const advice = `It was written by version ${journal.suiteVersion}: resume it with that, or add --start-over.`;
    throw new InputError(`${journalPath} does not fit this route. ${error.message} ${advice}`);
  } finally {
    await desk.close();
    await server.close();
  }
}

async function walk(desk: Desk, plan: RunPlan, specification: Specification): Promise<RunRecord> {
  for (;;) {
    const channel = new ReplayChannel([...desk.calls], desk);
    const failed = new Set<string>();
    desk.progress = { scenario: '', done: 0, total: 0, failures: 0 };
    try {
      return await runSuite({ plan, product: await greet(channel), specification }, channel, {
        onScenarioStart({ name }, index, total) {
          desk.progress = { scenario: name, done: index + 1, total, failures: failed.size };
        },
        onScenarioEnd({ breaches }) {
          for (const { requirement } of breaches) failed.add(requirement);
        },
      });
    } catch (error) {
      if (!(error instanceof StepBack)) throw error;
    }
  }
}
