import { stateLabels } from '#rulebook/labels';
import { type Cell, folded, shown } from '#spreadsheets/sheet';
import { type Fault, fault } from './cell-readers.js';

export type EntryState = 'open' | 'closed';

const both = ({ hu, en }: { hu: string; en: string }): string[] => [hu, en];

/** "Repaired" and "done" are in neither list: only the depot knows if its log means released by them. */
const knownWords: Record<EntryState, string[]> = {
  open: [
    ...[stateLabels.open, stateLabels.deferred, stateLabels.repaired].flatMap(both),
    ...['nyitva', 'nyílt', 'folyamatban', 'függőben', 'halasztva', 'javítás alatt', 'javításra vár'],
    ...['in progress', 'pending'],
  ],
  closed: [
    ...[stateLabels.closed, stateLabels.withdrawn].flatMap(both),
    ...['lezárva', 'zárt', 'zárva', 'visszavonva', 'üzembe adva', 'released'],
  ],
};

const mostListed = 100;
const keyOf = (word: string): string => folded(word).replace(/\.$/, '');

/** Reads a log's words for a state. One that nobody has explained is refused, never guessed. */
export class StateWords {
  readonly unknown = new Map<string, string>();
  private readonly meanings = new Map<string, EntryState>();

  constructor(explained: Record<string, EntryState> = {}) {
    for (const state of ['closed', 'open'] as const) {
      for (const word of knownWords[state]) this.meanings.set(keyOf(word), state);
    }
    for (const [word, state] of Object.entries(explained)) this.meanings.set(keyOf(word), state);
  }

  read(cell: Cell): EntryState | Fault {
    const word = shown(cell).slice(0, 200);
    const state = this.meanings.get(keyOf(word));
    if (state) return state;
    if (this.unknown.size < mostListed && !this.unknown.has(keyOf(word))) this.unknown.set(keyOf(word), word);
    return fault(
      'Nem derül ki, hogy a jármű visszakerült-e az üzembe. Írja át „nyitott” vagy „lezárt” állapotra, vagy adja meg a szó jelentését (states).',
      'This does not say whether the vehicle went back into service. Write “open” or “closed”, or say which it means with the states option.',
    );
  }
}
