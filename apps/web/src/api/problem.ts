import { fill } from '#rulebook/wording';
import { t, type Words } from '../state/language.js';
import texts from './texts.json' with { type: 'json' };

export interface FieldError {
  field: string;
  message: Words;
}

/** A refusal, the server's or our own. Status 0 says that no answer came. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: Words,
    readonly errors: FieldError[] = [],
    /** The whole answer, for members such as `obligations`. */
    readonly body: Record<string, unknown> = {},
  ) {
    super(t(detail));
  }

  /** Whether the very same request may succeed later. It may even have been carried out already. */
  get passing(): boolean {
    return [0, 401, 408, 429].includes(this.status) || this.status >= 500;
  }
}

export const noAnswer = (): Problem => new Problem(0, 'no-answer', texts.serverCannotReached);

export const fieldProblem = (field: string, message: Words): Problem =>
  new Problem(422, 'invalid-input', message, [{ field, message }]);

/** What does not speak RFC 9457 is a proxy or a hotspot's portal, and not Footplate's word on the request. */
export async function problemIn(response: Response): Promise<Problem> {
  if (!response.headers.get('content-type')?.includes('problem+json')) {
    if (response.status !== 413) return noAnswer();
    return new Problem(413, 'too-large', texts.fileTooLarge);
  }
  const body = (await response.json().catch(() => null)) as {
    code: string;
    detail: string;
    errors?: FieldError[];
  } | null;
  if (!body) return noAnswer();
  const errors = body.errors?.filter(({ field }) => typeof field === 'string');
  return new Problem(response.status, body.code, body.detail, errors, body);
}

/** Also takes the rulebook's `InvalidInput`, by its shape, so that the rulebook need not be loaded. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const { errors } = Object(error) as { errors?: FieldError[] };
  if (errors?.[0]?.field !== undefined) return new Problem(422, 'invalid-input', errors[0].message, errors);
  console.error(error);
  return new Problem(500, 'app-error', fill(texts.somethingUnexpectedWentWrong, { error: String(error) }));
}
