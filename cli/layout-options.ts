import type { Command } from 'commander';
import type { LayoutFiles } from '../formats/screening/layout-files.js';

export interface LayoutOptions {
  mapping?: string;
  xsd?: string[];
}

export function addLayoutOptions(command: Command): Command {
  return command
    .option('--mapping <file>', 'screening lists: where each item stands in their XML (default: our own layout)')
    .option('--xsd <file>', 'screening lists: also validate against this schema; may be repeated', collect);
}

function collect(path: string, earlier: string[] = []): string[] {
  return [...earlier, path];
}

/** The content of the files that the options name, for `newPlan({ layout })` or `openLayout`. */
export async function readLayout({ mapping, xsd }: LayoutOptions): Promise<LayoutFiles | undefined> {
  if (mapping === undefined && xsd === undefined) return undefined;
  const { readLayoutFiles } = await import('../formats/screening/layout.js');
  return readLayoutFiles(mapping, xsd);
}
