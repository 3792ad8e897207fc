import { InvalidArgumentError } from 'commander';
import type { z } from 'zod';
import { OperatorError } from '#database/errors';

export type Pairs = Record<string, string | null>;

/** Gathers the `name=value` of a repeated option. */
export function addPair(typed: string, pairs: Pairs = {}): Pairs {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(typed) ?? [];
  if (!name) throw new InvalidArgumentError('Write a name, "=" and a value.');
  return { ...pairs, [name]: value || null };
}

/** Checks a command's options with a route's schema, and names a wrong one as it was typed. */
export async function withFlagNames<Schema extends z.ZodType>(
  schema: Schema,
  options: object,
  flags: Record<string, string> = {},
): Promise<z.output<Schema>> {
  const { parseInput } = await import('#rulebook/input/parse');
  const { InvalidInput } = await import('#rulebook/wording');
  try {
    return parseInput(schema, options);
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    const { field, message } = error.errors[0]!;
    const [name = '', ...inner] = field.split('.');
    const flag = flags[name] ?? name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    throw new OperatorError(`${[`--${flag}`, ...inner].join(' ')}: ${message.en}`);
  }
}
