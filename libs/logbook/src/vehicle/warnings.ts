import { farAhead } from '#rulebook/input/doubtful-times';
import type { Warning } from '#rulebook/takeover';
import { inspectionEndsBefore } from '#rulebook/vehicle-status';
import { fill } from '#rulebook/wording';
import type { Envelope } from '../envelope.js';
import texts from '../texts.json' with { type: 'json' };
import type { VehicleStatus } from './status.js';
import type { Registered, VehicleEvent } from './vehicle.js';

/** What the depot should know of a change of the register that was made all the same. `former` is the old number's entry. */
export function registerWarnings(
  event: Envelope<VehicleEvent>,
  status: VehicleStatus,
  former: Registered | null,
): Warning[] {
  const { inspectionValidUntil, asOf, occurrences } = status;
  const { type, data } = event;
  const warnings: Warning[] = inspectionValidUntil ? farAhead(inspectionValidUntil, asOf) : [];
  if (type === 'InspectionWithdrawn' && !inspectionValidUntil)
    warnings.push({ code: 'no-inspection', text: texts.noInspectionLeft });
  if (!('formerly' in data) || data.formerly === undefined) return warnings;

  if (data.formerly === null && occurrences.length > 0) {
    const references = occurrences.map(({ reference }) => reference).join(', ');
    warnings.push({ code: 'entries-stay', text: fill(texts.entriesStayHere, { references }) });
  }
  if (former?.retired && !status.retired)
    warnings.push({ code: 'former-retired', text: texts.formerWasRetired });
  if (inspectionEndsBefore(former, asOf) && !inspectionEndsBefore(status, asOf)) {
    warnings.push({ code: 'former-lapsed', text: texts.formerHadLapsed });
  }
  return warnings;
}
