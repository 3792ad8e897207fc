import type { ReactNode } from 'react';
import { describeFacts, describeLocation } from '#rulebook/describe';
import { kindLabels } from '#rulebook/vocabulary/labels';
import { t } from '../../state/language.js';
import { Card, Details } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { TrainLink, VehicleLink } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { nameIn, type Occurrence } from './occurrence.js';

export const factRows = ({ kind, facts }: Occurrence): [string, string][] =>
  describeFacts(kind, facts).map(({ label, value }) => [t(label), t(value)]);

/** What the recorder said, as last corrected. */
export function EntryCard({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { kind, vehicle, train, occurredAt, location, description, recordedBy } = occurrence;
  return (
    <Card title={t(kindLabels[kind] ?? kind)}>
      <p className="typed">{description}</p>
      <Details
        rows={[
          [t(words.vehicle), vehicle && <VehicleLink number={vehicle} />],
          [t(words.train), train && <TrainLink train={train} />],
          [t(words.time), <Time at={occurredAt} />],
          [t(texts.location), t(describeLocation(location ?? undefined))],
          [t(texts.recordedBy), nameIn(occurrence, recordedBy)],
          ...factRows(occurrence),
        ]}
      />
    </Card>
  );
}
