import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { bodyOf } from '../support/client.js';
import { runCommand, scratchFolder } from '../support/command.js';
import { createDatabase } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';

import { rawAppender } from '../support/raw-events.js';
import { startServer, type TestServer } from '../support/server.js';
import { hoursAgo } from './train-yard.js';

let server: TestServer;
let investigator, driver;
beforeAll(async () => {
  const env = { DATABASE_URL: await createDatabase(), FOOTPLATE_DATA_DIR: scratchFolder() };
  const backup = path.join(__dirname, '../promises/0.1.0/made-up-railway.backup');
  expect(await runCommand(['restore', backup], env)).toMatchObject({ status: 0 });
  server = await startServer({ env });
  [investigator, driver] = await Promise.all(
    ['investigator', 'driver'].map((name) => server.signIn(name, 'footplate-demo')),
  );
});
afterAll(() => server.stop());

async function takeOver(vehicle: string, train: string) {
  const { id } = bodyOf(await driver.post('/shifts'), 201);
  return bodyOf(await driver.post(`/shifts/${id}/takeovers`, { vehicle, train }), 201).clearance;
}

/** The backup's passenger alarm as 0.1.0 recorded it, on another vehicle and train, with nothing ticked. */
async function untickedAlarmSignal(vehicle: string, train: string, hours: number) {
  const events = await everyItem(investigator, '/events');
  const { data, actor } = events.find(({ data }) => data.facts?.type === 'passenger-alarm');
  expect(data.assessment.obligations).toContainEqual(expect.objectContaining({ due: 'before-moving' }));
  const id = randomUUID();
  const copy = { ...data, id, reference: `FP-OLD-${train}`, vehicle, train };
  await rawAppender(server.env.DATABASE_URL!, actor)(
    `occurrence-${id}`,
    0,
    'OccurrenceRecorded',
    copy,
    hoursAgo(hours),
  );
  await eventually(async () => bodyOf(await investigator.get(`/occurrences/${id}`), 200));
}

test('a short reference that release 0.1.0 gave still finds its entry', async () => {
  const [{ id, reference }] = await everyItem(investigator, '/occurrences?kind=fire');
  expect(reference).toMatch(/^\d{6}-\d{4}$/);
  expect(await everyItem(investigator, `/occurrences?q=${reference}`)).toMatchObject([{ id }]);
});

test('of all that release 0.1.0 left open, only the alarm holds a train, however its number is typed', async () => {
  const trains = await everyItem(investigator, '/trains');
  expect(trains.filter(({ verdict }) => verdict === 'stop')).toMatchObject([{ train: '45301' }]);
  expect(await takeOver('431 001', '45 301.')).toMatchObject({
    verdict: 'stop',
    causes: expect.arrayContaining([expect.objectContaining({ binds: 'alarm' })]),
  });
});

test('a tick that was forgotten two days before the upgrade stops neither the vehicle nor the number', async () => {
  await untickedAlarmSignal('915504310029', '5100', 48);
  expect(await takeOver('431 002', '5100')).toMatchObject({ verdict: 'clear' });
});

test('one that is owed from an hour before it still stops the train', async () => {
  await untickedAlarmSignal('915504310052', '5102', 1);
  expect(await takeOver('431 005', '5102')).toMatchObject({ verdict: 'stop' });
});

test('its vehicles keep their limits, and a reach from an earlier day is spent', async () => {
  expect(await takeOver('431 006', '5104')).toMatchObject({
    verdict: 'limited',
    maxSpeedKmh: 20,
    to: 'depot',
  });
  expect(await takeOver('470 003', '9406')).toMatchObject({
    verdict: 'stop',
    causes: expect.arrayContaining([expect.objectContaining({ spent: true, to: 'nowhere' })]),
  });
});
