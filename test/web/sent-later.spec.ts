import { bodyOf } from '../support/client.js';
import { entries, minutesFromNow, newVehicleNumber, record } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

const senders = {
  WrittenReportFiled: (driver, id, occurredAt) =>
    driver.post(`/occurrences/${id}/written-report`, { occurredAt }),
  FileAttached: (driver, id, occurredAt) =>
    driver.post(`/occurrences/${id}/attachments?occurredAt=${occurredAt}`, Buffer.from('kép'), {
      'content-type': 'application/octet-stream',
    }),
};

test.each(Object.entries(senders))(
  '%s keeps its own time beside that of its arrival, if it lies between the occurrence and now',
  async (type, send) => {
    const [driver, investigator] = [await server.as('driver'), await server.as('investigator')];
    const { id } = await record(
      driver,
      entries.flat(newVehicleNumber(), 70, { occurredAt: minutesFromNow(-60) }),
    );
    for (const minutes of [-61, 6]) {
      expect(bodyOf(await send(driver, id, minutesFromNow(minutes)), 422).errors).toMatchObject([
        { field: 'occurredAt' },
      ]);
    }

    const [then, sentAt] = [minutesFromNow(-30), minutesFromNow(0)];
    bodyOf(await send(driver, id, then), 200);
    const [, event, ...others] = bodyOf(await investigator.get(`/events?occurrence=${id}`), 200).items;
    expect(others).toEqual([]);
    expect(event).toMatchObject({ type, occurredAt: then });
    expect(event.recordedAt >= sentAt).toBe(true);
  },
);
