import { timeInWords } from '#rulebook/input/time';
import { ownerLabels } from '#rulebook/vocabulary/labels';
import type { Limits } from '#rulebook/vocabulary/limits';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined, type Text, listed } from '#rulebook/wording';
import { type Block, type Content, type Part, styled } from '../layout/document.js';
import texts from '../texts.json' with { type: 'json' };
import { fitnessOf, limitLines, bulleted } from './limits.js';
import { labelled, nothing, trainNumber, words } from './phrases.js';
import { column, section } from '../layout/blocks.js';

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

const roleLabels: Record<string, Text> = { ...ownerLabels, detector: texts.detector, admin: texts.admin };

function rolesOf({ roles }: TimelineRow): Part {
  const labels = roles.map((role) => roleLabels[role] ?? role);
  return styled('small', roles.length > 0 && labelled(texts.role, joined(labels, ', ')));
}

function statusChange({ status }: TimelineRow): Part[] {
  if (!status) return [nothing];
  const { before, after } = status;
  if (JSON.stringify(before) === JSON.stringify(after)) {
    return [styled('small', labelled(texts.unchanged, fitnessOf(after)))];
  }
  return [
    styled('small', labelled(texts.before, listed([fitnessOf(before), ...limitLines(before)]))),
    styled('strong', fitnessOf(after)),
    ...bulleted(limitLines(after)).map((line) => styled('digest', line)),
  ];
}

function row(event: TimelineRow): Content[] {
  const { line, occurredAt, recordedAt, vehicle, train, sentence, details, changes } = event;
  const [happened, recorded] = [timeInWords(occurredAt), timeInWords(recordedAt)];
  return [
    `${line}.`,
    [
      happened,
      styled('small', happened.en !== recorded.en && joined([texts.recorded, recorded], '\n')),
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
    texts.timeline,
    [
      column(texts.line, 8),
      column(words.time, 22),
      column(texts.event, 45),
      column(texts.theVehiclesStatus, 25),
    ],
    events.map(row),
    texts.noEventMatches,
  );
}
