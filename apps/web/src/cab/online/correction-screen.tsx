import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { CorrectionForm } from '../../entry/correction/correction-form.js';
import { t } from '../../state/language.js';
import { Page } from '../../ui/page.js';
import { NotFound } from '../../ui/states.js';
import { refresh } from '../device/refresh.js';
import type { Entry } from '../standing/own-work.js';
import texts from '../texts.json' with { type: 'json' };

export function CorrectionScreen({ entry }: { entry: Entry }): ReactNode {
  const [, navigate] = useLocation();
  const back = `/cab/entries/${entry.id}`;
  if (!entry.recorded) return <NotFound />;
  async function done(): Promise<void> {
    await refresh();
    navigate(back, { replace: true });
  }
  return (
    <Page
      title={t(texts.correction)}
      subtitle={`${t(entry.title)} · ${entry.recorded.reference}`}
      back={back}
    >
      <CorrectionForm occurrence={entry.recorded} onDone={done} />
    </Page>
  );
}
