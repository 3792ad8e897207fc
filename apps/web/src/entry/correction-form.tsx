import { useState, type ReactNode } from 'react';
import { api, ask } from '../api/client.js';
import { useGet, type Answer } from '../api/use-get.js';
import { t } from '../shell/language.js';
import { TextArea } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { changesOf, draftOf } from './draft.js';
import { EntryFields } from './entry-fields.js';
import { useSettings } from './settings.js';
import { knownVehicle, vehicleFactsOf, without } from './known-vehicle.js';

type Occurrence = Answer<'/occurrences/{id}'>;

/** Sends what was changed, against the revision that the form was opened with. */
export function CorrectionForm({
  occurrence,
  accepted,
  onDone,
}: {
  occurrence: Occurrence;
  /** A later state that the user has read, and wants to correct all the same. */
  accepted?: Occurrence;
  onDone: (corrected: Occurrence) => unknown;
}): ReactNode {
  const [opened] = useState(occurrence);
  const [draft, setDraft] = useState(() => draftOf(opened));
  const [reason, setReason] = useState('');
  const { id, vehicle: number, recordedAt, byDriver } = opened;
  const status = useGet('/vehicles/{number}', number ? { path: { number } } : null).data;
  const circumstances = { recordedAt, byDriver, vehicle: vehicleFactsOf(status), settings: useSettings() };

  async function submit(key: string): Promise<void> {
    // A tick or a photo since then has moved the revision, but not what is being corrected.
    const read = accepted ?? opened;
    const untouched = Object.keys(changesOf(draftOf(read), draftOf(occurrence))).length === 0;
    const expectedRevision = (untouched ? occurrence : read).revision;
    const body = { reason, expectedRevision, ...changesOf(draftOf(opened), draft) };
    const headers = { 'idempotency-key': key };
    await onDone(
      await ask(api.POST('/occurrences/{id}/corrections', { params: { path: { id } }, headers, body })),
    );
  }
  return (
    <Form onSubmit={submit}>
      <EntryFields
        draft={draft}
        onChange={setDraft}
        circumstances={circumstances}
        known={without(id, knownVehicle(status))}
        correcting
      >
        <TextArea
          name="reason"
          label={t({ hu: 'A helyesbítés oka', en: 'Reason for the correction' })}
          value={reason}
          onChange={setReason}
        />
        <Submit>{t({ hu: 'Helyesbítés rögzítése', en: 'Record the correction' })}</Submit>
      </EntryFields>
    </Form>
  );
}
