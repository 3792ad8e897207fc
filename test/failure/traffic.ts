import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { Client, type Answer } from '../support/client.js';
import { entries, newVehicleNumber } from '../support/railway.js';
import { Dice } from './dice.js';
import type { Binding, Ledger } from './ledger.js';
import type { Site } from './site.js';

const clientCount = 6;
const patienceMs = 180_000;

/** E.1 I 6.3.2.1.1. */
const flats = [
  { lengthMm: 70, maxSpeedKmh: 40 },
  { lengthMm: 110, maxSpeedKmh: 20 },
  { lengthMm: 160, maxSpeedKmh: 5 },
];

export const fleet = Array.from({ length: 8 }, () => newVehicleNumber());
let burnt = 0;

/** Starts the clients. What it returns stops them, once each has had its last command acknowledged. */
export function startTraffic(site: Site, ledger: Ledger, seed: string) {
  let stopping = false;
  const clients = Array.from({ length: clientCount }, async (_, index) => {
    const client = new RetryingClient(site, ledger, new Dice(`${seed} client ${index}`));
    if (index === 0) await client.reportFire();
    do await client.seeFlatThrough();
    while (!stopping);
  });
  return async () => {
    stopping = true;
    await Promise.all(clients);
  };
}

/** Sends each try to any server, as a load balancer would, and repeats a command until it is acknowledged. */
class RetryingClient {
  constructor(
    private readonly site: Site,
    private readonly ledger: Ledger,
    private readonly dice: Dice,
  ) {}

  /** On a vehicle of its own, which then stays unfit. */
  async reportFire() {
    const vehicle = newVehicleNumber(`91551${String(++burnt).padStart(6, '0')}`);
    await this.record({ id: randomUUID(), vehicle, unfit: true }, entries.fire(vehicle));
  }

  async seeFlatThrough() {
    const { lengthMm, maxSpeedKmh } = this.dice.pick(flats);
    const entry = { id: randomUUID(), vehicle: this.dice.pick(fleet), maxSpeedKmh };
    if (!(await this.record(entry, entries.flat(entry.vehicle, lengthMm)))) return;
    const step = (name: string, body: (mark: string) => object) =>
      this.command('depot', `/occurrences/${entry.id}/${name}`, body);

    if (await step('limits', (reason) => ({ limits: { maxSpeedKmh: 3 }, reason }))) {
      this.ledger.binding.set(entry.id, { ...entry, maxSpeedKmh: 3 });
    }
    await this.readStatus(entry.vehicle);
    await step('repair', (work) => ({ work }));
    await this.readFleet();
    this.ledger.binding.delete(entry.id);
    await step('release', (note) => ({ note }));
  }

  private async record(entry: Binding, input: object) {
    const body = (description: string) => ({ ...input, id: entry.id, description });
    if (!(await this.command('driver', '/occurrences', body))) return false;
    this.ledger.binding.set(entry.id, entry);
    await this.readStatus(entry.vehicle);
    return true;
  }

  private async readStatus(vehicle: string) {
    const judge = this.ledger.beginRead((number) => number === vehicle);
    const answer = await this.tryOnce('depot', `/vehicles/${vehicle}`, (client, path) => client.get(path));
    if (answer?.status === 200) judge([answer.body]);
  }

  private async readFleet() {
    const judge = this.ledger.beginRead(() => true);
    const answer = await this.tryOnce('depot', '/vehicles?limit=500', (client, path) => client.get(path));
    if (answer?.status === 200 && !answer.body.next) judge(answer.body.items);
  }

  private async command(role: 'driver' | 'depot', path: string, body: (mark: string) => object) {
    const key = randomUUID();
    const mark = `mark:${key}`;
    const send = (client: Client) => client.post(path, body(mark), { 'idempotency-key': key });
    for (const giveUpAt = Date.now() + patienceMs; Date.now() < giveUpAt; await pause(50)) {
      const answer = await this.tryOnce(role, path, send);
      if (!answer) continue;
      if (answer.status >= 300) return false;
      if (answer.status === 200 && path === '/occurrences') this.ledger.tally.repeatsRecognised++;
      this.ledger.acknowledged.add(mark);
      return true;
    }
    this.ledger.find('wrong-answer', `${path} was not acknowledged in ${patienceMs} ms`);
    return false;
  }

  /** Null if it may be sent again. */
  private async tryOnce(
    role: 'driver' | 'depot',
    path: string,
    send: (client: Client, path: string) => Promise<Answer>,
  ) {
    const client = new Client(this.dice.pick(this.site.nodes).url, this.site.accounts[role].token);
    const answer = await send(client, path).catch(() => null);
    if (!answer) this.ledger.tally.lostAnswers++;
    else if (answer.status === 503 && answer.headers.has('retry-after')) this.ledger.tally.refusals++;
    else {
      const { status, body } = answer;
      if (status >= 300) this.ledger.find('wrong-answer', `${path}: ${status} ${JSON.stringify(body)}`);
      return answer;
    }
    return null;
  }
}
