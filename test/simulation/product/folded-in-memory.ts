import {
  type ActVersion,
  netChanges,
  versionsOfEntry,
  versionsOfRunEnd,
  versionsOfShift,
  versionsOfVehicle,
} from '#projections/trains/act-versions';
import { type ActChange, type FoldedTrains, Refold, type StateAfter } from '#projections/trains/refold';
import { orderAfter, type TrainAct } from '#rulebook/trains/acts';
import type { Appended } from './streams-in-memory.js';

const byCategory = {
  occurrence: versionsOfEntry,
  shift: versionsOfShift,
  train: versionsOfRunEnd,
  vehicle: versionsOfVehicle,
} as Record<string, (step: never, before: never, after: never) => ActVersion[]>;

/** What an event does to trains. */
export const versionsOf = ({ category, id, event, before, after }: Appended): ActVersion[] =>
  byCategory[category]({ id, event, position: 0n } as never, before as never, after as never);

/** Stands in for the three tables of the fold, and for nothing else. */
export class FoldedInMemory implements FoldedTrains {
  readonly now: Record<string, string> = {};
  readonly changedKeys: string[] = [];
  private readonly rows = new Map<string, StateAfter[]>();
  private readonly standing = new Map<string, TrainAct | null>();
  private readonly versions: ActVersion[] = [];

  copy(): FoldedInMemory {
    const { now, rows, standing, versions } = this;
    return Object.assign(new FoldedInMemory(), {
      ...{ now: { ...now }, standing: new Map(standing), versions: [...versions] },
      rows: new Map([...rows].map(([key, states]) => [key, [...states]])),
    });
  }

  async states(wanted: { key: string; from: string }[], upTo: string) {
    return wanted.flatMap(({ key, from }) => {
      const rows = this.rows.get(key) ?? [];
      const last = rows.findLastIndex(({ place }) => place < from);
      return rows.filter(({ place }, index) => index === last || (index > last && place < upTo));
    });
  }

  async acts(places: string[]) {
    const all = [...this.rows];
    return places.map((place) => ({
      place,
      act: this.standing.get(place) ?? null,
      keys: all.filter(([, rows]) => rows.some((row) => row.place === place)).map(([key]) => key),
    }));
  }

  async project(versions: ActVersion[]): Promise<void> {
    if (versions.length === 0) return;
    const refold = new Refold(this);
    await refold.apply(netChanges(versions));
    this.versions.push(...versions);
    for (const { place, act } of versions) this.standing.set(place, act);
    for (const row of refold.changed.values()) {
      const rows = this.rows.get(row.key) ?? [];
      const index = rows.findLastIndex(({ place }) => place < row.place) + 1;
      rows.splice(index, rows[index]?.place === row.place ? 1 : 0, ...(row.state ? [row] : []));
      this.rows.set(row.key, rows);
      this.changedKeys.push(row.key);
      this.now[row.key] = refold.latest(row.key);
    }
  }

  /** What must be put back to get the acts as they were known then. */
  changesBackTo(knownAt: string): ActChange[] {
    const since = this.versions.filter(
      ({ place, knownFrom }) => knownFrom > knownAt && place < orderAfter(knownAt),
    );
    return [...new Set(since.map(({ place }) => place))].map((place) => ({
      place,
      act: this.versions.findLast((one) => one.place === place && one.knownFrom <= knownAt)?.act ?? null,
    }));
  }
}
