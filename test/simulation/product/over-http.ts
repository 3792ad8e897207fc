import { randomUUID } from 'node:crypto';
import { type Answer as HttpAnswer, bodyOf, type Client } from '../../support/client.js';
import { newVehicleNumber, registerVehicle } from '../../support/railway.js';
import type { TestServer } from '../../support/server.js';
import {
  canBeLate,
  type Condition,
  type Desk,
  deskOf,
  desks,
  driverOf,
  iso,
  type Step,
  type Story,
  type Subject,
  vehiclesIn,
} from '../story.js';
import { type Answer, answerOf, conditionOf } from './answer.js';
import { bodyFor, entryInput, reason, typesOldNumber } from './inputs.js';

/** Under the path of what the step is about. */
const routes = {
  findings: 'alarm-findings',
  permit: 'move-permit',
  revocation: 'move-permit/revocation',
  tightening: 'limits',
  'limit-withdrawal': 'limits/withdrawal',
  correction: 'corrections',
  inspection: 'inspections',
  tick: 'completion',
  'duty-reopening': 'reopening',
} as Partial<Record<Step['type'], string>>;

/** One story's drivers and vehicles on a real server. */
export class OverHttp {
  private readonly drivers = new Map<string, Client>();
  /** Each driver's latest by its start. */
  private readonly shifts = new Map<string, { id: string; at: number }>();
  /** Each vehicle's numbers, the oldest first. */
  private readonly numbers = new Map<string, { number: string; since: number }[]>();
  private readonly entries = new Map<string | null, number>();
  /** For each step, the path of what it made. */
  private readonly paths = new Map<number, string>();

  private constructor(private readonly at: Record<Desk, Client>) {}

  static async for(story: Story, server: TestServer): Promise<OverHttp> {
    const clients = await Promise.all(desks.map(async (desk) => [desk, await server.as(desk)]));
    const product = new OverHttp(Object.fromEntries(clients));
    for (const driver of new Set(story.flatMap((step) => driverOf(step) ?? []))) {
      product.drivers.set(driver, await server.newAccount(['driver']));
    }
    for (const vehicle of vehiclesIn(story))
      product.numbers.set(vehicle, [{ number: await registerVehicle(product.at.depot), since: 0 }]);
    return product;
  }

  /** False if it is refused. */
  async deliver(step: Step): Promise<boolean> {
    const { status, body } = await this.send(step);
    if (status >= 500) throw new Error(`Step ${step.id} got ${status}: ${JSON.stringify(body)}`);
    if (status >= 300) return false;
    if (step.type === 'start-shift' && step.at > (this.shifts.get(step.driver)?.at ?? 0))
      this.shifts.set(step.driver, { id: body.id, at: step.at });
    if (step.type === 'renumbering')
      this.numbers.get(step.vehicle)!.push({ number: body.number, since: Date.now() });
    if (step.type === 'inspection')
      this.paths.set(step.id, `/vehicles/${body.number}/inspections/${body.revision}`);
    if (step.type === 'run-end') this.paths.set(step.id, `${trainPath(step.train)}/run-ends/${body.id}`);
    if (step.type === 'takeover' || step.type === 'handback')
      this.paths.set(step.id, `${this.shiftPath(step.driver)}/acts/${body.act}`);
    return true;
  }

  /** Undefined for a driver who has had no shift yet. A vehicle has no clearance of its own. */
  async answer(subject: Subject, query = ''): Promise<Answer | undefined> {
    if ('vehicle' in subject || ('driver' in subject && !this.shifts.has(subject.driver))) return undefined;
    const path = 'train' in subject ? trainPath(subject.train) : this.shiftPath(subject.driver);
    return answerOf(
      bodyOf(await this.at.dispatcher.get(`${path}/clearance${query}`), 200),
      (id) => this.entries.get(id)!,
      (number) => [...this.numbers].find(([, all]) => all.some((one) => one.number === number))![0],
    );
  }

  /** Asked for by its first number. */
  async condition(vehicle: string): Promise<Condition> {
    const status = bodyOf(await this.at.depot.get(`/vehicles/${this.numbers.get(vehicle)![0].number}`), 200);
    return conditionOf(status, status.asOf, (id) => this.entries.get(id)!);
  }

  private shiftPath = (driver: string) => `/shifts/${this.shifts.get(driver)?.id}`;

  private async send(step: Step): Promise<HttpAnswer> {
    const driver = driverOf(step);
    const by = driver ? this.drivers.get(driver)! : this.at[deskOf(step)];
    const shift = this.shiftPath(driver!);
    const numbers = 'vehicle' in step ? this.numbers.get(step.vehicle!) : undefined;
    const first = numbers?.[0].number;
    const vehicle = numbers?.findLast(({ since }) => !canBeLate(step) || since <= step.at)!.number;
    const occurredAt = iso(step.at);
    switch (step.type) {
      case 'start-shift':
        return by.post('/shifts', { occurredAt });
      case 'sign-off':
        return by.post(`${shift}/sign-off`, reason);
      case 'takeover': {
        const { train, newRun } = step;
        const others = step.with?.map((other) => this.numbers.get(other)![0].number);
        return by.post(`${shift}/takeovers`, { vehicle: first, train, with: others, newRun, occurredAt });
      }
      case 'handback':
        return by.post(`${shift}/handbacks`, { vehicle: first, outcome: step.outcome, occurredAt });
      case 'run-end':
        return by.post(`${trainPath(step.train)}/run-end`, { ...reason, occurredAt });
      case 'entry': {
        const id = randomUUID();
        this.entries.set(id, step.id);
        this.paths.set(step.id, `/occurrences/${id}`);
        return by.post('/occurrences', {
          ...entryInput(step),
          id,
          vehicle: typesOldNumber(step) ? first : vehicle,
        });
      }
      case 'top-speed':
        return by.request('PATCH', `/vehicles/${vehicle}`, bodyFor(step, Date.now()));
      case 'renumbering': {
        const { maxSpeedKmh } = bodyOf(await by.get(`/vehicles/${vehicle}`), 200);
        return by.post('/vehicles', { number: newVehicleNumber(), formerNumber: vehicle, maxSpeedKmh });
      }
      default: {
        const about = 'of' in step ? this.paths.get(step.of) : `/vehicles/${vehicle}`;
        const duty = 'duty' in step ? `/obligations/${step.duty}` : '';
        const body = { ...bodyFor(step, Date.now()), ...(step.type === 'findings' && { vehicle }) };
        return by.post(`${about}${duty}/${routes[step.type] ?? step.type}`, body);
      }
    }
  }
}

const trainPath = (train: string) => `/trains/${encodeURIComponent(train)}`;
