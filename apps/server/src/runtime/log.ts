import { pino, type DestinationStream, type Logger } from 'pino';

const secretKeys = ['password', 'token', 'secret', 'authorization', 'cookie'];

/** JSON lines on standard error; standard output is for what a command says to a person. */
export function createLog(level: string, destination: DestinationStream = process.stderr): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      serializers: { err: describeError },
      redact: secretKeys.flatMap((key) => [key, `*.${key}`, `*.headers.${key}`]),
      hooks: { streamWrite: hideCredentials },
    },
    destination,
  );
}

/** Blanks the user and password of every URL in the text. */
export function hideCredentials(text: string): string {
  return text.replace(/:\/\/[^\s/"]+@/g, '://***@');
}

/** Keeps known fields only: a database error also carries its query's values, and its client's password. */
function describeError(error: unknown, depth = 0): unknown {
  if (typeof error !== 'object' || error === null) return error;
  const { name, message, code, stack, cause } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack, cause: depth < 4 ? describeError(cause, depth + 1) : undefined };
}
