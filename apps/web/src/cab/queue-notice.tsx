import { type ReactNode, use } from 'react';
import { fill } from '#rulebook/wording';
import { reachable } from '../api/client.js';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { useStore } from '../state/store.js';
import { LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { device, inMemory } from './device/device.js';
import { isUnsent } from './device/records.js';
import { startSync } from './device/sync.js';
import { useConnected } from './standing/use-cab.js';
import texts from './texts.json' with { type: 'json' };

/** Says when the server is out of reach, and what it has not got. */
export function QueueNotice(): ReactNode {
  use(startSync());
  const { id } = useAccount();
  const [connected, online] = [useConnected(), useStore(reachable)];
  const noQueue = useStore(inMemory) !== null;
  const unsent = useStore(device)!.queue.filter(isUnsent);
  const own = unsent.filter(({ author }) => author.id === id);
  const refused = own.filter(({ refusal }) => refusal).length;
  // An item that is simply on its way would only make the screen jump.
  const stuck = !connected || own.some(({ setback, type }) => setback ?? type === 'photo');
  const waiting = stuck ? own.length - refused : 0;
  const others = [
    ...new Set(unsent.filter(({ author }) => author.id !== id).map(({ author }) => author.name)),
  ].join(', ');
  const sentences = [
    !online && texts.noConnection,
    noQueue && texts.thereNoOfflineQueue,
    !online && !noQueue && own.length === 0 && texts.youCanStillRecord,
    refused > 0 && fill(texts.refusedRefused, { refused }),
    waiting > 0 && fill(texts.waitingToSentWaiting, { waiting }),
    others !== '' && fill(texts.unsentItemsWaitHere, { others }),
  ].filter((sentence) => sentence !== false);
  const action = refused + waiting > 0 && <LinkButton href="/cab/queue">{t(texts.show)}</LinkButton>;
  return (
    <div className="queue-notice" role="status">
      {sentences.length > 0 && (
        <Notice tone={refused > 0 || (noQueue && waiting > 0) ? 'danger' : 'warning'} action={action}>
          {sentences.map(t).join(' ')}
        </Notice>
      )}
    </div>
  );
}
