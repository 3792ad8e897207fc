import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { CorrectionForm } from '../../entry/correction/correction-form.js';
import { t } from '../../state/language.js';
import { Button } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { toastDone } from '../../ui/toast.js';
import { News } from '../command-dialog.js';
import { onDesk } from '../links.js';
import { Current } from '../live/current.js';
import texts from '../texts.json' with { type: 'json' };
import { History } from './history.js';
import { type Occurrence, useOccurrence } from './occurrence.js';

export function CorrectScreen({ id }: { id: string }): ReactNode {
  const live = useOccurrence(id);
  return (
    <Page
      title={t(texts.correction)}
      subtitle={live.data && `${live.data.title} · ${live.data.reference}`}
      back={onDesk(`/occurrences/${id}`)}
      narrow
    >
      <Current live={live}>{(occurrence) => <Correcting occurrence={occurrence} />}</Current>
    </Page>
  );
}

function Correcting({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const [accepted, accept] = useState(occurrence);
  return (
    <>
      {occurrence.corrections.length > accepted.corrections.length && (
        <div role="alert">
          <News>
            <History occurrence={occurrence} since={accepted} />
            <Button onClick={() => accept(occurrence)}>{t(texts.iRead)}</Button>
          </News>
        </div>
      )}
      <CorrectionForm
        occurrence={occurrence}
        accepted={accepted}
        onDone={(corrected) => {
          toastDone(texts.correctionRecorded, corrected);
          navigate(onDesk(`/occurrences/${corrected.id}`));
        }}
      />
    </>
  );
}
