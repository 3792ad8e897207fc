import { type Deed, type Kind, minute, type Story } from './story.js';

// One day with each way in which a test settles a duty or must not, and with half of the extinguishers.

const start = Date.parse('2026-06-08T06:00:00.000Z');
export const everyTest: Story = [];

function tell(deed: Deed): number {
  const id = everyTest.length;
  everyTest.push({ ...deed, id, at: start + id * minute });
  return id;
}

export const anna = { driver: 'Anna', vehicle: 'loco-1', train: '700' };
const bela = { driver: 'Béla', vehicle: 'loco-2', train: '900' };
const enter = (kind: Kind, by = anna) => tell({ type: 'entry', kind, ...by });
const withdraw = (of: number) => tell({ type: 'withdrawal', of, desk: 'depot' });

for (const crew of [anna, bela]) {
  tell({ type: 'start-shift', driver: crew.driver });
  tell({ type: 'takeover', ...crew, with: [] });
}

enter('failed-v');
enter('k-due');
enter('passed-e');
enter('passed-s');
enter('passed-t', bela);
enter('passed-t', { ...bela, train: anna.train });
withdraw(enter('passed-t'));
tell({ type: 'correction', of: enter('passed-t'), kind: 'failed-t' });

// The test arrives before the duty that it settles, and the next duty before a test that was made earlier.
everyTest[enter('too-little-braking', bela)].late = 1.5 * minute;
enter('enough-braking', bela);
everyTest[enter('passed-k', bela)].late = 1.5 * minute;
enter('hauled-dead', bela);

enter('extinguishers', bela);
const inspect = () => tell({ type: 'inspection', vehicle: bela.vehicle, hours: 30 });
const inspection = inspect();
tell({ type: 'takeover', ...bela, with: [] });
withdraw(inspection);
inspect();
tell({ type: 'takeover', ...bela, with: [] });

// Left for the way out.
enter('company-stop');
