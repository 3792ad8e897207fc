import type { z } from 'zod';
import { type FieldError, InvalidInput, type Wording } from '../wording.js';
import { missing, unknownField, wordIssue } from './issue-wording.js';

const mostErrors = 100;
const longestFieldName = 200;

/** The parsed value, or InvalidInput that names each wrong field and the cause in both languages. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  throw new InvalidInput(errorsOf(result.error.issues, []));
}

/** Refuses the value in a refinement or transform. A transform returns what this returns. */
export function refuse(ctx: z.RefinementCtx, wording: Wording, path: PropertyKey[] = []): never {
  ctx.addIssue({ code: 'custom', message: wording.en, params: { wording }, path });
  return undefined as never;
}

function errorsOf(issues: readonly z.core.$ZodIssue[], parent: PropertyKey[]): FieldError[] {
  return issues
    .slice(0, mostErrors)
    .flatMap((issue) => errorsOfIssue(issue, [...parent, ...issue.path]))
    .slice(0, mostErrors);
}

function errorsOfIssue(issue: z.core.$ZodIssue, path: PropertyKey[]): FieldError[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.slice(0, mostErrors).map((key) => errorAt([...path, key], unknownField));
  }
  if (issue.code === 'invalid_key' || issue.code === 'invalid_element') return errorsOf(issue.issues, path);
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    if (issue.input === undefined) return [errorAt(path, missing)];
    // The alternative of the right type is the one that the sender meant.
    const meant = issue.errors.find((alternative) => !alternative.some(isOfAnotherType));
    if (meant) return errorsOf(meant, path);
  }
  return [errorAt(path, wordIssue(issue))];
}

function isOfAnotherType({ code, path }: z.core.$ZodIssue): boolean {
  return path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
}

function errorAt(path: PropertyKey[], message: Wording): FieldError {
  return { field: path.map(String).join('.').slice(0, longestFieldName), message };
}
