import { expect, test } from 'vitest';
import { createAdapter } from '../../fixtures/exporter/methods.js';
import { judge } from '../../reports/verdict.js';
import { AdapterFailure } from '../adapter/transport.js';
import { Conductor } from './conductor.js';
import { runInProcess } from './run-in-process.testkit.js';

const conversation = (run) => run.scenarios.flatMap(({ calls }) => calls.map(({ method, params }) => [method, params]));

test('a seed reproduces the conversation, and another seed changes it', async () => {
  const runWith = async (seed) => conversation(await runInProcess(createAdapter(), { seed, tags: 'STORNO-02' }));
  const first = await runWith('one');
  expect(first.map(([method]) => method)).toContain('cancel');
  expect(await runWith('one')).toEqual(first);
  expect(await runWith('two')).not.toEqual(first);
});

test("an adapter's error leaves its scenario not verified and blames no requirement", async () => {
  const cancel = () => Promise.reject(new Error('no such button'));
  const run = await runInProcess({ ...createAdapter(), cancel }, { tags: '@STORNO-04 or @TX-01' });
  expect(run.scenarios.map(({ outcome, cause }) => [outcome, cause?.message])).toEqual([
    ['passed', undefined],
    ['not-verified', 'The adapter failed in "cancel": no such button'],
  ]);
  expect(judge(run).requirements.filter(({ result }) => result === 'failed')).toEqual([]);
});

test('a bad tag expression is a usage error', async () => {
  await expect(runInProcess(createAdapter(), { tags: '@TX-01 and (' })).rejects.toMatchObject({ name: 'InputError' });
});

function conduct() {
  const conductor = new Conductor({ product: { capabilities: [] } }, {}, { newWorld: () => ({}) });
  const scenario = async (...actions) => {
    const steps = [0, 1].map((index) => ({ text: `step ${index}`, status: 'skipped' }));
    conductor.begin({ id: 'X', requirements: ['TX-01'], outcome: 'not-verified', steps, breaches: [] });
    for (const action of actions) await conductor.runStep(action);
    await conductor.end();
    return conductor.records.at(-1);
  };
  return { conductor, scenario };
}
const passing = () => undefined;

test('a scenario with a step that never ran is a fault of ours, not a pass', async () => {
  const { conductor, scenario } = conduct();
  expect((await scenario(passing, passing)).outcome).toBe('passed');
  expect((await scenario(passing)).outcome).toBe('not-verified');
  expect(conductor.fault.error.message).toContain('step 1');
});

test('after a fatal failure nothing more passes', async () => {
  const { conductor, scenario } = conduct();
  await scenario(() => Promise.reject(new AdapterFailure('gone', true)));
  expect(await scenario(passing, passing)).toMatchObject({ outcome: 'not-verified', cause: { kind: 'cut-off' } });
  expect(conductor.cutOff).toBe('gone');
});
