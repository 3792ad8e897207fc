import { useState, type ReactNode } from 'react';
import { obligationLabels } from '#rulebook/labels';
import { reportItemLabels, type ReportItemName } from '#rulebook/written-report';
import { saveFile } from '../api/download.js';
import { t, type Words } from '../shell/language.js';
import { ActionButton, Button, LinkButton } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Notice } from '../ui/notice.js';
import { Card, Details, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { timeText } from '../ui/time.js';
import { drop, mayDrop, sendAgain } from './device/queue.js';
import { isUnsent, type Queued } from './device/records.js';
import { Delivery } from './entry-list.js';
import type { Entry } from './standing/own-work.js';
import { useCab } from './standing/use-cab.js';
import { subjectText } from './subject-text.js';

function nameOf(item: Queued): Words {
  switch (item.type) {
    case 'shift':
      return { hu: 'Szolgálat kezdése', en: 'Start of the shift' };
    case 'entry':
      return { hu: 'Bejegyzés', en: 'Entry' };
    case 'completion':
      return obligationLabels[item.code] ?? item.code;
    case 'restoration':
      return obligationLabels['restore-equipment'];
    case 'report':
      return { hu: 'Írásbeli jelentés', en: 'Written report' };
    case 'photo':
      return item.name;
  }
}

export function QueueScreen(): ReactNode {
  const { queue, entries } = useCab();
  const unsent = queue.filter(isUnsent);
  return (
    <Page title={t({ hu: 'Elküldetlen tételek', en: 'Not yet sent' })} back="/cab" narrow>
      {unsent.length === 0 ? (
        <Empty>{t({ hu: 'Minden beérkezett a naplóba.', en: 'Everything is in the log.' })}</Empty>
      ) : (
        <p className="muted">
          {t({
            hu: 'Ezek az eszközön vannak, és maguktól elmennek, ha van kapcsolat és az alkalmazás nyitva van. Ami sürgős, azt jelentse rádión.',
            en: 'These are on this device, and go by themselves when there is a signal and the app is open. Report anything urgent by radio.',
          })}
        </p>
      )}
      {unsent.map((item) => (
        <Item
          key={item.key}
          item={item}
          entry={entries.find(({ id }) => item.type !== 'shift' && id === item.occurrenceId)}
        />
      ))}
    </Page>
  );
}

function Item({ item, entry }: { item: Queued; entry?: Entry }): ReactNode {
  const { refusal, setback } = item;
  return (
    <Card title={t(nameOf(item))} actions={<Delivery items={[item]} />}>
      <p className="muted">
        {[entry && t(entry.title), entry && subjectText(entry), timeText(item.queuedAt)]
          .filter(Boolean)
          .join(' · ')}
      </p>
      {item.type === 'entry' && <p className="typed excerpt">{item.input.description}</p>}
      {setback && <Notice tone="warning">{setback}</Notice>}
      {refusal && (
        <Notice tone="danger">
          {refusal.errors.map(({ message }) => t(message)).join(' ') || refusal.detail}
        </Notice>
      )}
      {refusal && <Remedies item={item} />}
    </Card>
  );
}

function Remedies({ item }: { item: Queued }): ReactNode {
  const [dropping, setDropping] = useState(false);
  const putRight = t({ hu: 'Kijavítom', en: 'Put right' });
  const discard = t({ hu: 'Elvetés', en: 'Discard' });
  return (
    <div className="row">
      {(item.type === 'entry' || item.type === 'report') && (
        <LinkButton
          tone="primary"
          href={`/cab/entries/${item.occurrenceId}/${item.type === 'entry' ? 'put-right' : 'report'}`}
        >
          {putRight}
        </LinkButton>
      )}
      <ActionButton action={() => sendAgain(item)}>{t({ hu: 'Küldés újra', en: 'Send again' })}</ActionButton>
      {mayDrop(item) && <Button onClick={() => setDropping(true)}>{discard}…</Button>}
      {dropping && (
        <Dialog title={t(nameOf(item))} onClose={() => setDropping(false)}>
          <p>
            {t({
              hu: 'Ez nem került a naplóba. Ha elveti, az eszközről is törlődik.',
              en: 'This did not reach the log. If you discard it, it is gone from this device too.',
            })}
          </p>
          {item.type === 'report' && (
            <Details
              rows={Object.entries(item.items).map(([name, text]) => [
                t(reportItemLabels[name as ReportItemName]),
                text,
              ])}
            />
          )}
          {item.type === 'photo' && (
            <Button onClick={() => saveFile(item.file, item.name)}>
              {t({ hu: 'Másolat mentése', en: 'Save a copy' })}
            </Button>
          )}
          <ActionButton tone="danger" action={() => drop(item)}>
            {discard}
          </ActionButton>
        </Dialog>
      )}
    </div>
  );
}
