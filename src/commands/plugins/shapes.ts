// What plugins hand over is checked at run time, since most are plain JavaScript.
import * as z from "zod";
import { RULES } from "../../model/rules/index.js";

const callable = z.custom((value) => typeof value === "function").meta({ expected: "a function" });
const name = z
  .string()
  .regex(/^[a-z][a-z\d_-]*$/)
  .meta({ expected: "a name of lower-case letters, digits, - and _" });
const range = { start: z.int().min(0), end: z.int().min(0) };

const endings = z.array(z.string().regex(/^\.[^A-Z.]+$/, 'must be an ending in lower case, such as ".rb"'));

const language = z.looseObject({
  name,
  extensions: endings,
  fences: z.array(z.string().regex(/^[^A-Z\s]+$/, "must be one word in lower case")),
  mayHoldDoctests: callable.optional(),
  doctests: callable,
  api: callable.optional(),
});

const rule = z.looseObject({
  name: name.refine((own) => !RULES.some((other) => other.name === own), "must differ from docmend's rules"),
  summary: z.string(),
  explanation: z.string(),
});

export const pluginShape = z.strictObject({
  languages: z.array(language).optional(),
  formats: z.array(z.looseObject({ name, extensions: endings, read: callable })).optional(),
  toolchains: z.array(z.looseObject({ name, recognizes: callable, read: callable })).optional(),
  writers: z.array(z.looseObject({ name, write: callable })).optional(),
  checks: z.array(z.looseObject({ rules: z.array(rule), run: callable })).optional(),
  remark: z.array(z.unknown()).optional(),
});

export const doctestSupportShape = z.looseObject({
  findBlocks: callable,
  split: callable,
  driver: callable,
  matches: callable,
  show: callable,
  correct: callable,
});

export const documentShape = z.looseObject({
  blocks: z.array(z.looseObject({ tag: z.string(), content: z.looseObject({}) })),
});

export const conventionsShape = z
  .looseObject({
    documents: z.array(z.looseObject({ path: z.string() })).optional(),
    code: z.array(z.string()).optional(),
    adapt: callable.optional(),
    failsOn: callable.optional(),
  })
  .optional();

export const apiShape = z.looseObject({
  docstrings: z.array(z.looseObject({ name: z.string(), parse: callable })),
  lookup: callable,
  membersOf: callable,
});

const blocks = z.array(
  z.looseObject({ language: name, text: z.looseObject({}), options: z.looseObject({}) }),
);

/** What the functions of `DoctestSupport` and `Conventions` must return. */
export const resultShapes: Readonly<Record<string, z.ZodType>> = {
  findBlocks: blocks,
  adapt: blocks,
  split: z.array(
    z.looseObject({
      role: z.enum(["test", "skipped", "code"]),
      input: z.string(),
      expected: z.string(),
      range: z.looseObject(range),
    }),
  ),
  driver: z.looseObject({
    commands: z.array(z.string()).min(1),
    args: z.array(z.string()),
    install: z.string(),
  }),
  matches: z.boolean(),
  show: z.string(),
  correct: z.array(z.looseObject({ ...range, text: z.string() })),
};

const position = z.int().positive();

export const diagnosticShape = z.looseObject({
  rule: z.string(),
  severity: z.enum(["error", "warning"]),
  message: z.string(),
  help: z.string().optional(),
  file: z.string(),
  line: position,
  column: position,
  endLine: position,
  endColumn: position,
});
