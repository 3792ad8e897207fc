import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { entry, fleet, partnerOf, writeHistory } from './history.js';
import { alternate, figure, millisecondsOf, p95, report } from './measure.js';
import { openSite } from './site.js';

const largest = Number(process.env.FOOTPLATE_BENCH_EVENTS ?? 1_000_000);

const vehicle = (index) => fleet[(index * 131) % fleet.length];
const searches = ({ references }, index) => [
  'aramszedo',
  'err 15',
  'kopogás kerékpár',
  'sosemvolt',
  references[(index * 17) % references.length],
  vehicle(index).slice(5, 11),
  String(1000 + ((index * 31) % 3001)),
];

/** For each read, how many calls make a round, and the route of one. */
const routes = {
  'vehicle status': [300, (_, index) => `/vehicles/${vehicle(index)}`],
  'fleet list': [40, () => '/vehicles'],
  obligations: [60, () => '/obligations?state=open,overdue'],
  search: [
    140,
    (history, index) => `/occurrences?limit=25&q=${encodeURIComponent(searches(history, index)[index % 7])}`,
  ],
  '`knownAt`': [
    300,
    ({ start }, index) => {
      const moment = start + ((Date.now() - start) * ((index * 37) % 300)) / 300;
      return `/vehicles/${vehicle(index)}?knownAt=${new Date(moment).toISOString()}`;
    },
  ],
};

async function railwayOf(place, size, onEventStoreDb) {
  const site = await openSite(place, `reads_${size}${onEventStoreDb ? '_beside' : ''}`, onEventStoreDb);
  const history = await writeHistory(site, size);
  const ms = await millisecondsOf(() => site.run('rebuild'));
  const { pool } = site.installation;
  await pool.query('VACUUM ANALYZE');
  const [{ bytes }] = (await pool.query('SELECT pg_database_size(current_database()) AS bytes')).rows;
  console.error(
    `${figure(history.count)} events take ${figure(bytes / 1e6)} MB, and ${figure(ms / 1000)} s to rebuild.`,
  );
  const server = await site.serve();
  // Until the events are sealed, that work would compete with the reads.
  for (let tries = 0; !(await server.call('/evidence/checkpoint').catch(() => false)); tries++) {
    if (tries === 600) throw new Error('The events were never sealed');
    await pause(1000);
  }
  return { site, history, server };
}

/** Reads in a small log and a large one, reads beside PDFs, and the work that could swell the server. */
export async function reads(place) {
  await readsOn(place, false);
  if (place.eventStoreUrl) await readsOn(place, true);
}

async function readsOn(place, onEventStoreDb) {
  // EventStoreDB takes its events one call at a time, so its larger log is PostgreSQL's smaller one.
  const large = onEventStoreDb ? largest / 10 : largest;
  const small = large / 10;
  const railways = [
    await railwayOf(place, small, onEventStoreDb),
    await railwayOf(place, large, onEventStoreDb),
  ];
  const names = [small, large].map((size) => `at ${figure(size)}${onEventStoreDb ? ' on EventStoreDB' : ''}`);
  for (const [name, [calls, routeOf]] of Object.entries(routes)) {
    const runs = railways.map(({ server, history }, which) => [
      names[which],
      () => p95(calls, (index) => server.call(routeOf(history, index))),
    ]);
    const times = await alternate(Object.fromEntries(runs));
    report(`p95 ms, ${name}`, times, times[names[1]] / times[names[0]], { atMost: 1.5 });
  }
  await clearanceBesideStatus(railways[1].server, names[1]);
  await besidePdfs(railways[0].server);

  const { site, server } = railways[1];
  const heavy = {
    backup: () => site.run('backup', path.join(place.scratch, 'backup'), '--force'),
    'export as XLSX': () => server.call('/exports/occurrences.xlsx'),
    'dossier of a vehicle': () => server.call(`/evidence/dossier?vehicle=${fleet[0]}`),
  };
  for (const [name, work] of Object.entries(heavy)) {
    console.error(`The ${name} ${names[1]} events takes ${figure((await millisecondsOf(work)) / 1000)} s.`);
  }
  for (const { site, server } of railways) await server.stop().then(site.installation.close);
}

/** A hundred trains of two vehicles, each with a fault, against the status of the faulty vehicle. */
async function clearanceBesideStatus(server, name) {
  const trains = Array.from({ length: 100 }, (_, index) => entry(3 * index, fleet[4 + 2 * index]));
  const { id } = await server.json('/shifts', {});
  for (const fault of trains) {
    await server.call(`/shifts/${id}/takeovers`, {
      vehicle: fault.vehicle,
      train: fault.train,
      with: [partnerOf(fault.vehicle)],
    });
    await server.call('/occurrences', fault);
  }
  const reading = (routeOf) => () => p95(300, (index) => server.call(routeOf(trains[index % trains.length])));
  const times = await alternate({
    status: reading(({ vehicle }) => `/vehicles/${vehicle}`),
    'a train’s': reading(({ train }) => `/trains/${train}/clearance`),
    'a driver’s': reading(() => `/shifts/${id}/clearance`),
  });
  const slower = Math.max(times['a train’s'], times['a driver’s']);
  report(`p95 ms, clearance ${name}`, times, slower / times.status, { atMost: 2 });
}

async function besidePdfs(server) {
  const { id } = await server.json('/shifts', {});
  for (let serial = 0; serial < 200; serial++) await server.call('/occurrences', entry(serial, fleet[1]));
  const status = () => p95(600, (index) => server.call(`/vehicles/${fleet[2 + index]}`));
  async function statusBesidePdfs() {
    let measuring = true;
    const fetching = Array.from({ length: 4 }, async () => {
      while (measuring) await server.call(`/shifts/${id}/report.pdf`);
    });
    const [time] = await Promise.all([status().finally(() => (measuring = false)), ...fetching]);
    return time;
  }
  const times = await alternate({ idle: status, 'beside PDFs': statusBesidePdfs });
  report('p95 ms, status beside 4 PDF clients', times, times['beside PDFs'] / times.idle, { atMost: 3 });
}
