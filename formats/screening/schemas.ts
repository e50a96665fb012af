import {
  ParseOption,
  XmlBufferInputProvider,
  XmlDocument,
  XmlError,
  XmlLibError,
  XsdValidator,
  xmlCleanupInputProvider,
  xmlRegisterInputProvider,
} from 'libxml2-wasm';
import { InputError, messageOf } from '../input-error.js';
import type { SchemaFiles } from './layout-files.js';
import { type ListKind, type ListSource, UnreadableList } from './list.js';
import { localName } from './schema-files.js';
import { decodeXml } from './xml-encoding.js';

/** The validator holds the whole list as a tree, which takes about ten times the file's size. */
const MAX_LIST_MEGABYTES = 64;
/** Included files get paths below this one, deep enough for any `../`. */
const FOLDER = '/x'.repeat(16);
const OPTIONS = ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE | ParseOption.XML_PARSE_BIG_LINES;
const FOREIGN_ROOT = 'No matching global declaration available for the validation root';

export interface SchemaFault {
  line: number;
  message: string;
}

/** The text is decoded already, so its declaration must not name the old encoding. */
function asUtf8(text: string): Buffer {
  return Buffer.from(text.replace(/^(<\?xml\s[^>]*?)encoding\s*=\s*["'][^"']*["']/, '$1'));
}

/** Hands libxml2 the included files from memory, and nothing else. */
function provideIncludes({ includes }: SchemaFiles): void {
  const keyOf = (name: string): string => new URL(name, `file://${FOLDER}/`).href;
  const buffers = Object.fromEntries(includes.map(({ name, text }) => [keyOf(name), asUtf8(text)]));
  const provider = new XmlBufferInputProvider(buffers);
  const known = (location: string): string | undefined =>
    [location, localName(location)]
      .filter((name) => URL.canParse(name, 'file:///'))
      .map(keyOf)
      .find((key) => provider.match(key));
  xmlRegisterInputProvider({
    match: () => true,
    open(location) {
      const key = known(location);
      return key === undefined ? undefined : provider.open(key);
    },
    read: (fd, buffer) => provider.read(fd, buffer),
    close: (fd) => provider.close(fd),
  });
}

function compile(files: SchemaFiles): XsdValidator & { source?: XmlDocument } {
  try {
    provideIncludes(files);
    const source = XmlDocument.fromBuffer(asUtf8(files.text), { url: `${FOLDER}/schema.xsd`, option: OPTIONS });
    // The validator points into its document, which must therefore live as long.
    return Object.assign(XsdValidator.fromDoc(source), { source });
  } catch (error) {
    throw new InputError(`The schema ${files.name} cannot be used. ${messageOf(error).trim().slice(0, 500)}`);
  } finally {
    xmlCleanupInputProvider();
  }
}

function faultsOf(error: unknown): SchemaFault[] {
  if (!(error instanceof XmlError)) throw error;
  const details = error instanceof XmlLibError ? error.details : [];
  const faults = details.map(({ line, message }) => ({ line, message: message.trim().slice(0, 500) }));
  return faults.length > 0 ? faults : [{ line: 1, message: error.message }];
}

async function textOf(source: ListSource): Promise<string> {
  let text = '';
  let bytes = 0;
  const count = (more: number): void => {
    bytes += more;
    if (bytes <= MAX_LIST_MEGABYTES * 2 ** 20) return;
    throw new UnreadableList('limit', `A schema is applied to lists of at most ${MAX_LIST_MEGABYTES} MB.`);
  };
  for await (const piece of decodeXml(source, count)) text += piece;
  return text;
}

/** The schemas that a user named. One whose file name holds MSD06 or MSD07 is for that list alone. */
export class Schemas {
  readonly #all: { kind: string | undefined; validator: XsdValidator }[];

  constructor(schemas: readonly SchemaFiles[]) {
    this.#all = schemas.map((files) => {
      const [digit, other] = [...files.name.matchAll(/msd[ _-]?0([67])/gi)].map((match) => match[1]);
      return { kind: digit && !other ? `MSD0${digit}` : undefined, validator: compile(files) };
    });
  }

  covers(kind: ListKind): boolean {
    return this.#validators(kind).length > 0;
  }

  /** For a list that has been read to its end, so is well-formed and has no DTD. */
  async validate(source: ListSource, kind: ListKind): Promise<SchemaFault[]> {
    const bytes = asUtf8(await textOf(source));
    let document: XmlDocument;
    try {
      document = XmlDocument.fromBuffer(bytes, { option: OPTIONS });
    } catch (error) {
      return faultsOf(error);
    }
    try {
      const results = this.#validators(kind).map((validator) => faultsIn(document, validator));
      const knowingTheRoot = results.filter(([first]) => !first?.message.includes(FOREIGN_ROOT));
      return knowingTheRoot.length > 0 ? knowingTheRoot.flat() : (results[0] ?? []);
    } finally {
      document.dispose();
    }
  }

  #validators(kind: ListKind): XsdValidator[] {
    return this.#all.filter((schema) => (schema.kind ?? kind) === kind).map(({ validator }) => validator);
  }
}

function faultsIn(document: XmlDocument, validator: XsdValidator): SchemaFault[] {
  try {
    validator.validate(document);
    return [];
  } catch (error) {
    return faultsOf(error);
  }
}
