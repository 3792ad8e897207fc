import { stateLabels } from '#rulebook/vocabulary/labels';
import { type Cell, folded, shown } from '#spreadsheets/sheet';
import { Fault } from './cell-readers.js';
import texts from './texts.json' with { type: 'json' };

export type EntryState = 'open' | 'closed';

/** "Repaired" and "done" are in neither list: only the depot knows if its log means released by them. */
const knownWords: Record<EntryState, string[]> = {
  open: [
    ...[stateLabels.open, stateLabels.deferred, stateLabels.repaired].flatMap((label) =>
      Object.values(label),
    ),
    ...['nyitva', 'nyílt', 'folyamatban', 'függőben', 'halasztva', 'javítás alatt', 'javításra vár'],
    ...['in progress', 'pending'],
  ],
  closed: [
    ...[stateLabels.closed, stateLabels.withdrawn].flatMap((label) => Object.values(label)),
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
    return new Fault(texts.unknownState);
  }
}
