import type { ReactNode } from 'react';
import type { Facts, Kind } from '#rulebook/vocabulary/assessment';
import { t, type Words } from '../state/language.js';
import { Badge, StateBadge } from '../ui/badges.js';
import { Card } from '../ui/page.js';
import { Time } from '../ui/time.js';
import texts from './texts.json' with { type: 'json' };

export interface KnownFault {
  id: string;
  kind: Kind;
  title: Words;
  facts: Facts;
  description: string;
  occurredAt: string;
  /** Missing while only this device knows of it. */
  state?: 'open' | 'deferred' | 'repaired' | 'closed' | 'withdrawn';
}

export function FaultLine({ title, description, occurredAt, state }: KnownFault): ReactNode {
  return (
    <>
      <p className="row">
        <strong>{t(title)}</strong>
        {state ? <StateBadge state={state} /> : <Badge tone="info">{t(texts.onThisDevice)}</Badge>}
      </p>
      {description !== t(title) && <p className="typed excerpt">{description}</p>}
      <p className="clause">
        <Time at={occurredAt} />
      </p>
    </>
  );
}

/** E.1 I 3.7: a defect that is in the log and not yet repaired is not entered again. One that recurs after its repair is. */
export function KnownFaults({ faults: all }: { faults: KnownFault[] }): ReactNode {
  const faults = all.filter(({ kind, state }) => kind !== 'log-entry' && state !== 'repaired');
  if (faults.length === 0) return null;
  return (
    <Card title={t(texts.alreadyInLog)}>
      <p className="muted">{t(texts.theseNeedNoSecond)}</p>
      <ul className="list">
        {faults.map((fault) => (
          <li key={fault.id}>
            <FaultLine {...fault} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
