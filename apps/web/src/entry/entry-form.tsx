import { type ReactNode, useState } from 'react';
import { vehicleFactsOf } from '#rulebook/assess';
import type { OccurrenceInput } from '#rulebook/vocabulary/occurrence-input';
import { trueTime } from '../api/clock.js';
import { useAccount } from '../api/session.js';
import { useGet } from '../api/use-get.js';
import { t } from '../state/language.js';
import { Form, Submit } from '../ui/form.js';
import { checkDraft, previewOf } from './assess-draft.js';
import { Consequences } from './consequences.js';
import { type Draft, inputOf } from './draft.js';
import { EntryFields } from './entry-fields.js';
import { knownVehicle, useSettledNumber } from './known-vehicle.js';
import { useSettings } from './settings.js';
import texts from './texts.json' with { type: 'json' };

interface Props {
  /** What it starts from: `newDraft(kind, preset)`. */
  draft: Draft;
  /** Gets the body of POST /occurrences, and a key that also serves as its `id`. */
  onSubmit: (input: OccurrenceInput, key: string) => unknown;
}

/** A new entry at a desk, where there is a connection. */
export function EntryForm({ draft: initial, onSubmit }: Props): ReactNode {
  const [draft, setDraft] = useState(initial);
  const number = useSettledNumber(draft.vehicle);
  const status = useGet('/vehicles/{number}', number ? { path: { number } } : null).data;
  const circumstances = {
    recordedAt: trueTime(),
    byDriver: useAccount().roles.includes('driver'),
    vehicle: vehicleFactsOf(status),
    settings: useSettings(),
  };
  const known = knownVehicle(status);
  const preview = previewOf(draft, circumstances, known);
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
        consequences={<Consequences preview={preview} />}
        preview={preview}
        settings={circumstances.settings}
        known={known}
      >
        <Submit>{t(texts.record)}</Submit>
      </EntryFields>
    </Form>
  );
}
