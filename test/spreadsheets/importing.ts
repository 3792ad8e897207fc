import type { Client } from '../support/client.js';

export const fleetHeader = 'pályaszám;legnagyobb sebesség;sorozat;honállomás;régi pályaszám;vizsga érvényes';
export const logHeader = 'pályaszám;időpont;leírás;hely;vonatszám;állapot';

/** Sends the file, or these lines as one. An option that is an object goes as JSON. */
export function send(client: Client, what: string, file: Buffer | string | string[], options: object = {}) {
  const query = Object.entries({ lang: 'en', ...options }).map(([name, value]) => [
    name,
    typeof value === 'object' ? JSON.stringify(value) : String(value),
  ]);
  const body = Array.isArray(file) ? file.join('\r\n') : file;
  return client.request('POST', `/imports/${what}?${new URLSearchParams(query)}`, body, {
    'content-type': 'application/octet-stream',
  });
}

/** A made-up locomotive, `91 55 0` and six digits, with the Luhn digit that makes its sum end in 0. */
export function madeUpNumber(sixDigits: number) {
  const digits = `91550${sixDigits}`;
  const doubled = [...digits].map((digit, at) => (at % 2 ? digit : String(+digit * 2))).join('');
  return digits + ((10 - ([...doubled].reduce((sum, digit) => sum + +digit, 0) % 10)) % 10);
}

export const warningOf = (report: { warnings: { code: string }[] }, code: string) =>
  report.warnings.find((warning) => warning.code === code);
