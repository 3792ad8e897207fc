import { type ReactNode, useState } from 'react';
import useSWR from 'swr';
import { useLocation, useSearchParams } from 'wouter';
import { fill } from '#rulebook/wording';
import { api, ask, get, type Schema } from '../../api/client.js';
import type { Problem } from '../../api/problem.js';
import { type Account, useAccount } from '../../api/session.js';
import { mayReopen } from '../../entry/may-reopen.js';
import { language, t } from '../../state/language.js';
import { useStore } from '../../state/store.js';
import { Button, LinkButton } from '../../ui/button.js';
import { Dialog } from '../../ui/dialog.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Form, Submit } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card, Page } from '../../ui/page.js';
import { Empty, Loaded } from '../../ui/states.js';
import { timeText } from '../../ui/time.js';
import { toast } from '../../ui/toast.js';
import { isTick, isUnsent } from '../device/records.js';
import { refresh } from '../device/refresh.js';
import { NeedsSignal } from '../needs-signal.js';
import { useCab, useConnected } from '../standing/use-cab.js';
import { subjectText } from '../subject-text.js';
import texts from '../texts.json' with { type: 'json' };

type Occurrence = Schema['Occurrence'];
type Tick = Schema['Obligation'] & { title: Occurrence['title'] };

/** The latest shift's entries, and anybody's on its vehicles and trains: a relief ticks those too. */
async function entriesOfLastShift(): Promise<Occurrence[]> {
  const [last] = (await get('/shifts', { query: { driver: 'me', limit: 1 } })).items;
  if (!last) return [];
  const { entries, takeovers } = await get('/shifts/{id}', { path: { id: last.id } });
  const { vehicles } = await get('/train-copy', { query: {} });
  const queries = [
    ...[...new Set([...vehicles, ...takeovers.map(({ number }) => number)])].map((vehicle) => ({ vehicle })),
    ...[...new Set(takeovers.flatMap(({ train }) => train ?? []))].map((train) => ({ train })),
  ];
  const pages = await Promise.all(
    queries.map((one) => get('/occurrences', { query: { ...one, limit: 20 } })),
  );
  return [...entries, ...pages.flatMap(({ items }) => items)];
}

/** Newest first. */
function ticksOf(account: Account, entries: Occurrence[]): Tick[] {
  const ticks = [...new Map(entries.map((entry) => [entry.id, entry])).values()].flatMap((entry) =>
    entry.obligations
      .filter((one) => one.state === 'done' && one.settledBy === account.id && mayReopen(account, one, entry))
      .map((one) => ({ ...one, title: entry.title })),
  );
  return ticks.sort((one, other) => other.settledAt!.localeCompare(one.settledAt!));
}

const captionOf = (tick: Tick): string =>
  [tick.title, subjectText(tick), timeText(tick.settledAt!)].filter(Boolean).join(' · ');

/** Reopens a duty that the driver ticked: of the entry in `?entry=`, or else of their latest shift. */
export function TicksScreen(): ReactNode {
  const account = useAccount();
  const id = useSearchParams()[0].get('entry');
  const [{ queue }, connected] = [useCab(), useConnected()];
  const [chosen, choose] = useState<Tick>();
  const unsent = queue.filter(isTick).filter(isUnsent).length;
  const query = useSWR<Occurrence[], Problem>(
    ['ticks', id, unsent, useStore(language)],
    async () => (id ? [await get('/occurrences/{id}', { path: { id } })] : entriesOfLastShift()),
    { dedupingInterval: 0 },
  );
  if (!connected && !chosen) return <NeedsSignal />;

  const list = (ticks: Tick[]): ReactNode =>
    ticks.length === 0 ? (
      <Empty>{t(texts.noTickToUndo)}</Empty>
    ) : (
      ticks.map((tick) => (
        <Card key={`${tick.occurrenceId} ${tick.id}`} title={tick.label}>
          <p className="muted">{captionOf(tick)}</p>
          <Button aria-label={`${t(texts.undoThis)}: ${tick.label}`} onClick={() => choose(tick)}>
            {t(texts.undoThis)}
          </Button>
        </Card>
      ))
    );
  return (
    <Page title={t(texts.undoATick)} back="/cab" narrow>
      {unsent > 0 && (
        <Notice tone="warning" action={<LinkButton href="/cab/queue">{t(texts.show)}</LinkButton>}>
          {t(texts.unsentTickTakenBackThere)}
        </Notice>
      )}
      <Loaded query={query}>{(entries) => list(ticksOf(account, entries))}</Loaded>
      {chosen && <UndoTick tick={chosen} onClose={() => choose(undefined)} />}
    </Page>
  );
}

function UndoTick({ tick, onClose }: { tick: Tick; onClose: () => void }): ReactNode {
  const { occurrenceId: id, code, label } = tick;
  const [body, bind] = useValues({ reason: '' });
  const [, navigate] = useLocation();
  async function submit(key: string): Promise<void> {
    const [params, headers] = [{ path: { id, code } }, { 'idempotency-key': key }];
    await ask(api.POST('/occurrences/{id}/obligations/{code}/reopening', { params, headers, body }));
    await refresh();
    toast(t(fill(texts.owedAgain, { label })));
    navigate('/cab', { replace: true });
  }
  return (
    <Dialog title={label} onClose={onClose}>
      <p className="muted">{captionOf(tick)}</p>
      <Form onSubmit={submit}>
        <TextArea {...bind('reason')} label={t(texts.reason)} hint={t(texts.dutyOwedAgain)} />
        <Submit large>{t(texts.undo)}</Submit>
      </Form>
    </Dialog>
  );
}
