import { use, type ReactNode } from 'react';
import { reachable } from '../api/client.js';
import { useAccount } from '../session/session.js';
import { t } from '../shell/language.js';
import { useStore } from '../shell/store.js';
import { LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { device, inMemory } from './device/device.js';
import { keepInStep } from './device/keep-in-step.js';
import { isUnsent } from './device/records.js';
import { useConnected } from './standing/use-cab.js';

/** Says when the server is out of reach, and what it has not got. */
export function QueueNotice(): ReactNode {
  use(keepInStep());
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
    !online && { hu: 'Nincs kapcsolat.', en: 'No connection.' },
    noQueue && {
      hu: 'Ezen az eszközön nincs offline várólista, mert a tárhelye megtelt vagy le van tiltva. Ami nem megy el, az az oldal bezárásakor elvész.',
      en: 'There is no offline queue on this device: its storage is full or blocked. What has not been sent is lost when the page closes.',
    },
    !online && !noQueue && own.length === 0 && { hu: 'Rögzíteni így is tud.', en: 'You can still record.' },
    refused > 0 && { hu: `Elutasítva: ${refused}.`, en: `Refused: ${refused}.` },
    waiting > 0 && { hu: `Küldésre vár: ${waiting}.`, en: `Waiting to be sent: ${waiting}.` },
    others !== '' && {
      hu: `Elküldetlen tételek várják, hogy itt bejelentkezzen: ${others}.`,
      en: `Unsent items wait here for ${others} to sign in.`,
    },
  ].filter((sentence) => sentence !== false);
  const action = refused + waiting > 0 && (
    <LinkButton href="/cab/queue">{t({ hu: 'Mutasd', en: 'Show' })}</LinkButton>
  );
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
