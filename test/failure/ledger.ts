/** An acknowledged entry, and the least that it must do to its vehicle. */
export interface Binding {
  id: string;
  vehicle: string;
  maxSpeedKmh?: number;
  unfit?: true;
}

interface Status {
  number: string;
  limits: { fitness: string; maxSpeedKmh: number | null };
  occurrences: { id: string }[];
}

export interface Finding {
  kind: 'lost' | 'doubled' | 'read-too-safe' | 'wrong-answer' | 'read-models-differ' | 'verify-failed';
  detail: string;
}

/** What the clients were told, kept apart from the system under test. */
export class Ledger {
  /** Each command carries a mark of its own in its text. */
  readonly acknowledged = new Set<string>();
  readonly findings: Finding[] = [];
  readonly tally = { reads: 0, refusals: 0, lostAnswers: 0, repeatsRecognised: 0 };
  /** An entry leaves before its release is sent, because that may land unacknowledged. */
  readonly binding = new Map<string, Binding>();

  find(kind: Finding['kind'], detail: string) {
    this.findings.push({ kind, detail });
  }

  /** Call before a read is sent. What it returns judges the answer against all that had been acknowledged by then. */
  beginRead(concerns: (vehicle: string) => boolean) {
    const before = [...this.binding.values()].filter(({ vehicle }) => concerns(vehicle));
    return (statuses: Status[]) => {
      this.tally.reads++;
      for (const entry of before.filter(({ id }) => this.binding.has(id))) {
        const status = statuses.find(({ number }) => number === entry.vehicle);
        if (status && obeys(status, entry)) continue;
        this.find('read-too-safe', `${JSON.stringify(entry)} read as ${JSON.stringify(status?.limits)}`);
      }
    };
  }
}

const obeys = ({ limits, occurrences }: Status, { id, unfit, maxSpeedKmh = Infinity }: Binding) =>
  occurrences.some((listed) => listed.id === id) &&
  (limits.fitness === 'unfit' ||
    (!unfit && limits.fitness === 'restricted' && (limits.maxSpeedKmh ?? Infinity) <= maxSpeedKmh));
