import type { Suite } from '../runner/suite.js';
import { buildCasebook } from './casebook.js';
import { formSteps } from './form-steps.js';
import { givenSteps } from './given-steps.js';
import { thenSteps } from './then-steps.js';
import { whenSteps } from './when-steps.js';
import { World } from './world.js';

export const suite: Suite<World> = {
  usesSpecification: true,
  steps: [...givenSteps, ...whenSteps, ...thenSteps, ...formSteps],
  async prepare({ specification, plan }) {
    const book = await buildCasebook(specification, plan.seed, plan.today);
    const reported = new Set<string>();
    return {
      gaps: book.gaps,
      newWorld: (scenario) => new World(scenario, book, reported),
      endWorld: ({ blame }) => blame.recordWithheld(),
    };
  },
};
