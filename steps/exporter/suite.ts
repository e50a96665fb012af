import { buildCases } from '../cases/build-cases.js';
import { buriedRuleCases } from '../cases/buried-rules.js';
import type { Suite } from '../runner/suite.js';
import { Blame } from './blame.js';
import { dayOf, startOfRun } from './calendar.js';
import { answerSteps } from './vocabulary/answer-steps.js';
import { fileSteps } from './vocabulary/file-steps.js';
import { historySteps } from './vocabulary/history-steps.js';
import { installationSteps } from './vocabulary/installation-steps.js';
import { messageSteps } from './vocabulary/message-steps.js';
import { screenSteps } from './vocabulary/screen-steps.js';
import { userSteps } from './vocabulary/user-steps.js';
import { type Run, type Site, World } from './world.js';

export const suite: Suite<World> = {
  usesSpecification: true,
  steps: [
    ...installationSteps,
    ...userSteps,
    ...answerSteps,
    ...fileSteps,
    ...historySteps,
    ...screenSteps,
    ...messageSteps,
  ],
  async prepare(context) {
    const today = dayOf(startOfRun(context));
    const cases = await buildCases(context.specification, context.plan.seed, today);
    const buriedRules = await buriedRuleCases(cases, context.specification, today);
    const run: Run = { cases, buriedRules, blame: new Blame(), inspected: new Map() };
    const sharedSite: Site | undefined = context.plan.mode === 'manual' ? {} : undefined;
    return {
      gaps: cases.gaps,
      newWorld: (scenario) => new World(scenario, run, sharedSite ?? {}),
      endWorld(world) {
        world.recordBreaches();
        if (!sharedSite) world.site.registry?.close();
      },
    };
  },
};
