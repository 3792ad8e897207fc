import type pg from 'pg';
import { inTransaction, type Sql } from '#database/transaction';
import type { EventStore, Position, StoredEvent } from '#event-store/event-store';
import { decode, type Envelope, type LogEvent, splitStream } from '#logbook/envelope';
import type { AnyEvent } from '#logbook/events';
import { fold, type StreamKind } from '#logbook/logbook';
import type { LossWatch } from '#logbook/loss/loss-watch';
import { occurrences } from '#logbook/occurrence/evolve';
import { vehicles } from '#logbook/vehicle/vehicle';
import { minutesAfter } from '#rulebook/input/time';
import {
  entryNotifications,
  idOf,
  lossNotification,
  type Notification,
  notifiedWithinMs,
} from './notification.js';
import type { Outbox } from './outbox.js';
import { moveCursor, readCursor, type WatchCursor } from './watch-cursor.js';
import { WatchedFleet } from './watched-fleet.js';

const batchEvents = 250;
/** A batch is cut short after this long, for the database ends a transaction that idles. */
const batchMs = 1000;
const lock = "hashtext('footplate: watching the log')";

/** What one event does to one vehicle. */
interface Step {
  event: Envelope<AnyEvent>;
  silent: boolean;
  notifications: Notification[];
  vehicle: string | null;
  occurrenceId: string | null;
  apply?(fleet: WatchedFleet): void;
}

/** Follows the store, and commits the notifications that a batch of events causes with its cursor. */
export class LogWatcher {
  constructor(
    private readonly pool: pg.Pool,
    private readonly store: EventStore,
    private readonly lossWatch: LossWatch,
    private readonly outbox: Outbox,
  ) {}

  /** Fixes the point from which on things are told, unless an earlier start has. */
  begin(): Promise<WatchCursor> {
    return inTransaction(this.pool, async (sql) => {
      await sql.query(`SELECT pg_advisory_xact_lock(${lock})`);
      return readCursor(sql, this.store);
    });
  }

  /** Reads one batch, unless another server is doing so. Gives whether there may be more. */
  step(): Promise<boolean> {
    return inTransaction(this.pool, async (sql) => {
      const { rows } = await sql.query<{ got: boolean }>(`SELECT pg_try_advisory_xact_lock(${lock}) AS got`);
      if (!rows[0]!.got) return false;
      const now = new Date().toISOString();
      const { position, silentUntil, startedAt } = await readCursor(sql, this.store);
      const head = (await this.store.head()) ?? -1n;
      const events = head > (position ?? -1n) ? await this.store.readAll(position, batchEvents) : [];
      const losses = await this.lossWatch.losses();
      const fleet = new WatchedFleet(sql, losses);
      const told = await this.readEvents(sql, fleet, events, silentUntil);
      // The clock is read only once the log is, or a renewed inspection could be told as lapsed.
      const caughtUp = (events[told.count - 1]?.position ?? head) >= head;
      await fleet.save();
      const lapses = caughtUp ? await lapsedInspections(new WatchedFleet(sql, losses), now, startedAt) : [];
      await this.outbox.add(sql, [...told.notifications, ...lapses]);
      return !caughtUp;
    });
  }

  private async readEvents(
    sql: Sql,
    fleet: WatchedFleet,
    events: StoredEvent[],
    silentUntil: Position | null,
  ): Promise<{ count: number; notifications: Notification[] }> {
    const stopAt = Date.now() + batchMs;
    const steps: Step[] = [];
    let count = 0;
    for (const stored of events) {
      const isHistory = silentUntil !== null && stored.position <= silentUntil;
      const step = await this.stepOf(decode<AnyEvent>(stored), isHistory);
      if (step) steps.push(step);
      count++;
      if (Date.now() > stopAt) break;
    }
    if (count > 0) await moveCursor(sql, events[count - 1]!);

    await fleet.load(steps.flatMap(({ vehicle }) => vehicle ?? []));
    const notifications: Notification[] = [];
    for (const step of steps) {
      if (!step.silent) notifications.push(...step.notifications);
      if (step.vehicle)
        notifications.push(...(await fitnessChanges(fleet, fleet.currentNumber(step.vehicle), step)));
      if (step.event.type === 'LossAccepted')
        notifications.push(...(await changesAfterLoss(fleet, step.event.data.from, step)));
    }
    return { count, notifications };
  }

  private async stepOf(event: Envelope<AnyEvent>, isHistory: boolean): Promise<Step | null> {
    const imported = event.type === 'EntryImported' || 'imported' in event.data;
    const isOld = Date.parse(event.recordedAt) < Date.now() - notifiedWithinMs;
    const silent = isHistory || imported || isOld;
    const [category, id] = splitStream(event.stream);
    if (category === vehicles.category) {
      const [, entry] = await this.around(vehicles, event);
      const apply = (fleet: WatchedFleet): void => fleet.register(entry);
      return { event, silent, notifications: [], vehicle: id, occurrenceId: null, apply };
    }
    if (event.type === 'LossNoticed' || event.type === 'LossAccepted') {
      // A cursor that was lost with the events starts afresh, and would take even this for history.
      return {
        event,
        silent: isOld,
        notifications: [lossNotification(event)],
        vehicle: null,
        occurrenceId: null,
      };
    }
    if (category !== occurrences.category) return null;
    const [before, after] = await this.around(occurrences, event);
    const notifications = entryNotifications(before, after, event.id, event.recordedAt);
    const apply = (fleet: WatchedFleet): void => fleet.bind(after.vehicle!, after);
    return { event, silent, notifications, vehicle: after.vehicle, occurrenceId: id, apply };
  }

  /** The stream's state just before the event, and just after. */
  private async around<State, Event extends LogEvent>(
    kind: StreamKind<State, Event>,
    event: Envelope,
  ): Promise<[State | null, State]> {
    const stream = event.revision === 0 ? [] : await this.store.readStream(event.stream);
    const earlier = stream.slice(0, event.revision).map((stored) => decode<Event>(stored));
    const before = fold(kind, earlier);
    return [before, kind.evolve(before, event as Envelope<Event>)];
  }
}

async function fitnessChanges(fleet: WatchedFleet, vehicle: string, step: Step): Promise<Notification[]> {
  const { event, silent, occurrenceId } = step;
  const isNew = fleet.isNew(vehicle);
  if (silent) {
    step.apply?.(fleet);
    // An imported entry leaves the vehicle's clock alone, so as not to swallow a lapse that is yet to be told.
    if (isNew || !occurrenceId) fleet.advance(vehicle, event.recordedAt);
    return [];
  }
  const previous = (await fleet.limits(vehicle)).fitness;
  step.apply?.(fleet);
  fleet.advance(vehicle, event.recordedAt);
  const limits = await fleet.limits(vehicle);
  if (limits.fitness === previous || (isNew && limits.fitness === 'fit')) return [];
  const type = 'vehicle.fitness_changed';
  const data = { vehicle, previous, fitness: limits.fitness, limits, cause: event.type, occurrenceId };
  return [{ id: idOf(type, event.id), type, timestamp: event.recordedAt, data }];
}

/** Only the vehicles that changed meanwhile were told as `unknown`. A loss does not send the whole fleet. */
async function changesAfterLoss(
  fleet: WatchedFleet,
  from: string | null,
  step: Step,
): Promise<Notification[]> {
  const vehicles = await fleet.lookedAtSince(from);
  await fleet.load(vehicles);
  const notifications: Notification[] = [];
  for (const vehicle of vehicles) {
    const event = { ...step.event, id: `${step.event.id} ${vehicle}` };
    notifications.push(...(await fitnessChanges(fleet, vehicle, { ...step, event })));
  }
  return notifications;
}

async function lapsedInspections(
  fleet: WatchedFleet,
  now: string,
  startedAt: string,
): Promise<Notification[]> {
  const lapsed = await fleet.lapsedBy(now);
  await fleet.load(lapsed.map(({ number }) => number));
  const since = [startedAt, minutesAfter(now, -notifiedWithinMs / 60_000)];
  const notifications: Notification[] = [];
  for (const { number: vehicle, lapsedAt } of lapsed) {
    const previous = (await fleet.limits(vehicle)).fitness;
    fleet.advance(vehicle, now);
    const limits = await fleet.limits(vehicle);
    if (limits.fitness === previous || since.some((start) => lapsedAt < start)) continue;
    if (fleet.currentNumber(vehicle) !== vehicle) continue;
    const type = 'vehicle.fitness_changed';
    const cause = 'InspectionLapsed';
    const data = { vehicle, previous, fitness: limits.fitness, limits, cause, occurrenceId: null };
    notifications.push({ id: idOf(type, `${vehicle} ${lapsedAt}`), type, timestamp: lapsedAt, data });
  }
  await fleet.save();
  return notifications;
}
