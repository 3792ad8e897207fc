import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import { fill } from '#rulebook/wording';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { Button, LinkButton } from '../../ui/button.js';
import { Card, Page } from '../../ui/page.js';
import { searchOf } from '../filters.js';
import { onDesk } from '../links.js';
import { Current, LiveBadge } from '../live/current.js';
import { anyTrainChange, useLiveGet } from '../live/use-live.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { ClearancePanel } from './clearance-panel.js';
import { Consist } from './consist.js';
import { EndRun } from './end-run.js';
import { TrainActs } from './train-acts.js';

export function TrainScreen({ train }: { train: string }): ReactNode {
  const account = useAccount();
  const live = useLiveGet('/trains/{train}/clearance', { path: { train } }, anyTrainChange);
  const [ending, setEnding] = useState(false);
  const { data, stale, refresh } = live;
  const actions = data && (
    <>
      <LinkButton href={onDesk(`/occurrences${searchOf({ train })}`)}>{t(words.entries)}</LinkButton>
      {hasRole(account, 'investigator') && (
        <LinkButton href={`/investigate/timeline${searchOf({ train })}`}>
          <History /> {t(texts.timeline)}
        </LinkButton>
      )}
      {hasRole(account, 'dispatcher') && (
        <Button onClick={() => setEnding(true)}>{t(texts.endTheRun)}</Button>
      )}
    </>
  );
  return (
    <Page
      title={t(fill(texts.trainTitle, { train: data?.train ?? train }))}
      subtitle={<LiveBadge live={live} />}
      back={onDesk('/trains')}
      actions={actions}
    >
      <Current live={live}>
        {(clearance) => (
          <div className="with-aside">
            <div className="stack">
              <ClearancePanel clearance={clearance} stale={stale} />
              <Card title={t(clearance.light ? texts.lightEngine : texts.consist)}>
                <Consist vehicles={clearance.vehicles} />
                {clearance.vehicles.some(({ inferred }) => inferred) && (
                  <p className="muted">{t(texts.whatInferredMeans)}</p>
                )}
              </Card>
            </div>
            <TrainActs train={train} refresh={refresh} />
          </div>
        )}
      </Current>
      {ending && data && (
        <EndRun train={train} clearance={data} refresh={refresh} onClose={() => setEnding(false)} />
      )}
    </Page>
  );
}
