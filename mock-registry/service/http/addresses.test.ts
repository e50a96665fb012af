import { expect, test } from 'vitest';
import { isExposed, isOurHost } from './addresses.js';

const reach = (host, ...allowedHosts) => ({ host, allowedHosts });

test.each([
  [reach('127.0.0.1'), false],
  [reach('127.8.9.1'), false],
  [reach('::1'), false],
  [reach('LocalHost'), false],
  [reach('0.0.0.0'), true],
  [reach('::'), true],
  [reach('192.0.2.7'), true],
  [reach('127.0.0.1.invalid'), true],
  [reach('127.0.0.1', 'registry.invalid'), true],
])('%o is exposed: %s', (given, exposed) => {
  expect(isExposed(given)).toBe(exposed);
});

test.each([
  ['localhost:8409', reach('127.0.0.1'), true],
  ['[::1]:8409', reach('::1'), true],
  ['192.0.2.7:8409', reach('127.0.0.1'), false],
  ['192.0.2.7:8409', reach('0.0.0.0'), true],
  ['registry.invalid', reach('0.0.0.0'), false],
  ['Registry.invalid:443', reach('0.0.0.0', 'registry.invalid'), true],
  ['localhost.elsewhere.invalid', reach('127.0.0.1'), false],
  ['elsewhere.invalid@localhost', reach('127.0.0.1'), false],
  [undefined, reach('127.0.0.1'), false],
])('the Host %s names a service on %o: %s', (header, given, ours) => {
  expect(isOurHost(header, given)).toBe(ours);
});
