import { Check, MessageSquarePlus } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { v4 as uuid } from 'uuid';
import { whyNotTheirs } from '#rulebook/permissions';
import { hasRole } from '#rulebook/vocabulary/actor';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { api, ask } from '../../api/client.js';
import { useAccount } from '../../api/session.js';
import { mayReopen } from '../../entry/may-reopen.js';
import { t, type Words } from '../../state/language.js';
import { ObligationBadge } from '../../ui/badges.js';
import { ActionButton, Button } from '../../ui/button.js';
import { changedMeanwhile, isConflict, type Subject } from '../command-dialog.js';
import texts from '../texts.json' with { type: 'json' };
import { type Act, useOpenAct } from './act-dialog.js';
import { RecordFindings, ReportReady } from './alarm-acts.js';
import { Complete, FileReport, Waive } from './obligation-acts.js';
import { ObligationLine } from './obligation-line.js';
import { type Obligation, type Occurrence, owes } from './occurrence.js';
import { ReopenObligation } from './undo-acts.js';

/** Those that need more than a tick. */
const ownDialogs: Partial<Record<Obligation['code'], [Words, Act]>> = {
  'written-report': [texts.write, FileReport],
  'record-findings': [texts.record, RecordFindings],
  'fire-investigation': [texts.record, Complete],
  'review-breach': [texts.record, Complete],
  'ready-report': [texts.record, ReportReady],
};

/** An occurrence's obligations, each with what the reader may do about it. */
export function Checklist({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const account = useAccount();
  const open = useOpenAct();
  const tick = useTick(subject);
  const { data: occurrence } = subject;

  function buttonsFor(obligation: Obligation): ReactNode {
    const { code, label, owner } = obligation;
    const opens = (name: Words, act: Act, tone?: 'quiet'): ReactNode => (
      <Button tone={tone} aria-label={`${t(name)}: ${label}`} onClick={() => open(act, subject, obligation)}>
        {t(name)}
      </Button>
    );
    if (!isOwed(obligation)) {
      if (!mayReopen(account, obligation, occurrence)) return null;
      return (
        <>
          {opens(texts.reopen, ReopenObligation, 'quiet')}
          <ObligationBadge state={obligation.state} />
        </>
      );
    }
    const waive = owner === 'driver' && hasRole(account, 'depot') && opens(texts.waive, Waive, 'quiet');
    if (whyNotTheirs(account, obligation, occurrence.recordedBy)) return waive;
    // These two are the occurrence's own buttons. HB 6.3: the ready report follows the findings.
    if (code === 'repair' || code === 'restore-equipment') return null;
    if (code === 'ready-report' && owes(occurrence, 'record-findings')) {
      return <span className="muted">{t(texts.afterTheFindings)}</span>;
    }
    const own = ownDialogs[code];
    if (own) return opens(...own);
    const [done, noted] = [t(texts.done), t(texts.withANote)];
    return (
      <>
        {account.id !== occurrence.recordedBy && waive}
        <Button
          tone="quiet"
          title={noted}
          aria-label={`${noted}: ${label}`}
          onClick={() => open(Complete, subject, obligation)}
        >
          <MessageSquarePlus />
        </Button>
        <ActionButton aria-label={`${done}: ${label}`} action={() => tick(obligation)}>
          <Check /> {done}
        </ActionButton>
      </>
    );
  }

  return (
    <ul className="list">
      {occurrence.obligations.map((obligation) => (
        <ObligationLine key={obligation.id} obligation={obligation}>
          {buttonsFor(obligation)}
        </ObligationLine>
      ))}
    </ul>
  );
}

/** Quick ticks go one after another, each on the revision that the one before made: they are no conflict. */
function useTick({ data, refresh }: Subject<Occurrence>): (obligation: Obligation) => Promise<void> {
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const ownRevisions = useRef(new Set<number>());
  async function complete({ code }: Obligation): Promise<void> {
    let expectedRevision = data.revision;
    while (ownRevisions.current.has(expectedRevision + 1)) expectedRevision++;
    await ask(
      api.POST('/occurrences/{id}/obligations/{code}/completion', {
        params: { path: { id: data.id, code } },
        headers: { 'idempotency-key': uuid() },
        body: { expectedRevision },
      }),
    );
    ownRevisions.current.add(expectedRevision + 1);
  }
  return async (obligation) => {
    const sent = queue.current.then(() => complete(obligation));
    queue.current = sent.catch(() => undefined);
    try {
      await sent;
    } catch (error) {
      throw isConflict(error) ? changedMeanwhile() : error;
    } finally {
      await refresh();
    }
  };
}
