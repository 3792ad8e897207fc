import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { languages, type Language } from '#rulebook/wording';

const isLanguage = (value: unknown): value is Language => languages.includes(value as Language);

/** `?lang=`, else the best that `Accept-Language` allows, else Hungarian. */
export function languageOf({ query, headers }: FastifyRequest): Language {
  const asked = (query as { lang?: unknown } | undefined)?.lang;
  if (isLanguage(asked)) return asked;
  let best: Language = 'hu';
  let bestWeight = 0;
  for (const range of headers['accept-language']?.toLowerCase().split(',') ?? []) {
    const [, language, weight = '1'] = /^\s*([a-z]+)[\w-]*\s*(?:;\s*q=([\d.]+))?/.exec(range) ?? [];
    if (isLanguage(language) && Number(weight) > bestWeight) [best, bestWeight] = [language, Number(weight)];
  }
  return best;
}

/** The caller's `Language`. */
export const Lang = createParamDecorator((_: unknown, context: ExecutionContext) =>
  languageOf(context.switchToHttp().getRequest()),
);

/** Part of an answer that keeps both languages. */
export class Verbatim<T> {
  constructor(private readonly value: T) {}

  toJSON(): T {
    return this.value;
  }
}

/** A copy in which every `{hu, en}` is the text in one language. */
export function localise(value: unknown, language: Language): unknown {
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return value;
  if (Array.isArray(value)) return value.map((item) => localise(item, language));
  const members = value as Record<string, unknown>;
  if (typeof members.hu === 'string' && typeof members.en === 'string') return members[language];
  const copy: Record<string, unknown> = {};
  for (const key in members) copy[key] = localise(members[key], language);
  return copy;
}
