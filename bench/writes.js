import { randomUUID } from 'node:crypto';
import { getPostgreSQLEventStore } from '@event-driven-io/emmett-postgresql';
import { STREAM_DOES_NOT_EXIST } from '@event-driven-io/emmett';
import pg from 'pg';
import { encode } from '../dist/libs/logbook/src/envelope.js';
import { entry, fleet, recording, writeHistory } from './history.js';
import { alternate, rate, report } from './measure.js';
import { createDatabase, openSite } from './site.js';

const payloads = Array.from({ length: 15 }, (_, serial) => recording(serial));
/** V8 takes some thousands of requests to optimise the whole path of one. */
const warmUps = 4;
let serial = 0;
/** A real recording, as the first event of a new stream. Every contestant serialises it for itself. */
const payload = () => ({
  ...payloads[serial++ % payloads.length],
  id: randomUUID(),
  stream: `occurrence-${randomUUID()}`,
});

async function openRivals(place) {
  const connectionString = await createDatabase(place, 'rivals');
  const pool = new pg.Pool({ connectionString, max: 10 });
  const emmett = getPostgreSQLEventStore(connectionString, {
    connectionOptions: { pool },
    schema: { autoMigration: 'None' },
  });
  await emmett.schema.migrate();
  await pool.query(`CREATE TABLE plain (position bigserial PRIMARY KEY, stream text, revision int, bytes bytea, UNIQUE (stream, revision));
    ALTER TABLE plain ALTER bytes SET STORAGE MAIN, SET (toast_tuple_target = 8160)`);
  return {
    emmett(data = payload()) {
      return emmett.appendToStream(data.stream, [{ type: data.type, data }], {
        expectedStreamVersion: STREAM_DOES_NOT_EXIST,
      });
    },
    bare({ stream, bytes } = encode(payload())) {
      return pool.query({
        name: 'plain',
        text: 'INSERT INTO plain VALUES (DEFAULT, $1, 0, $2)',
        values: [stream, bytes],
      });
    },
    close: () => pool.end(),
  };
}

/** Appends to the store alone, and whole requests, beside Emmett and a plain INSERT. */
export async function writes(place) {
  const rivals = await openRivals(place);
  const sites = { Footplate: await openSite(place, 'appends') };
  if (place.eventStoreUrl) sites['on EventStoreDB'] = await openSite(place, 'appends_beside', true);
  for (const [writers, atLeast] of [
    [32, 5],
    [1, 1.5],
  ]) {
    const ours = Object.entries(sites).map(([name, { store }]) => [
      name,
      () => rate(writers, () => store.append(encode(payload()))),
    ]);
    const rates = await alternate({
      ...Object.fromEntries(ours),
      Emmett: () => rate(writers, () => rivals.emmett()),
      'bare SQL': () => rate(writers, () => rivals.bare()),
    });
    report(`appends a second, ${writers} at once`, rates, rates.Footplate / rates.Emmett, { atLeast });
  }

  const served = { Footplate: await openSite(place, 'requests') };
  if (place.eventStoreUrl) served['on EventStoreDB'] = await openSite(place, 'requests_beside', true);
  const [servers, posting] = [[], {}];
  for (const [name, site] of Object.entries(served)) {
    await writeHistory(site, 0);
    const server = await site.serve();
    servers.push(server);
    await server.call('/shifts', {});
    const post = () => server.call('/occurrences', entry(serial++));
    // The read at the end answers only once the projector has caught up, and fails if that takes 2 s.
    posting[name] = () => rate(32, post, () => server.call(`/vehicles/${fleet[0]}`));
  }
  const rates = await alternate(
    { ...posting, 'Emmett’s bare append': () => rate(32, () => rivals.emmett()) },
    warmUps,
  );
  report('`POST /occurrences` a second, 32 at once', rates, rates.Footplate / rates['Emmett’s bare append'], {
    atLeast: 1,
  });

  await Promise.all(servers.map((server) => server.stop()));
  const installations = [sites, served].flatMap(Object.values).map(({ installation }) => installation);
  await Promise.all([rivals, ...installations].map((open) => open.close()));
}
