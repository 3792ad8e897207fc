import { InvalidInput, type Wording } from '#rulebook/wording';

/** A command or query that the log will not carry out. Nothing was written. */
export class Refused extends Error {
  constructor(
    readonly status: 403 | 404 | 409 | 413 | 503,
    readonly code: string,
    readonly detail: Wording,
    /** More for the caller to know, such as the obligations that stand in the way. */
    readonly members?: Record<string, unknown>,
  ) {
    super(detail.en);
  }
}

export const invalid = (field: string, message: Wording): InvalidInput =>
  new InvalidInput([{ field, message }]);
