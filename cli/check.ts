import { basename } from 'node:path';
import { Option } from 'commander';
import { fileSource } from '../formats/archive-source.js';
import { CODE_PAGES, type CodePage } from '../formats/code-page.js';
import { openOffice } from '../mock-registry/office.js';
import type { Office, OfficeOptions } from '../mock-registry/office-contract.js';
import { AnswerFolder } from './check-answers.js';
import { jsonPrinter } from './check-json.js';
import type { Printer } from './check-printer.js';
import { withProgress } from './check-progress.js';
import { readRegistrations } from './check-registrations.js';
import { textPrinter } from './check-text.js';
import { type DefineCommand, EXIT, type Terminal } from './command.js';

interface Flags {
  spec?: string;
  state?: string;
  answers?: string;
  json?: boolean;
  office?: string;
  registrations?: string;
  codePage: CodePage;
}

export const define: DefineCommand = (command, terminal, finish) => {
  command
    .argument('<file...>', 'T-….ZIP archives, received in the order given')
    .option('--spec <file>', 'the specification: a JSON file, an .mdb, or "example" (our reconstruction)')
    .option('--state <dir>', 'keep the ledger there between calls')
    .option('--answers <dir>', 'write each A-….ZIP there')
    .option('--json', 'print every finding and record as data')
    .option('--office <code>', 'stand for one registry, such as KR05 (default: all 16)')
    .option('--registrations <file>', 'the registered systems, one Registriernummer a line (default: any)')
    .addOption(new Option('--code-page <name>', 'of transactions and answers').choices(CODE_PAGES).default('cp850'))
    .action(async (paths: string[], flags: Flags) => {
      // Whatever can be wrong with the call is found before the ledger uses up a number.
      for (const path of paths) fileSource(path).close();
      const options = await officeOptions(flags);
      const office = openOffice(options);
      try {
        const answers = flags.answers === undefined ? undefined : new AnswerFolder(flags.answers);
        const setting = { specification: options.specification, leftOut: office.leftOut };
        const printer = (flags.json ? jsonPrinter : textPrinter)(terminal.stdout, setting);
        const accepted = await receiveAll(office, paths, { printer, answers, terminal });
        finish(accepted ? EXIT.passed : EXIT.failed);
      } finally {
        office.close();
      }
    });
};

async function officeOptions({ spec, state, office, registrations, codePage }: Flags): Promise<OfficeOptions> {
  return {
    specification:
      spec === undefined ? undefined : await (await import('../formats/spec/load.js')).loadSpecification(spec),
    registrations: registrations === undefined ? undefined : readRegistrations(registrations),
    stateDir: state,
    office,
    codePage,
  };
}

interface Outlets {
  printer: Printer;
  answers: AnswerFolder | undefined;
  terminal: Terminal;
}

async function receiveAll(office: Office, paths: string[], { printer, answers, terminal }: Outlets): Promise<boolean> {
  let accepted = true;
  for (const path of paths) {
    const name = basename(path);
    const listeners = printer.begin(path);
    // A progress line would land in the middle of data that streams to the same screen.
    const screen = listeners.onFinding && terminal.stdout.isTTY ? undefined : terminal.stderr;
    const receipt = await withProgress(screen, name, (onProgress) =>
      office.receive({ name, path }, { ...listeners, onProgress }),
    );
    await printer.end(receipt, receipt.outcome === 'unreadable' ? undefined : answers?.put(receipt.answer));
    accepted &&= receipt.outcome === 'accepted';
  }
  printer.finish(accepted);
  return accepted;
}
