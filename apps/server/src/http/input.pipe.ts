import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { z } from 'zod';
import { parseInput } from '#rulebook/input/parse';
import { InvalidInput } from '#rulebook/wording';

/** Checks whatever has a `schema`. Nest's own pipe would drop unknown keys such as `constructor` silently. */
export class InputPipe implements PipeTransform {
  transform(value: unknown, { type, data, schema }: ArgumentMetadata): unknown {
    if (!schema) return value;
    try {
      return parseInput(schema as z.ZodType, data === undefined ? whole(type, value) : value);
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      throw new InvalidInput(
        error.errors.map(({ field, message }) => ({
          field: [data, field].filter(Boolean).join('.') || type,
          message,
        })),
      );
    }
  }
}

function whole(type: ArgumentMetadata['type'], value: unknown): unknown {
  if (type === 'body') return value === undefined ? {} : value;
  if (type !== 'query') return value;
  const { lang, ...filters } = value as Record<string, unknown>;
  return filters;
}
