import { Column, Entity, type EntityManager, PrimaryColumn } from 'typeorm';
import type { Loss } from '#logbook/loss/losses';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { Vehicle } from '#logbook/vehicle/vehicle';
import type { TrainAct } from '#rulebook/trains/acts';

// Properties bear their columns' names, so that a batch of rows goes to PostgreSQL as one JSON value.

/** The last event that the other tables reflect. It has no row before the first. */
@Entity('projector_checkpoint')
export class CheckpointRow {
  @PrimaryColumn('boolean') id!: true;
  @Column('bigint') position!: string;
  @Column('uuid') event_id!: string;
  /** False from the start of a rebuild until it first reaches the end of the log. */
  @Column('boolean') complete!: boolean;
}

@Entity('vehicles')
export class VehicleRow {
  @PrimaryColumn('text') number!: string;
  /** Its short forms and aliases. */
  @Column('text', { array: true }) keys!: string[];
  /** When it was retired. No hours unfit are counted then. */
  @Column('tstzmultirange') retired!: string;
  @Column('text', { array: true }) former_numbers!: string[];
  @Column('json') state!: Vehicle;
}

export const shiftStates = ['open', 'signed-off', 'abandoned'] as const;

@Entity('shifts')
export class ShiftRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') driver!: string;
  @Column('text') state!: (typeof shiftStates)[number];
  @Column('timestamptz') started_at!: Date;
  /** Its sign-off or the start of the driver's next shift, whichever came first. `shiftEnd` adds the clock. */
  @Column('timestamptz', { nullable: true }) ended_at!: Date | null;
  @Column('timestamptz', { nullable: true }) signed_off_at!: Date | null;
  /** Where in the log it began, and where it ended. */
  @Column('bigint') position!: string;
  @Column('bigint', { nullable: true }) ended_position!: string | null;
}

/** What occurrences are filtered, ordered and counted by. All else is in their states. */
@Entity('occurrences')
export class OccurrenceRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('timestamptz') occurred_at!: string;
  @Column('timestamptz') recorded_at!: string;
  @Column('text') recorded_by!: string;
  /** The vehicle's number today, and the one that the entry names. */
  @Column('text', { nullable: true }) vehicle!: string | null;
  @Column('text', { nullable: true }) named_vehicle!: string | null;
  @Column('text', { nullable: true }) train_key!: string | null;
  @Column('uuid', { nullable: true }) shift_id!: string | null;
  @Column('boolean') late!: boolean;
  @Column('uuid', { nullable: true }) replaces!: string | null;
  @Column('text') kind!: string;
  @Column('text', { nullable: true }) type!: string | null;
  @Column('text', { nullable: true }) mirel_code!: string | null;
  /** The same for two occurrences if one can be a repeat of the other. */
  @Column('text', { nullable: true }) fault!: string | null;
  @Column('text') stage!: string;
  @Column('text') fitness!: string;
  /** Since when the vehicle's other entries decide what this one means: see `looksBackTo`. */
  @Column('timestamptz', { nullable: true }) looks_back_to!: string | null;
  @Column('timestamptz', { nullable: true }) deferred_until!: string | null;
  @Column('timestamptz', { nullable: true }) released_at!: string | null;
  /** When its own limits made its vehicle unfit. */
  @Column('tstzmultirange', { nullable: true }) unfit!: string | null;
  /** While it bound its vehicle, if it is a short circuit. */
  @Column('tstzrange', { nullable: true }) short_circuit!: string | null;
  /** It binds its vehicle, or something is owed on it. */
  @Column('boolean') live!: boolean;
  /** Outside this span it was not live, by any reading of the log. A live one's span ends at infinity. */
  @Column('timestamptz') live_from!: string;
  @Column('timestamptz') live_until!: string;
  /** Its obligations, as `<code>`, and as `<owner>:<state>`. */
  @Column('text', { array: true }) duties!: string[];
  /** When its open obligations fall due, and how many more do when its shift ends. */
  @Column('timestamptz', { array: true }) due_times!: string[];
  @Column('smallint') due_at_sign_off!: number;
  @Column('tsvector') words!: string;
}

@Entity('occurrence_states')
export class OccurrenceStateRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('json') state!: Occurrence;
}

/** What each event concerns. The events themselves stay in the store. */
@Entity('event_index')
export class EventIndexRow {
  @PrimaryColumn('bigint') position!: string;
  @Column('timestamptz') occurred_at!: string;
  @Column('integer') revision!: number;
  @Column('text') stream!: string;
  @Column('text', { nullable: true }) vehicle!: string | null;
  @Column('text', { nullable: true }) train_key!: string | null;
}

/** The times that the log went backwards. It has no row before the first. */
@Entity('losses')
export class LossesRow {
  @PrimaryColumn('boolean') id!: true;
  @Column('json') state!: Loss[];
}

/** Each version of each act on trains. A withdrawal or a correction ends one, so that what was known can be replayed. */
@Entity('train_acts')
export class TrainActRow {
  /** Its `orderOf`. */
  @PrimaryColumn('text') place!: string;
  @PrimaryColumn('bigint') position!: string;
  @Column('text') known_from!: string;
  @Column('text', { nullable: true }) known_until!: string | null;
  /** It became known, or ceased to hold, well after it happened. */
  @Column('boolean') late!: boolean;
  @Column('json') act!: TrainAct;
}

/** A run, vehicle or driver just after each act that looked at it. */
@Entity('train_states')
export class TrainStateRow {
  @PrimaryColumn('text') key!: string;
  @PrimaryColumn('text') place!: string;
  @Column('text') state!: string;
}

/** The last of those. */
@Entity('train_states_now')
export class TrainStateNowRow {
  @PrimaryColumn('text') key!: string;
  /** Empty once every act that touched it is withdrawn. */
  @Column('text') state!: string;
  /** The end of the batch that last changed it. */
  @Column('bigint') position!: string;
  /** Until when a run belongs in the list of trains. */
  @Column('timestamptz', { nullable: true }) listed_until!: string | null;
}

/** The checkpoint stands first: a rebuild locks the tables in this order, and every reader starts with it. */
export const readModels = [
  CheckpointRow,
  VehicleRow,
  ShiftRow,
  OccurrenceRow,
  OccurrenceStateRow,
  EventIndexRow,
  LossesRow,
  TrainActRow,
  TrainStateRow,
  TrainStateNowRow,
];

export async function loadLosses(db: EntityManager): Promise<Loss[]> {
  const [row] = await db.query<LossesRow[]>('SELECT state FROM losses');
  return row?.state ?? [];
}
