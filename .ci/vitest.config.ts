import { defineConfig } from 'vitest/config';

// These tests install packages, so `npm test` leaves them to `.ci/run`.
export default defineConfig({
  test: { include: ['.ci/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
});
