import { addOutputOptions, prepareOutput, publishRun } from './certify-output.js';
import type { DefineCommand } from './command.js';
import { addRunOptions, type RunOptions, runProduct } from './run-product.js';

export const define: DefineCommand = (command, terminal, finish) => {
  addOutputOptions(addRunOptions(command))
    .option('--no-pdf', 'prints no certificate')
    .option('--no-allure', 'generates no Allure report')
    .action(async (options: RunOptions) => {
      prepareOutput(options, terminal);
      finish(await publishRun(await runProduct(options, terminal, {}), options, terminal));
    });
};
