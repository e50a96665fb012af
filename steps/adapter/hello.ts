import { z } from 'zod';
import { ROLES } from '../../features/requirement.js';
import { InputError } from '../../formats/input-error.js';
import type { Product } from '../../formats/run-record.js';
import type { Channel } from './channel.js';
import { AdapterFailure } from './transport.js';

export const PROTOCOL = 1;

export const helloMethod = {
  params: z.object({ protocol: z.literal(PROTOCOL) }),
  result: z.object({
    protocol: z.literal(PROTOCOL),
    role: z.enum(ROLES),
    vendor: z.string(),
    product: z.string(),
    version: z.string(),
    capabilities: z.array(z.string()).default([]),
  }),
};

/** Checks a result against the protocol. A null, as many languages write for "absent", counts as absent. */
export function parseResult<Result>(method: string, schema: z.ZodType<Result>, result: unknown): Result {
  const entries = typeof result === 'object' && !Array.isArray(result) ? Object.entries(result ?? {}) : undefined;
  const parsed = schema.safeParse(entries ? Object.fromEntries(entries.filter(([, value]) => value !== null)) : result);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues
    .slice(0, 5)
    .map(({ path, message }) => `${path.join('.') || 'result'}: ${message}`);
  throw new AdapterFailure(
    `The adapter's result of "${method}" does not fit the protocol. ${problems.join('; ')}`,
    false,
  );
}

/** Asks the adapter who it is. One that cannot say so counts as one that cannot be started. */
export async function greet(channel: Channel): Promise<Product> {
  try {
    const { result } = await channel.call({ method: 'hello', params: { protocol: PROTOCOL } });
    const { role, vendor, product, version, capabilities } = parseResult('hello', helloMethod.result, result);
    return { role, vendor, product, version, capabilities };
  } catch (error) {
    throw error instanceof AdapterFailure ? new InputError(error.message) : error;
  }
}
