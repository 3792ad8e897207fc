import { type FieldError, InvalidInput, type Wording } from './wording.js';

export interface RefusalExtras {
  /** The field that is the cause. */
  field?: string;
  retryAfterSeconds?: number;
  /** More for the caller to know, such as the obligations that stand in the way. */
  members?: Record<string, unknown>;
}

/** A command or query that is not carried out. The server answers it as a problem with this status. */
export class Refusal extends Error {
  readonly errors?: FieldError[];
  readonly retryAfterSeconds?: number;
  readonly members?: Record<string, unknown>;

  constructor(
    readonly status: number,
    readonly code: string,
    readonly detail: Wording,
    { field, retryAfterSeconds, members }: RefusalExtras = {},
  ) {
    super(detail.en);
    this.errors = field === undefined ? undefined : [{ field, message: detail }];
    this.retryAfterSeconds = retryAfterSeconds;
    this.members = members;
  }
}

export const forbidden = (detail: Wording): Refusal => new Refusal(403, 'forbidden', detail);

export const invalid = (field: string, message: Wording): InvalidInput =>
  new InvalidInput([{ field, message }]);
