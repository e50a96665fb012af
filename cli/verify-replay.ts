import { InputError } from '../formats/input-error.js';
import type { RunRecord } from '../formats/run-record.js';
import { loadSpecification } from '../formats/spec/load.js';
import { buildReport } from '../reports/build-report.js';
import { contentsOf, differingMembers, type Inputs, inputsOf } from '../reports/evidence/contents.js';
import type { Members } from '../reports/evidence/members.js';
import { type RenderedReport, render } from '../reports/render.js';
import { greet } from '../steps/adapter/hello.js';
import { ReplayChannel, ReplayMismatch } from '../steps/adapter/replay-channel.js';
import { runSuite } from '../steps/runner/run-suite.js';

/**
 * Runs the suite against a bundle's conversation and builds the whole bundle again from that.
 * Throws an InputError unless the two are the same.
 */
export async function replayBundle(contents: Members): Promise<RenderedReport> {
  const inputs = inputsOf(contents);
  const run = await replay(inputs).catch((error: unknown) => {
    throw error instanceof ReplayMismatch ? new InputError(error.message) : error;
  });
  const fresh = await render(buildReport(run, inputs.attestations, inputs.language));
  const differing = differingMembers(contents, contentsOf(run, inputs.attestations, fresh));
  if (differing.length === 0) return fresh;
  const names = differing.slice(0, 6).join(', ');
  throw new InputError(`The replay, whose verdict is ${fresh.report.verdict}, does not give the bundle's ${names}.`);
}

async function replay({ plan, specification, calls, startedAt }: Inputs): Promise<RunRecord> {
  const channel = new ReplayChannel(calls);
  const product = await greet(channel);
  // The screening roles ignore it. For the others, a missing one shows when the bundles are compared.
  const run = await runSuite(
    { plan, product, specification: specification ?? (await loadSpecification('example')) },
    channel,
  );
  if (channel.unused > 0)
    throw new InputError(`The conversation holds ${channel.unused} calls that the suite does not make.`);
  // The channel has compared the archives by content; their packed bytes may differ from machine to machine.
  for (const [index, call] of run.scenarios.flatMap((scenario) => scenario.calls).entries()) {
    call.sent = calls[index + 1]?.sent ?? call.sent;
  }
  return { ...run, startedAt };
}
