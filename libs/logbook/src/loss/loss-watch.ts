import { delegating, type EventStore, LeaderBehind, type Position } from '#event-store/event-store';
import type { HeadMarks, Mark } from '#event-store/head-marks';
import { Refusal } from '#rulebook/refusal';
import { missingEntriesText, type MissingSpan } from '#rulebook/vocabulary/missing-entries';
import { decode } from '../envelope.js';
import { isOpen, type Loss, losses, lossesStream, type LossEvent, spanOf } from './losses.js';
import { isOnRecord, noticeLoss, spanBefore } from './notice-loss.js';

/** Events seen within this time of each other share a mark. No database is replaced so fast. */
const sharingMs = 500;

export class LogWentBackwards extends Refusal {
  constructor(
    readonly missing: MissingSpan,
    cause?: unknown,
  ) {
    super(503, 'log-went-backwards', missingEntriesText(missing), {
      members: { missing },
      retryAfterSeconds: 10,
    });
    this.cause = cause;
  }
}

/**
 * Notices a log that has gone backwards, as after a failover to a standby that lagged. It marks, outside the
 * database, the last event that was acknowledged or read, and gives up a mark only for a later one in the same history.
 */
export class LossWatch {
  /** The store to use. It marks an event before its append resolves. */
  readonly store: EventStore;
  /** As last read from the log. */
  private recorded: Loss[] = [];
  private recordedUpTo: Position = 0n;
  /** Answers can overtake each other. */
  private readonly readings = { begun: 0, latest: 0 };
  /** A loss that could not be put on record. */
  private unrecorded: MissingSpan | null = null;
  /** The latest stands last. */
  private marks: Mark[] = [];
  private sharingUntil = 0;
  private running: Promise<unknown> = Promise.resolve();
  private next?: Promise<void>;

  constructor(
    private readonly bare: EventStore,
    private readonly kept: HeadMarks,
    /** False for a command that only reads, perhaps a copy: it then changes neither the log nor the marks. */
    private readonly records: boolean,
  ) {
    this.adoptKept();
    this.store = records ? this.marking(bare) : bare;
  }

  /** What may be missing, as last found. */
  get missing(): MissingSpan | null {
    return spanOf([...this.recorded.filter(isOpen), ...(this.unrecorded ? [this.unrecorded] : [])]);
  }

  /** Every loss on record, as last read. */
  get known(): Loss[] {
    return this.recorded;
  }

  /** Why the marks live only as long as this process. */
  get trouble(): Error | null {
    return this.kept.trouble;
  }

  /**
   * Makes sure that the log has lost nothing, or else says so itself. Gives the position up to which a reader must
   * have read to know that. `reached` is the last event that the reader has; if it bears the mark, nothing is asked.
   */
  async confirm(reached?: string): Promise<Position> {
    const [only, another] = this.marks;
    if (another || only?.eventId !== reached) await this.check();
    return this.recordedUpTo;
  }

  /** Every loss, as of now. Also takes up what other processes have appended and marked. */
  async losses(): Promise<Loss[]> {
    this.adoptKept();
    await this.check();
    if (this.records) {
      const head = await this.bare.head();
      const [last] = this.isNew(head) ? await this.bare.readBackwards(null, 1) : [];
      if (last && this.isNew(last.position)) this.mark(last.position, last.id);
    }
    return this.readLosses();
  }

  /** Makes the marks outlast a power cut. Until then they outlive only the process. */
  sync(): Promise<void> {
    return this.kept.sync();
  }

  private marking(store: EventStore): EventStore {
    return {
      ...delegating(store),
      append: async (event) => {
        const landed = await store.append(event);
        if (landed) this.mark(landed.position, landed.id, landed.previousId);
        return landed;
      },
      // A repeated command is acknowledged from what its stream holds.
      readStream: async (stream, fromRevision) => {
        const events = await store.readStream(stream, fromRevision);
        const last = events.at(-1);
        if (last && this.isNew(last.position)) this.mark(last.position, last.id);
        return events;
      },
    };
  }

  private isNew(position: Position | null): boolean {
    return position !== null && this.marks.every((mark) => mark.position < position);
  }

  private mark(position: Position, eventId: string, previousId?: string): void {
    const [latest, seenAt] = [this.marks.at(-1), Date.now()];
    if (latest?.eventId === eventId) return;
    const follows = latest !== undefined && latest.eventId === previousId;
    const shares = !follows && seenAt < this.sharingUntil;
    if (shares && position < latest!.position) return;
    const replaces = follows || (shares && position > latest!.position);
    if (!replaces) this.sharingUntil = seenAt + sharingMs;
    const mark = { position, eventId, seenAt };
    this.kept.keep(mark, replaces ? this.marks.pop() : undefined);
    this.marks.push(mark);
  }

  private adoptKept(): void {
    const isKnown = ({ eventId, seenAt }: Mark): boolean =>
      this.marks.some((mark) => mark.eventId === eventId && mark.seenAt === seenAt);
    this.marks.unshift(...this.kept.list().filter((mark) => !isKnown(mark)));
  }

  /** Resolves after a round that began after the call. Callers share it. */
  private check(): Promise<void> {
    return (this.next ??= this.running.then(() => {
      this.next = undefined;
      const round = this.round();
      this.running = round.catch(() => undefined);
      return round;
    }));
  }

  private async round(): Promise<void> {
    const checked = [...this.marks];
    this.sharingUntil = 0;
    const lost = await this.notHeld(checked);
    for (const mark of lost) await this.account(mark);
    this.unrecorded = null;
    if (!this.records) return;

    // One history holds all the others, so the last stands for them. Processes that share the marks choose alike.
    const held = checked.filter((mark) => !lost.includes(mark));
    const last = held
      .sort((one, other) => Number(one.position - other.position) || one.seenAt - other.seenAt)
      .at(-1);
    const spent = checked.filter((mark) => mark !== last);
    this.marks = this.marks.filter((mark) => !spent.includes(mark));
    for (const mark of spent) this.kept.forget(mark);
  }

  private async notHeld(marks: Mark[]): Promise<Mark[]> {
    const held = await Promise.all(
      marks.map(({ position, eventId }) =>
        this.bare.holds(position, eventId).catch((error: Error) => {
          if (error.cause instanceof LeaderBehind) return false;
          throw error;
        }),
      ),
    );
    return marks.filter((_, place) => !held[place]);
  }

  /** Rejects with `LogWentBackwards` unless the log afterwards tells of the loss. */
  private async account(lost: Mark): Promise<void> {
    const span = await spanBefore(this.bare, lost);
    if (isOnRecord(await this.readLosses(), lost, span)) return;
    this.unrecorded ??= span;
    if (!this.records) throw new LogWentBackwards(span);
    try {
      // A deposed leader lags too, but cannot write.
      await this.bare.probeWrite();
      if ((await this.notHeld([lost])).length > 0) await noticeLoss(this.store, lost, span);
    } catch (error) {
      throw new LogWentBackwards(this.unrecorded, error);
    }
    await this.readLosses();
  }

  private async readLosses(): Promise<Loss[]> {
    const reading = ++this.readings.begun;
    const events = await this.store.readStream(lossesStream);
    const all = events.map((stored) => decode<LossEvent>(stored)).reduce(losses.evolve, []);
    if (reading < this.readings.latest) return this.recorded;
    [this.readings.latest, this.recorded, this.recordedUpTo] = [reading, all, events.at(-1)?.position ?? 0n];
    return all;
  }
}
