import { useState, type ComponentType, type ReactNode } from 'react';
import { api, ask, type Schema } from '../api/client.js';
import { CommandDialog, type CommandProps, type Subject } from '../desk/command-dialog.js';
import { optionsOf } from '../desk/filters.js';
import { Current, Listed } from '../desk/live/current.js';
import { useList, useLive } from '../desk/live/use-live.js';
import { changedFrom, useValues } from '../desk/use-values.js';
import { words } from '../desk/words.js';
import { roleLabels } from '../session/role-labels.js';
import { useAccount, type Account } from '../session/session.js';
import { t, type Words } from '../shell/language.js';
import { Button } from '../ui/button.js';
import { Choices } from '../ui/choices.js';
import { TextField } from '../ui/fields.js';
import { Card, Page } from '../ui/page.js';
import { Time } from '../ui/time.js';
import { AccountDetails, accountWords, PasswordField, rolesText } from './account-parts.js';

interface Props {
  subject: Subject<Account>;
  onClose: () => void;
}

export function AccountScreen({ id }: { id: string }): ReactNode {
  const live = useLive(['account', id], {
    load: () => ask(api.GET('/users/{id}', { params: { path: { id } } })),
  });
  const [open, setOpen] = useState<{ Dialog: ComponentType<Props> }>();
  const self = useAccount();
  const opens = (label: Words, Dialog: ComponentType<Props>): ReactNode => (
    <Button onClick={() => setOpen({ Dialog })}>{t(label)}</Button>
  );
  return (
    <Page title={live.data?.name ?? t({ hu: 'Fiók', en: 'Account' })} back="/admin/accounts" narrow>
      <Current live={live}>
        {(account) => {
          const [own, local] = [account.id === self.id, account.signIn === 'password'];
          return (
            <>
              <Card>
                <AccountDetails account={account} />
                <div className="row">
                  {local && opens({ hu: 'Szerkesztés', en: 'Edit' }, Edit)}
                  {local && !own && opens({ hu: 'Új jelszó', en: 'Set a password' }, SetPassword)}
                  {!own && opens((account.disabled ? enabling : disabling).submit, DisableOrEnable)}
                </div>
                {!local && (
                  <p className="muted">
                    {t({
                      hu: 'A nevét és a szerepköreit a vállalati bejelentkezés kezeli.',
                      en: 'The company sign-in manages its name and roles.',
                    })}
                  </p>
                )}
              </Card>
              <Changes account={account} />
              {open && (
                <open.Dialog
                  subject={{ data: account, refresh: live.refresh }}
                  onClose={() => setOpen(undefined)}
                />
              )}
            </>
          );
        }}
      </Current>
    </Page>
  );
}

type Change = Partial<Pick<Account, 'name' | 'roles' | 'disabled'> & { password: string }>;

function ChangeDialog({
  change,
  ...props
}: Props & Omit<CommandProps, 'send' | 'done'> & { change: Change }): ReactNode {
  const params = { path: { id: props.subject.data.id } };
  return (
    <CommandDialog
      {...props}
      done={{ hu: 'A fiókot módosítottuk.', en: 'The account is changed.' }}
      news={(_, account) => <AccountDetails account={account} />}
      send={({ expectedRevision }) =>
        ask(api.PATCH('/users/{id}', { params, body: { ...change, expectedRevision } }))
      }
    />
  );
}

function Edit(props: Props): ReactNode {
  const { id, name, roles } = props.subject.data;
  const [opened] = useState({ name, roles });
  const [values, bind] = useValues(opened);
  const own = useAccount().id === id;
  return (
    <ChangeDialog
      {...props}
      title={{ hu: 'Név és szerepkörök', en: 'Name and roles' }}
      submit={words.save}
      change={changedFrom(opened, values)}
    >
      <TextField {...bind('name')} label={t(words.name)} />
      {own ? (
        <p>
          {t({ hu: 'A saját szerepköreit senki sem módosíthatja.', en: 'Nobody changes their own roles.' })}
        </p>
      ) : (
        <Choices {...bind('roles')} label={t(accountWords.roles)} options={optionsOf(roleLabels)} />
      )}
    </ChangeDialog>
  );
}

function SetPassword(props: Props): ReactNode {
  const [values, bind] = useValues({ password: '' });
  return (
    <ChangeDialog
      {...props}
      title={{ hu: 'Új jelszó', en: 'Set a password' }}
      submit={words.save}
      change={values}
    >
      <PasswordField {...bind('password')} />
    </ChangeDialog>
  );
}

const disabling = {
  title: { hu: 'A fiók letiltása', en: 'Disable the account' },
  submit: { hu: 'Letiltás', en: 'Disable' },
  says: {
    hu: 'A fiókkal ezután nem lehet dolgozni. Amit rögzített, az megmarad.',
    en: 'The account stops working at once. What it has recorded is kept.',
  },
};
const enabling = {
  title: { hu: 'A fiók engedélyezése', en: 'Enable the account' },
  submit: { hu: 'Engedélyezés', en: 'Enable' },
  says: { hu: 'A fiókkal újra be lehet jelentkezni.', en: 'The account can sign in again.' },
};

function DisableOrEnable(props: Props): ReactNode {
  const [disabled] = useState(!props.subject.data.disabled);
  const { says, ...wording } = disabled ? disabling : enabling;
  return (
    <ChangeDialog {...props} {...wording} danger={disabled} change={{ disabled }}>
      <p>{t(says)}</p>
    </ChangeDialog>
  );
}

const actionLabels: Record<Schema['AccountChange']['action'], Words> = {
  created: accountWords.created,
  changed: { hu: 'Módosítva', en: 'Changed' },
  'password-changed': { hu: 'Megváltoztatta a jelszavát', en: 'Changed their password' },
  'password-reset': { hu: 'Új jelszót kapott', en: 'Was given a new password' },
  'changed-by-provider': {
    hu: 'A vállalati bejelentkezés módosította',
    en: 'Changed by the company sign-in',
  },
};

function Changes({ account: { id, revision } }: { account: Account }): ReactNode {
  const list = useList(['changes', id, revision], (after) =>
    ask(
      api.GET('/users/{id}/changes', {
        params: { path: { id }, query: { after: after ? Number(after) : undefined } },
      }),
    ),
  );
  return (
    <Card title={t({ hu: 'Előzmények', en: 'History' })}>
      <Listed list={list} empty={t({ hu: 'Nincs változás.', en: 'No changes.' })}>
        {(changes) => (
          <ol className="steps">
            {changes.map(({ revision, at, by, action, changed: { name, roles, disabled } }) => (
              <li key={revision}>
                <strong>{t(actionLabels[action] ?? action)}</strong>
                <p className="typed">
                  {[
                    name,
                    roles && rolesText(roles),
                    disabled !== undefined && t(accountWords[disabled ? 'disabled' : 'enabled']),
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
                <p className="muted">
                  <Time at={at} />
                  {by && ` · ${by.name}`}
                </p>
              </li>
            ))}
          </ol>
        )}
      </Listed>
    </Card>
  );
}
