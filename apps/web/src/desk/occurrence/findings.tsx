import type { ReactNode } from 'react';
import { factorLabels } from '#rulebook/labels';
import { api, ask } from '../../api/client.js';
import { useAccount } from '../../session/session.js';
import { t } from '../../shell/language.js';
import { Badge } from '../../ui/badges.js';
import { Button } from '../../ui/button.js';
import { Choice } from '../../ui/choices.js';
import { TextArea } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import type { Subject } from '../command-dialog.js';
import { optionsOf } from '../filters.js';
import { holds } from '../roles.js';
import { useValues } from '../use-values.js';
import { words } from '../words.js';
import { ActDialog, useOpenAct, type ActProps } from './act-dialog.js';
import { nameIn, type Occurrence } from './occurrence.js';

const add = { hu: 'Új megállapítás', en: 'Add a finding' };

export function Findings({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const account = useAccount();
  const open = useOpenAct();
  const { findings, recordedBy } = subject.data;
  const investigates = holds(account, 'investigator');
  const own = account.id === recordedBy;
  if (findings.length === 0 && !investigates) return null;
  return (
    <Card
      title={t({ hu: 'Megállapítások', en: 'Findings' })}
      actions={investigates && !own && <Button onClick={() => open(AddFinding, subject)}>{t(add)}</Button>}
    >
      {findings.length === 0 ? (
        <p className="muted">
          {own
            ? t({
                hu: 'Saját bejegyzését senki sem vizsgálhatja.',
                en: 'Nobody investigates their own entry.',
              })
            : t({ hu: 'Még nincs megállapítás.', en: 'None yet.' })}
        </p>
      ) : (
        <ul className="list">
          {findings.map(({ text, factor, at, by }, index) => (
            <li key={index}>
              {factor && <Badge tone="info">{t(factorLabels[factor])}</Badge>}
              <p className="typed">{text}</p>
              <p className="muted">
                <Time at={at} /> · {nameIn(subject.data, by)}
              </p>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

function AddFinding(props: ActProps): ReactNode {
  const [{ text, factor }, bind] = useValues({
    text: '',
    factor: 'none' as keyof typeof factorLabels | 'none',
  });
  return (
    <ActDialog
      {...props}
      title={add}
      submit={words.save}
      done={{ hu: 'A megállapítást rögzítettük.', en: 'The finding is recorded.' }}
      send={(request, expectedRevision) => {
        const body = { text, factor: factor === 'none' ? undefined : factor, expectedRevision };
        return ask(api.POST('/occurrences/{id}/findings', { ...request, body }));
      }}
    >
      <TextArea {...bind('text')} rows={6} label={t({ hu: 'Megállapítás', en: 'Finding' })} />
      <Choice
        {...bind('factor')}
        label={t({ hu: 'Tényező', en: 'Factor' })}
        options={optionsOf({ none: { hu: 'Nincs besorolva', en: 'Not classed' }, ...factorLabels })}
      />
    </ActDialog>
  );
}
