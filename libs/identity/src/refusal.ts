interface Wording {
  hu: string;
  en: string;
}

/** Why something was not done, in the shape that the server turns into a problem answer. */
export class Refusal extends Error {
  errors?: { field: string; message: Wording }[];

  constructor(
    readonly status: number,
    readonly code: string,
    readonly detail: Wording,
    readonly retryAfterSeconds?: number,
  ) {
    super(detail.en);
  }

  /** Names the field that is the cause. */
  about(field: string): this {
    this.errors = [{ field, message: this.detail }];
    return this;
  }
}
