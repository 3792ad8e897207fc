import { randomUUID } from 'node:crypto';
import { type Answer as HttpAnswer, bodyOf, type Client } from '../../support/client.js';
import { registerVehicle } from '../../support/railway.js';
import type { TestServer } from '../../support/server.js';
import { driverOf, iso, type Step, type Story, type Subject } from '../story.js';
import { type Answer, answerOf } from './answer.js';
import { entryInput, findingsInput, permitInput, reason, tickInput } from './inputs.js';

/** One story's drivers and vehicles on a real server. */
export class OverHttp {
  private readonly drivers = new Map<string, Client>();
  private readonly shifts = new Map<string, string>();
  private readonly numbers = new Map<string, string>();
  private readonly entries = new Map<string | null, number>();
  /** For each step, the path of what it made. */
  private readonly paths = new Map<number, string>();

  private constructor(private readonly desk: Client) {}

  static async for(story: Story, server: TestServer): Promise<OverHttp> {
    const product = new OverHttp(await server.as('dispatcher', 'depot'));
    for (const driver of new Set(story.flatMap((step) => driverOf(step) ?? []))) {
      product.drivers.set(driver, await server.newAccount(['driver']));
    }
    const named = story.flatMap((step) => [
      'vehicle' in step && step.vehicle,
      ...(('with' in step && step.with) || []),
    ]);
    for (const vehicle of new Set(named)) {
      if (vehicle) product.numbers.set(vehicle, await registerVehicle(product.desk));
    }
    return product;
  }

  /** False if it is refused. */
  async deliver(step: Step): Promise<boolean> {
    const { status, body } = await this.send(step);
    if (status >= 500) throw new Error(`Step ${step.id} got ${status}: ${JSON.stringify(body)}`);
    if (status >= 300) return false;
    if (step.type === 'start-shift') this.shifts.set(step.driver, body.id);
    if (step.type === 'run-end') this.paths.set(step.id, `${trainPath(step.train)}/run-ends/${body.id}`);
    if (step.type === 'takeover' || step.type === 'handback') {
      this.paths.set(step.id, `/shifts/${this.shifts.get(step.driver)}/acts/${body.act}`);
    }
    return true;
  }

  /** Undefined for a driver who has had no shift yet. */
  async answer(subject: Subject, query = ''): Promise<Answer | undefined> {
    if ('driver' in subject && !this.shifts.has(subject.driver)) return undefined;
    const path = 'train' in subject ? trainPath(subject.train) : `/shifts/${this.shifts.get(subject.driver)}`;
    return answerOf(
      bodyOf(await this.desk.get(`${path}/clearance${query}`), 200),
      (id) => this.entries.get(id)!,
      (number) => [...this.numbers].find(([, full]) => full === number)![0],
    );
  }

  private async send(step: Step): Promise<HttpAnswer> {
    const driver = driverOf(step);
    const by = driver ? this.drivers.get(driver)! : this.desk;
    const shift = `/shifts/${this.shifts.get(driver!)}`;
    const about = 'of' in step ? this.paths.get(step.of) : undefined;
    const vehicle = 'vehicle' in step ? this.numbers.get(step.vehicle!) : undefined;
    const occurredAt = iso(step.at);
    switch (step.type) {
      case 'start-shift':
        return by.post('/shifts', { occurredAt });
      case 'sign-off':
        return by.post(`${shift}/sign-off`, reason);
      case 'takeover': {
        const others = step.with?.map((other) => this.numbers.get(other));
        return by.post(`${shift}/takeovers`, {
          vehicle,
          train: step.train,
          with: others,
          newRun: step.newRun,
          occurredAt,
        });
      }
      case 'handback':
        return by.post(`${shift}/handbacks`, { vehicle, outcome: step.outcome, occurredAt });
      case 'run-end':
        return by.post(`${trainPath(step.train)}/run-end`, { ...reason, occurredAt });
      case 'entry': {
        const id = randomUUID();
        this.entries.set(id, step.id);
        this.paths.set(step.id, `/occurrences/${id}`);
        return by.post('/occurrences', { ...entryInput(step), id, vehicle });
      }
      case 'tick':
        return by.post(`${about}/obligations/${step.duty}/completion`, tickInput(step));
      case 'findings':
        return by.post(`${about}/alarm-findings`, { ...findingsInput(step), vehicle });
      case 'permit':
        return by.post(`${about}/move-permit`, permitInput(step, Date.now()));
      case 'release':
        await by.post(`${about}/repair`, { work: 'Mended.' });
        return by.post(`${about}/release`);
      case 'withdrawal':
        return by.post(`${about}/withdrawal`, reason);
    }
  }
}

const trainPath = (train: string) => `/trains/${encodeURIComponent(train)}`;
