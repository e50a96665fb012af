import { main } from './main.js';

/** Runs a command in this process. */
export async function run(args, { env = process.env, isTTY = false } = {}) {
  const printed = { stdout: '', stderr: '' };
  const output = (name) => ({ isTTY, write: (text) => (printed[name] += text) });
  const code = await main(args, { stdout: output('stdout'), stderr: output('stderr'), env });
  return { code, ...printed };
}
