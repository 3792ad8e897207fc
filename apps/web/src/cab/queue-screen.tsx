import { type ReactNode, useState } from 'react';
import { outcomeLabels } from '#rulebook/trains/describe-clearance';
import { obligationLabels, reportItemLabels, type ReportItemName } from '#rulebook/vocabulary/labels';
import { fill } from '#rulebook/wording';
import { saveFile } from '../api/download.js';
import { t, type Words } from '../state/language.js';
import { ActionButton, Button, LinkButton } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Notice } from '../ui/notice.js';
import { Card, Details, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { timeText } from '../ui/time.js';
import { drop, mayDrop, sendAgain } from './device/queue.js';
import { codeOf, isAct, isTick, isUnsent, type Queued } from './device/records.js';
import { Delivery } from './entry-list.js';
import type { Entry } from './standing/own-work.js';
import { useCab } from './standing/use-cab.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { UndoTick } from './undo-tick.js';

function nameOf(item: Queued): Words {
  switch (item.type) {
    case 'shift':
      return texts.startShift;
    case 'takeover':
      return texts.takeover;
    case 'handback':
      return outcomeLabels[item.outcome];
    case 'entry':
      return texts.entry;
    case 'completion':
    case 'restoration':
      return obligationLabels[codeOf(item)] ?? codeOf(item);
    case 'untick':
      return fill(texts.tickTakenBack, { label: obligationLabels[item.code] ?? item.code });
    case 'report':
      return texts.writtenReport;
    case 'photo':
      return item.name;
  }
}

export function QueueScreen(): ReactNode {
  const { queue, entries } = useCab();
  const unsent = queue.filter(isUnsent);
  return (
    <Page title={t(texts.notYetSent)} back="/cab" narrow>
      {unsent.length === 0 ? (
        <Empty>{t(texts.everythingInLog)}</Empty>
      ) : (
        <p className="muted">{t(texts.theseOnThisDevice)}</p>
      )}
      {unsent.map((item) => (
        <Item
          key={item.key}
          item={item}
          entry={entries.find(({ id }) => 'occurrenceId' in item && id === item.occurrenceId)}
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
        {[entry && t(entry.title), subjectText(isAct(item) ? item : (entry ?? {})), timeText(item.queuedAt)]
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
      {refusal ? (
        <Remedies item={item} />
      ) : (
        isTick(item) && <UndoTick occurrenceId={item.occurrenceId} code={codeOf(item)} />
      )}
    </Card>
  );
}

function Remedies({ item }: { item: Queued }): ReactNode {
  const [dropping, setDropping] = useState(false);
  const putRight = t(texts.putRight);
  const discard = t(texts.discard);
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
      <ActionButton action={() => sendAgain(item)}>{t(texts.sendAgain)}</ActionButton>
      {mayDrop(item) && <Button onClick={() => setDropping(true)}>{discard}…</Button>}
      {dropping && (
        <Dialog title={t(nameOf(item))} onClose={() => setDropping(false)}>
          <p>{t(texts.thisDidNotReach)}</p>
          {item.type === 'report' && (
            <Details
              rows={Object.entries(item.items).map(([name, text]) => [
                t(reportItemLabels[name as ReportItemName]),
                text,
              ])}
            />
          )}
          {item.type === 'photo' && (
            <Button onClick={() => saveFile(item.file, item.name)}>{t(texts.saveACopy)}</Button>
          )}
          <ActionButton tone="danger" action={() => drop(item)}>
            {discard}
          </ActionButton>
        </Dialog>
      )}
    </div>
  );
}
