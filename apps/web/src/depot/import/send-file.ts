import { send, type Schema } from '../../api/client.js';
import { noAnswer, problemOf } from '../../api/problem.js';
import { searchOf } from '../../desk/filters.js';

export type Report = Schema['ImportReport'];
export type What = 'vehicles' | 'log';

/** How to read the file, where the server's own guess will not do. */
export interface Options {
  /** A column's letter for each field, or null for none. */
  mapping?: Record<string, string | null>;
  states?: Record<string, string>;
  sheet?: string;
  headerRow?: string;
  dateOrder?: string;
  encoding?: string;
}

export const largestMiB = 50;

/** A refusal that carries a report gives that report, with its errors. Any other throws. */
export async function sendFile(what: What, file: Blob, options: Options, dryRun: boolean): Promise<Report> {
  const { mapping, states, ...plain } = options;
  const search = searchOf({
    ...plain,
    dryRun: String(dryRun),
    mapping: mapping && JSON.stringify(mapping),
    states: states && JSON.stringify(states),
  });
  try {
    const headers = { 'content-type': 'application/octet-stream' };
    const answer = await send(`/imports/${what}${search}`, { method: 'POST', headers, body: file });
    return (await answer.json().catch(() => Promise.reject(noAnswer()))) as Report;
  } catch (error) {
    const { body } = problemOf(error);
    if ('errorCount' in body) return body as Report;
    throw error;
  }
}
