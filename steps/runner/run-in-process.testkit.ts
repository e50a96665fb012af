import { existsSync } from 'node:fs';
import { loadSpecification } from '../../formats/spec/load.js';
import { greet } from '../adapter/hello.js';
import { LiveChannel } from '../adapter/live-channel.js';
import { inProcessTransport } from '../adapter/serve-methods.js';
import { newPlan } from './plan.js';
import { runSuite } from './run-suite.js';

// The variants write some hundred thousand tiny files, which takes a third of their time on a disk.
const MEMORY_DISK = existsSync('/dev/shm') ? '/dev/shm' : undefined;

/** Runs the suite against an object with the adapter's methods. `spec` is what `--spec` takes. */
export async function runInProcess(adapter, { spec = 'example', ...choices } = {}) {
  const channel = new LiveChannel(inProcessTransport(adapter), MEMORY_DISK);
  try {
    const specification = await loadSpecification(spec);
    const plan = newPlan({ seed: 'test', ...choices });
    return await runSuite({ plan, product: await greet(channel), specification }, channel);
  } finally {
    await channel.close();
  }
}
