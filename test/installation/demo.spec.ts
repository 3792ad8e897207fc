import { webhookListener } from '../notifications/listeners.js';
import { scratchFolder } from '../support/command.js';
import { everyItem } from '../support/every-item.js';
import { startServer } from '../support/server.js';

const distinct = (values: string[]) => [...new Set(values)].sort();

test('the demo shows each kind and each state, says that it is made up, alarms nobody, and is filled once', async () => {
  const hook = await webhookListener('control');
  const settings = { notifications: { webhooks: [hook.settings] } };
  const options = { env: { FOOTPLATE_DATA_DIR: scratchFolder() }, args: ['--demo'], settings };
  const counts = [];
  while (counts.length < 2) {
    const server = await startServer(options);
    try {
      const investigator = await server.signIn('investigator', 'footplate-demo');
      const [vehicles, occurrences] = await Promise.all(
        ['/vehicles', '/occurrences'].map((list) => everyItem(investigator, list)),
      );
      expect(server.output.stdout).toContain('made up');
      expect(vehicles).toHaveLength(30);
      expect(distinct(vehicles.map(({ limits }) => limits.fitness))).toEqual(['fit', 'restricted', 'unfit']);
      expect(distinct(occurrences.map(({ state }) => state))).toEqual([
        'closed',
        'deferred',
        'open',
        'repaired',
        'withdrawn',
      ]);
      expect(distinct(occurrences.map(({ kind }) => kind))).toEqual([
        ...['defect', 'emergency-brake', 'fire', 'hot-box-alarm', 'incident', 'isolation', 'lineside-fault'],
        ...['log-entry', 'overhead-fault'],
      ]);
      counts.push((await everyItem(investigator, '/events')).length);
    } finally {
      await server.stop();
    }
  }
  expect(counts[1]).toBe(counts[0]);
  expect(hook.calls).toEqual([]);
});
