export const languages = ['hu', 'en'] as const;
export type Language = (typeof languages)[number];

/** Something that Footplate says, in both of its languages. The API answers with one of the two. */
export type Wording = Record<Language, string>;

export interface FieldError {
  /** A dotted path, such as `facts.lengthMm`. */
  field: string;
  message: Wording;
}

export class InvalidInput extends Error {
  constructor(readonly errors: FieldError[]) {
    super(errors.map(({ field, message }) => `${field}: ${message.en}`).join('; '));
  }
}

/** A plain string is printed as it is; a wording follows the document's language. */
export type Text = string | Wording;

export function say(text: Text, language: Language): string {
  return typeof text === 'string' ? text : text[language];
}

/** The parts that are present, as one text. */
export function joined(parts: (Text | null | undefined | false)[], separator = ' · '): Wording {
  const inLanguage = (language: Language): string =>
    parts.flatMap((part) => (part ? [say(part, language)] : [])).join(separator);
  return { hu: inLanguage('hu'), en: inLanguage('en') };
}

export const inBoth = (word: (language: Language) => string): Wording => ({ hu: word('hu'), en: word('en') });

/** A catalogue's text with its `{places}` filled. What a value holds is never taken for a place. */
export function fill(
  text: Wording,
  values: Record<string, Text | number | bigint | null | undefined>,
): Wording {
  return inBoth((language) =>
    text[language].replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = values[name] ?? '';
      return typeof value === 'object' ? value[language] : String(value);
    }),
  );
}

export const listed = (parts: (Text | null | undefined | false)[]): Wording => joined(parts, '; ');

/** The same in both languages. */
export const verbatim = (value: unknown): Wording => inBoth(() => String(value));
