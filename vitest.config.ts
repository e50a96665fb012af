import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['**/node_modules', 'dist', '.ci', 'fixtures/starters'],
    // No test leaves the machine, and loading certificates would slow each of the many processes that they start.
    env: { NODE_EXTRA_CA_CERTS: '' },
    maxWorkers: '100%',
    // Limits against a hang, not measures of speed.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
