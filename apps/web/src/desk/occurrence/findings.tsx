import type { ReactNode } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import { factorLabels } from '#rulebook/vocabulary/labels';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { Badge } from '../../ui/badges.js';
import { Button } from '../../ui/button.js';
import { Choice, optionsOf } from '../../ui/choices.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import { Byline } from '../../ui/time.js';
import { posting, type Subject } from '../command-dialog.js';
import texts from '../texts.json' with { type: 'json' };
import { ActDialog, type ActProps, useOpenAct } from './act-dialog.js';
import { nameIn, type Occurrence } from './occurrence.js';

export function Findings({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const account = useAccount();
  const open = useOpenAct();
  const { findings, recordedBy } = subject.data;
  const investigates = hasRole(account, 'investigator');
  const own = account.id === recordedBy;
  if (findings.length === 0 && !investigates) return null;
  const add = <Button onClick={() => open(AddFinding, subject)}>{t(texts.addAFinding)}</Button>;
  return (
    <Card title={t(texts.investigatorFindings)} actions={investigates && !own && add}>
      {findings.length === 0 ? (
        <p className="muted">{own ? t(texts.nobodyInvestigatesTheirOwn) : t(texts.noneYet)}</p>
      ) : (
        <ul className="list">
          {findings.map(({ text, factor, at, by }, index) => (
            <li key={index}>
              {factor && <Badge tone="info">{t(factorLabels[factor])}</Badge>}
              <p className="typed">{text}</p>
              <Byline at={at} name={nameIn(subject.data, by)} />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

const factors = { none: texts.notClassed, ...factorLabels };

function AddFinding(props: ActProps): ReactNode {
  const [{ text, factor }, bind] = useValues({ text: '', factor: 'none' as keyof typeof factors });
  const send = posting('/occurrences/{id}/findings', () => ({
    text,
    factor: factor === 'none' ? undefined : factor,
  }));
  return (
    <ActDialog {...props} title={texts.addAFinding} done={texts.findingRecorded} send={send}>
      <TextArea {...bind('text')} rows={6} label={t(texts.finding)} />
      <Choice {...bind('factor')} label={t(texts.factor)} options={optionsOf(factors)} />
    </ActDialog>
  );
}
