import { ownerLabels } from '#rulebook/labels';
import type { Limits } from '#rulebook/limits';
import { shortNumber } from '#rulebook/vehicle-number';
import { joined, styled, type Block, type Content, type Part, type Text } from '../layout/document.js';
import { fitnessOf, limitLines } from './limits.js';
import { labelled, nothing, section, time, trainNumber, words } from './phrases.js';

export interface TimelineRow {
  /** Its line in the dossier's events.jsonl. */
  line: number;
  occurredAt: string;
  recordedAt: string;
  vehicle: string | null;
  train: string | null;
  sentence: Text;
  /** Those that the account held then. */
  roles: readonly string[];
  details: { label: Text; value: Text }[];
  changes: { label: Text; before: Text; after: Text }[];
  /** What the log said of the vehicle just before and just after. */
  status: { before: Limits; after: Limits } | null;
}

const roleLabels: Record<string, Text> = {
  ...ownerLabels,
  detector: { hu: 'Hőnfutásjelző', en: 'Detector' },
  admin: { hu: 'Rendszergazda', en: 'Admin' },
};

const rolesOf = ({ roles }: TimelineRow): Part =>
  styled(
    'small',
    roles.length > 0 &&
      labelled(
        { hu: 'Szerepkör', en: 'Role' },
        joined(
          roles.map((role) => roleLabels[role] ?? role),
          ', ',
        ),
      ),
  );

function statusChange({ status }: TimelineRow): Part[] {
  if (!status) return [nothing];
  const { before, after } = status;
  if (JSON.stringify(before) === JSON.stringify(after)) {
    return [styled('small', labelled({ hu: 'Változatlan', en: 'Unchanged' }, fitnessOf(after)))];
  }
  return [
    styled(
      'small',
      labelled({ hu: 'Előtte', en: 'Before' }, joined([fitnessOf(before), ...limitLines(before)], '; ')),
    ),
    styled('strong', fitnessOf(after)),
    ...limitLines(after).map((line) => styled('digest', joined(['•', line], ' '))),
  ];
}

function row(event: TimelineRow): Content[] {
  const { line, occurredAt, recordedAt, vehicle, train, sentence, details, changes } = event;
  const [happened, recorded] = [time(occurredAt), time(recordedAt)];
  return [
    `${line}.`,
    [
      happened,
      styled(
        'small',
        happened.en !== recorded.en && joined([{ hu: 'Rögzítve:', en: 'Recorded:' }, recorded], '\n'),
      ),
      styled('small', joined([vehicle && shortNumber(vehicle), train && trainNumber(train)])),
    ],
    [
      sentence,
      rolesOf(event),
      ...details.map(({ label, value }) => styled('digest', labelled(label, value))),
      ...changes.map(({ label, before, after }) =>
        styled('digest', labelled(label, joined([before, after], ' → '))),
      ),
    ],
    statusChange(event),
  ];
}

export function timeline(events: TimelineRow[]): Block[] {
  return section(
    { hu: 'Idővonal, a rögzítés sorrendjében', en: 'Timeline, in the order of recording' },
    [
      [{ hu: 'Sor', en: 'Line' }, 8],
      [words.time, 22],
      [{ hu: 'Esemény', en: 'Event' }, 45],
      [{ hu: 'A jármű állapota', en: 'The vehicle’s status' }, 25],
    ],
    events.map(row),
    { hu: 'A feltételeknek egy esemény sem felel meg.', en: 'No event matches.' },
  );
}
