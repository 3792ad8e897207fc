import { type ComponentType, type ReactNode, useState } from 'react';
import { api, ask, type Schema } from '../api/client.js';
import { type Account, useAccount } from '../api/session.js';
import { CommandDialog, type CommandProps, type SubjectProps } from '../desk/command-dialog.js';
import { Current, Listed } from '../desk/live/current.js';
import { pagesOf, useLiveGet, usePages } from '../desk/live/use-live.js';
import { changedFrom } from '../desk/form-values.js';
import { words } from '../desk/words.js';
import { roleLabels } from '../session/role-labels.js';
import { t, type Words } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Choices, optionsOf } from '../ui/choices.js';
import { TextField, useValues } from '../ui/fields.js';
import { Card, Page } from '../ui/page.js';
import { Byline } from '../ui/time.js';
import { AccountDetails, accountWords, PasswordField, rolesText } from './account-parts.js';
import texts from './texts.json' with { type: 'json' };

type Props = SubjectProps<Account>;

export function AccountScreen({ id }: { id: string }): ReactNode {
  const live = useLiveGet('/users/{id}', { path: { id } });
  const [open, setOpen] = useState<{ Dialog: ComponentType<Props> }>();
  const self = useAccount();
  const opens = (label: Words, Dialog: ComponentType<Props>): ReactNode => (
    <Button onClick={() => setOpen({ Dialog })}>{t(label)}</Button>
  );
  return (
    <Page title={live.data?.name ?? t(texts.account)} back="/admin/accounts" narrow>
      <Current live={live}>
        {(account) => {
          const subject = { data: account, refresh: live.refresh };
          const [own, local] = [account.id === self.id, account.signIn === 'password'];
          return (
            <>
              <Card>
                <AccountDetails account={account} />
                <div className="row">
                  {local && opens(texts.edit, Edit)}
                  {local && !own && opens(texts.setAPassword, SetPassword)}
                  {!own &&
                    opens((account.disabled ? texts.enabling : texts.disabling).submit, DisableOrEnable)}
                </div>
                {!local && <p className="muted">{t(texts.companySignInManages)}</p>}
              </Card>
              <Changes account={account} />
              {open && <open.Dialog subject={subject} onClose={() => setOpen(undefined)} />}
            </>
          );
        }}
      </Current>
    </Page>
  );
}

type Change = Partial<Pick<Account, 'name' | 'roles' | 'disabled'> & { password: string }>;

type ChangeProps = Props & Omit<CommandProps, 'send' | 'done'> & { change: Change };

function ChangeDialog({ change, ...props }: ChangeProps): ReactNode {
  const params = { path: { id: props.subject.data.id } };
  return (
    <CommandDialog
      {...props}
      path={params.path}
      done={texts.accountChanged}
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
    <ChangeDialog {...props} title={texts.nameAndRoles} change={changedFrom(opened, values)}>
      <TextField {...bind('name')} label={t(words.name)} />
      {own ? (
        <p>{t(texts.nobodyChangesTheirOwn)}</p>
      ) : (
        <Choices {...bind('roles')} label={t(accountWords.roles)} options={optionsOf(roleLabels)} />
      )}
    </ChangeDialog>
  );
}

function SetPassword(props: Props): ReactNode {
  const [values, bind] = useValues({ password: '' });
  return (
    <ChangeDialog {...props} title={texts.setAPassword} change={values}>
      <PasswordField {...bind('password')} />
    </ChangeDialog>
  );
}

function DisableOrEnable(props: Props): ReactNode {
  const [disabled] = useState(!props.subject.data.disabled);
  const { says, ...wording } = disabled ? texts.disabling : texts.enabling;
  return (
    <ChangeDialog {...props} {...wording} danger={disabled} change={{ disabled }}>
      <p>{t(says)}</p>
    </ChangeDialog>
  );
}

const actionLabels: Record<Schema['AccountChange']['action'], Words> = {
  created: accountWords.created,
  changed: texts.changed,
  'password-changed': texts.changedTheirPassword,
  'password-reset': texts.givenNewPassword,
  'changed-by-provider': texts.changedCompanySignIn,
};

function changeText({ name, roles, disabled }: Schema['AccountChange']['changed']): string {
  const state = disabled !== undefined && t(accountWords[disabled ? 'disabled' : 'enabled']);
  return [name, roles && rolesText(roles), state].filter(Boolean).join(' · ');
}

function Changes({ account: { id, revision } }: { account: Account }): ReactNode {
  const list = usePages([id, revision], pagesOf('/users/{id}/changes', { path: { id } }));
  return (
    <Card title={t(texts.history)}>
      <Listed list={list} empty={texts.noChanges}>
        {(changes) => (
          <ol className="steps">
            {changes.map(({ revision, at, by, action, changed }) => (
              <li key={revision}>
                <strong>{t(actionLabels[action] ?? action)}</strong>
                <p className="typed">{changeText(changed)}</p>
                <Byline at={at} name={by?.name} />
              </li>
            ))}
          </ol>
        )}
      </Listed>
    </Card>
  );
}
