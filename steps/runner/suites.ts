import type { Role } from '../../features/requirement.js';
import type { Suite } from './suite.js';

const SUITES: Record<Role, () => Promise<{ suite: unknown }>> = {
  exporter: () => import('../exporter/suite.js'),
  registry: () => import('../registry/suite.js'),
  'screening-unit': () => import('../screening-unit/suite.js'),
  'screening-central': () => import('../screening-central/suite.js'),
};

/** The runner hands each suite only the worlds that the suite itself made, so their type can be forgotten here. */
export async function loadSuite(role: Role): Promise<Suite> {
  return (await SUITES[role]()).suite as Suite;
}
