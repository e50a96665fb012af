import { InputError } from '../../formats/input-error.js';
import { openLayout } from '../../formats/screening/layout.js';
import type { ListKind } from '../../formats/screening/list.js';
import type { Scenario } from '../runner/scenario.js';
import type { Step, Suite } from '../runner/suite.js';
import type { ListRun, ListWorld } from './world.js';

/** The suite of a role that writes one kind of list. */
export function listSuite<World extends ListWorld>(
  { kind, prefix }: { kind: ListKind; prefix: string },
  World: new (scenario: Scenario, run: ListRun) => World,
  steps: Step<World>[],
): Suite<World> {
  return {
    usesSpecification: false,
    steps,
    async prepare({ plan, product }) {
      const layout = await openLayout(plan.layout);
      const listMapping = layout.mapping[kind];
      const written = `${kind}, which the role ${product.role} writes`;
      if (!listMapping) throw new InputError(`The mapping does not describe ${written}.`);
      if (layout.schemas?.covers(kind) === false) throw new InputError(`By its name, no schema is for ${written}.`);
      const run = { kind, prefix, layout, listMapping, brokenRequirements: new Set<string>() };
      return { newWorld: (scenario) => new World(scenario, run), endWorld: ({ audit }) => audit.record() };
    },
  };
}
