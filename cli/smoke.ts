import { printable, printableLines } from '../formats/printable.js';
import type { Product } from '../formats/run-record.js';
import { loadSpecification } from '../formats/spec/load.js';
import { greet } from '../steps/adapter/hello.js';
import { newPlan } from '../steps/runner/plan.js';
import { smoke, type Wiring } from '../steps/smoke/smoke.js';
import { type AdapterOptions, addAdapterOptions, connect } from './adapter-options.js';
import { type DefineCommand, EXIT } from './command.js';
import { addLayoutOptions, type LayoutOptions, readLayout } from './layout-options.js';
import { SPEC_SOURCE } from './spec-source.js';

type Options = AdapterOptions & LayoutOptions & { spec: string };

export const define: DefineCommand = (command, { stdout, env }, finish) => {
  addLayoutOptions(addAdapterOptions(command))
    .option('--spec <file>', `the specification: ${SPEC_SOURCE}`, 'example')
    .action(async (options: Options) => {
      const specification = await loadSpecification(options.spec);
      const plan = newPlan({ seed: 'smoke', layout: await readLayout(options) });
      const channel = connect(options, env);
      try {
        const product = await greet(channel);
        const wiring = await smoke({ plan, product, specification }, channel);
        stdout.write(`${printableLines([...findings(product, wiring), ...advice(wiring)].join('\n'))}\n`);
        finish(wiring.trouble ? EXIT.failed : EXIT.passed);
      } finally {
        await channel.close();
      }
    });
};

function findings({ product, version, vendor, role, capabilities }: Product, { working }: Wiring): string[] {
  return [
    printable(`${product} ${version} (${vendor}) as ${role}; capabilities: ${capabilities.join(', ') || 'none'}`),
    `Answered: ${working.join(', ')}`,
  ];
}

function advice({ trouble, lacking }: Wiring): string[] {
  if (!trouble) {
    const gaps = lacking.map(
      (reason) => `${reason} Add it, or attest its requirements; else the verdict is incomplete.`,
    );
    return [...gaps, 'The wiring works. Next: run gekid certify with the same options.'];
  }
  const { cause, breaches, name } = trouble.scenario;
  if (trouble.inAdapter) return [cause?.message ?? '', 'Next: fix that in the adapter, and run gekid smoke again.'];
  const [breach] = breaches;
  return [
    `In "${name}", ${breach ? `${breach.requirement} fails:` : cause?.message}`,
    ...(breach ? [`  expected: ${printable(breach.expected)}`, `  actual:   ${printable(breach.actual)}`] : []),
    'Next: if the adapter is the cause, fix it and run gekid smoke again. If the product is, gekid certify has the details.',
  ];
}
