import { useState, type ReactNode } from 'react';
import type { OccurrenceInput } from '#rulebook/occurrence-input';
import { trueTime } from '../api/clock.js';
import { useGet } from '../api/use-get.js';
import { useAccount } from '../session/session.js';
import { t } from '../shell/language.js';
import { Form, Submit } from '../ui/form.js';
import { checkDraft } from './assess-draft.js';
import { inputOf, type Draft } from './draft.js';
import { EntryFields } from './entry-fields.js';
import { useSettings } from './settings.js';
import { knownVehicle, useSettledNumber, vehicleFactsOf } from './known-vehicle.js';

interface Props {
  /** What it starts from: `newDraft(kind, preset)`. */
  draft: Draft;
  /** Gets the body of POST /occurrences, and a key that also serves as its `id`. */
  onSubmit: (input: OccurrenceInput, key: string) => unknown;
  submitLabel?: string;
}

/** A new entry at a desk, where there is a connection. */
export function EntryForm({ draft: initial, onSubmit, submitLabel }: Props): ReactNode {
  const [draft, setDraft] = useState(initial);
  const number = useSettledNumber(draft.vehicle);
  const status = useGet('/vehicles/{number}', number ? { path: { number } } : null).data;
  const circumstances = {
    recordedAt: trueTime(),
    byDriver: useAccount().roles.includes('driver'),
    vehicle: vehicleFactsOf(status),
    settings: useSettings(),
  };
  function submit(key: string): unknown {
    checkDraft(draft, { ...circumstances, recordedAt: trueTime() });
    // As typed, with no time filled in, so that a second try is the very same request.
    return onSubmit(inputOf(draft), key);
  }
  return (
    <Form onSubmit={submit}>
      <EntryFields
        draft={draft}
        onChange={setDraft}
        circumstances={circumstances}
        known={knownVehicle(status)}
      >
        <Submit>{submitLabel ?? t({ hu: 'Rögzítés', en: 'Record' })}</Submit>
      </EntryFields>
    </Form>
  );
}
