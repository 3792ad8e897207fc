import sharp from 'sharp';
import { readPdf } from '../reports/read-pdf.js';
import { bodyOf } from '../support/client.js';
import { startServer } from '../support/server.js';

export const locomotive = '915504310011';

export const isolation = {
  kind: 'isolation',
  vehicle: locomotive,
  train: '8612',
  location: { setting: 'open-line', place: 'Gárdony – Kápolnásnyék' },
  description: 'Ok nélküli kényszerfékezés, nem oldható.',
  facts: { type: 'failure', system: 'mirel', mirelCode: 'err 15' },
};

export const note = {
  kind: 'log-entry',
  vehicle: locomotive,
  description: 'Megjegyzés',
  facts: { type: 'note' },
};

export const alarm = {
  kind: 'hot-box-alarm',
  train: '45291',
  description: 'Riasztás a jobb vágányon.',
  facts: { detector: 'odinnyes-szekesfehervar', axle: 14, bearingLeftC: 85 },
};

/** A server with one registered locomotive, and the people around it. */
export async function openRailway(options = {}) {
  const server = await startServer(options);
  const [driver, otherDriver, depot, dispatcher, investigator] = await Promise.all([
    server.newAccount(['driver'], 'Fűtő Győző'),
    server.newAccount(['driver'], 'Másik Márta'),
    server.newAccount(['depot'], 'Műhely Mihály'),
    server.newAccount(['dispatcher'], 'Tárcsás Tímea'),
    server.newAccount(['investigator'], 'Vizsgáló Viola'),
  ]);
  bodyOf(await depot.post('/vehicles', { number: locomotive, maxSpeedKmh: 130 }), 201);
  return { server, driver, otherDriver, depot, dispatcher, investigator };
}

export const act = async (who, { id }, what: string, body = {}) =>
  bodyOf(await who.post(`/occurrences/${id}/${what}`, body), 200);

export const attach = (who, { id }, name: string, bytes: Buffer, headers = {}) =>
  who.post(`/occurrences/${id}/attachments?name=${encodeURIComponent(name)}`, bytes, {
    'content-type': 'application/octet-stream',
    ...headers,
  });

export const pdfAt = async (who, path: string) => readPdf(bodyOf(await who.get(path), 200));

export const picture = (background = 'red') =>
  sharp({ create: { width: 60, height: 40, channels: 3, background } });
