import { type ReactNode, useState } from 'react';
import { vehicleFactsOf } from '#rulebook/assess';
import { type Answer, api, ask } from '../../api/client.js';
import { useGet } from '../../api/use-get.js';
import { t } from '../../state/language.js';
import { TextArea } from '../../ui/fields.js';
import { Form, Submit } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Consequences } from '../consequences.js';
import { changesOf, draftOf } from '../draft.js';
import { EntryFields } from '../entry-fields.js';
import { knownVehicle, without } from '../known-vehicle.js';
import { useSettings } from '../settings.js';
import { correctionPreview, withStoredRule } from './preview.js';
import texts from './texts.json' with { type: 'json' };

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
  const settings = withStoredRule(useSettings(), opened);
  const circumstances = { recordedAt, byDriver, vehicle: vehicleFactsOf(status), settings };
  const known = without(id, knownVehicle(status));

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
  const preview = correctionPreview(opened, draft, circumstances, known);
  const consequences =
    preview === 'untold' ? (
      <div className="card consequences">
        <Notice>{t(texts.limitsShownOnceRecorded)}</Notice>
      </div>
    ) : (
      <Consequences preview={preview} />
    );
  return (
    <Form onSubmit={submit}>
      <EntryFields
        draft={draft}
        onChange={setDraft}
        consequences={consequences}
        preview={preview === 'untold' ? null : preview}
        known={known}
        settings={settings}
        correcting
      >
        <TextArea
          name="reason"
          label={t(texts.reasonCorrection)}
          hint={t(texts.onlyWhatFieldsDecide)}
          value={reason}
          onChange={setReason}
        />
        <Submit>{t(texts.recordTheCorrection)}</Submit>
      </EntryFields>
    </Form>
  );
}
