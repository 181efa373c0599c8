/** The format of case files; docs/conformance.md describes it. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { parseDocument, type Document } from 'yaml';
import { z } from 'zod';
import { ValueError } from '../src/core/errors.js';

const insideFolder = z
  .string()
  .refine((name) => name !== '' && !isAbsolute(name) && !name.split(/[\\/]/).includes('..'), 'must stay inside $DIR');

const expectedError = z.strictObject({
  class: z.string(),
  condition: z.string().optional(),
  message: z.string().optional(),
});

const caseSchema = z
  .strictObject({
    name: z.string().min(1),
    source: z.string().optional(),
    python: z.string().optional(),
    typescript: z.string().optional(),
    files: z.record(insideFolder, z.string()).optional(),
    unordered: z.boolean().optional(),
    embedded_only: z.string().min(1).optional(),
    known_gap: z.string().min(1).optional(),
    stdout: z.string().optional(),
    error: expectedError.optional(),
  })
  .refine(({ python, typescript }) => python !== undefined || typescript !== undefined, 'needs python or typescript');

const fileSchema = z.strictObject({
  spark: z.string(),
  cases: z.array(caseSchema).superRefine((cases, context) => {
    cases.forEach(({ name }, position) => {
      if (cases.findIndex((other) => other.name === name) === position) return;
      context.addIssue({ code: 'custom', path: [position, 'name'], message: `"${name}" is used twice` });
    });
  }),
});

export type ExpectedError = z.infer<typeof expectedError>;
export type Case = z.infer<typeof caseSchema>;

export interface CaseFile {
  readonly path: string;
  /** The version of Spark that the cases were recorded on. */
  readonly spark: string;
  readonly cases: readonly Case[];
  /** The file as written, comments included, for recording in place. */
  readonly document: Document;
}

export function loadCaseFile(path: string): CaseFile {
  const document = parseDocument(readFileSync(path, 'utf8'));
  if (document.errors.length > 0) throw new ValueError(`${path} is not valid YAML: ${document.errors[0].message}`);
  const parsed = fileSchema.safeParse(document.toJS());
  if (!parsed.success) throw new ValueError(`${path} is not a case file:\n${z.prettifyError(parsed.error)}`);
  return { path, ...parsed.data, document };
}

/** The given files, and the YAML files at any depth in the given folders. */
export function findCaseFiles(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    if (!existsSync(path)) throw new ValueError(`There is no file or folder named ${path}`);
    if (!statSync(path).isDirectory()) return path;
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.') && entry.name !== 'node_modules')
      .filter((entry) => entry.isDirectory() || /\.ya?ml$/.test(entry.name))
      .map((entry) => join(path, entry.name))
      .sort()
      .flatMap((inner) => findCaseFiles([inner]));
  });
}
