/** Something that the operator can put right. The command prints it as one line and exits with 1. */
export class OperatorError extends Error {}

/** An error's cause in one line, fit to end a `OperatorError`. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  const inner = error.cause === undefined ? '' : `: ${causeOf(error.cause)}`;
  return `${error.message.replace(/\s*\n\s*/g, ' ')}${inner}`;
}

/** The `code` of a system or PostgreSQL error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
