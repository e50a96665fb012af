import { z } from 'zod';
import type { RecordData } from '../../formats/spec/record.js';

export const fileSchema = z
  .union([z.string(), z.object({ name: z.string(), base64: z.string() })])
  .describe('An absolute path, or with the capability inlineFiles the file itself');
export const folderSchema = z.string().optional().describe('An empty folder. Absent with the capability inlineFiles');
export const localTimeSchema = z.string().describe('Local time, as in 2009-11-11T11:11:11');
export const nothingSchema = z.object({});

const neutralValue = z.union([z.string(), z.number(), z.boolean()]);
const record: z.ZodType<RecordData, RecordData> = z.lazy(() =>
  z.object({
    form: z.string(),
    fields: z.record(z.string(), z.union([neutralValue, z.array(neutralValue)])),
    children: z.array(record),
  }),
);
const ref = z.string().describe("The suite's handle for a record. It never appears in an export");
const patient = z.object({ id: z.string(), caseNumber: z.string(), birthDate: z.string() });
const registrations = z.array(z.object({ office: z.string(), code: z.string() }));
const messages = z.array(z.string()).default([]);

export const RECORD_STATES = ['draft', 'released', 'exported', 'accepted', 'rejected', 'cancelled'] as const;

/** Any role may offer it. The suite asks when a scenario has not passed. */
export const screenshotMethod = {
  params: z.object({ dir: folderSchema }),
  result: z.object({ file: fileSchema.optional() }),
};

export const exporterMethods = {
  reset: {
    params: z.object({
      workDir: folderSchema,
      specFile: fileSchema,
      now: localTimeSchema,
      institution: z.string(),
      contact: z.string(),
      registrations,
      nextTransaction: z.int().optional().describe('With the capability counter: the number of the next transaction'),
    }),
    result: nothingSchema,
  },
  save: {
    params: z.object({ ref, module: z.string(), patient, record, office: z.string().optional() }),
    result: z.object({ saved: z.boolean().optional(), reason: z.string().optional() }),
  },
  release: { params: z.object({ ref }), result: z.object({ released: z.boolean(), reason: z.string().optional() }) },
  cancel: { params: z.object({ ref }), result: nothingSchema },
  export: {
    params: z.object({ office: z.string(), dir: folderSchema }),
    result: z.object({ files: z.array(fileSchema).optional() }),
  },
  import: { params: z.object({ file: fileSchema }), result: z.object({ messages }) },
  status: {
    params: z.object({ ref }),
    result: z.object({ number: z.union([z.string(), z.int()]).nullish(), state: z.enum(RECORD_STATES), messages }),
  },
  clock: { params: z.object({ now: localTimeSchema }), result: nothingSchema },
  restart: { params: nothingSchema, result: nothingSchema },
  saveOther: { params: z.object({ ref, patient }), result: nothingSchema },
};

export const registryMethods = {
  reset: {
    params: z.object({
      workDir: folderSchema,
      specFile: fileSchema,
      now: localTimeSchema,
      office: z.string(),
      registrations,
    }),
    result: nothingSchema,
  },
  receive: {
    params: z.object({ file: fileSchema, dir: folderSchema }),
    result: z.union([z.object({ answer: fileSchema }), z.object({ refused: z.string() })]),
  },
  restart: { params: nothingSchema, result: nothingSchema },
};

type Table = Record<string, { params: z.ZodType; result: z.ZodType }>;

/** The object that implements a table of methods. A method whose result is `{}` may return nothing. */
export type Implementation<Methods extends Table> = {
  [Name in keyof Methods]: (params: z.output<Methods[Name]['params']>) => Returned<z.input<Methods[Name]['result']>>;
};
// biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement must fit
type Optional<Result> = Record<string, never> extends Result ? Result | void : Result;
type Returned<Result> = Optional<Result> | Promise<Optional<Result>>;
