import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { CorrectionForm } from '../../entry/correction-form.js';
import { t } from '../../shell/language.js';
import { Button } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { toast } from '../../ui/toast.js';
import { News } from '../command-dialog.js';
import { onDesk } from '../links.js';
import { Current } from '../live/current.js';
import { History } from './history.js';
import { useOccurrence, type Occurrence } from './occurrence.js';

export function CorrectScreen({ id }: { id: string }): ReactNode {
  const live = useOccurrence(id);
  return (
    <Page
      title={t({ hu: 'Helyesbítés', en: 'Correction' })}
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
            <Button onClick={() => accept(occurrence)}>
              {t({ hu: 'Elolvastam, folytatom', en: 'I have read it; go on' })}
            </Button>
          </News>
        </div>
      )}
      <CorrectionForm
        occurrence={occurrence}
        accepted={accepted}
        onDone={({ id }) => {
          toast(t({ hu: 'A helyesbítést rögzítettük.', en: 'The correction is recorded.' }));
          navigate(onDesk(`/occurrences/${id}`));
        }}
      />
    </>
  );
}
