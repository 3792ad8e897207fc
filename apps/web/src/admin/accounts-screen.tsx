import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { api, ask } from '../api/client.js';
import { fieldProblem, Problem } from '../api/problem.js';
import { DialogButtons } from '../desk/command-dialog.js';
import { Filters, optionsOf, SelectFilter, TextFilter, useFilters } from '../desk/filters.js';
import { Current } from '../desk/live/current.js';
import { loadPages, useLive } from '../desk/live/use-live.js';
import { Table, type Column } from '../desk/table.js';
import { useValues } from '../desk/use-values.js';
import { words } from '../desk/words.js';
import { roleLabels } from '../session/role-labels.js';
import type { Account, Role } from '../session/session.js';
import { t } from '../shell/language.js';
import { Button } from '../ui/button.js';
import { Choices } from '../ui/choices.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { toast } from '../ui/toast.js';
import { AccountBadge, accountWords, PasswordField, rolesText, signInText } from './account-parts.js';

const columns: Column<Account>[] = [
  {
    head: words.name,
    look: 'main',
    cell: ({ id, name }) => <Link href={`/admin/accounts/${id}`}>{name}</Link>,
  },
  { head: accountWords.username, cell: ({ username }) => username },
  { head: accountWords.roles, cell: ({ roles }) => rolesText(roles) },
  { head: accountWords.signIn, look: 'tight', cell: signInText },
  { head: words.state, look: 'tight', cell: (account) => <AccountBadge {...account} /> },
];

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
const add = { hu: 'Új fiók', en: 'Add an account' };
const mostShown = 200;

export function AccountsScreen(): ReactNode {
  const { q = '', role } = useFilters('q', 'role');
  const [adding, setAdding] = useState(false);
  const live = useLive('accounts', {
    load: () => loadPages((after) => ask(api.GET('/users', { params: { query: { limit: 1000, after } } }))),
  });
  const title = t({ hu: 'Fiókok', en: 'Accounts' });
  const actions = (
    <Button tone="primary" onClick={() => setAdding(true)}>
      <Plus /> {t(add)}
    </Button>
  );
  return (
    <Page title={title} actions={actions}>
      <Filters>
        <TextFilter name="q" type="search" label={words.search} />
        <SelectFilter name="role" label={{ hu: 'Szerepkör', en: 'Role' }} options={roleLabels} />
      </Filters>
      <Current live={live}>
        {({ items }) => {
          const found = items.filter(
            ({ name, username, roles }) =>
              folded(`${name} ${username}`).includes(folded(q)) && (!role || roles.includes(role as Role)),
          );
          if (found.length === 0) return <Empty>{t(words.nothingFound)}</Empty>;
          const rest = found.length - mostShown;
          return (
            <>
              <Table
                label={title}
                columns={columns}
                rows={found.slice(0, mostShown)}
                keyOf={({ id }) => id}
              />
              {rest > 0 && (
                <p className="muted">
                  {t({
                    hu: `További ${rest} fiókot kereséssel talál meg.`,
                    en: `Search to find the other ${rest}.`,
                  })}
                </p>
              )}
            </>
          );
        }}
      </Current>
      {adding && <AddAccount onAdded={live.refresh} onClose={() => setAdding(false)} />}
    </Page>
  );
}

function AddAccount({
  onAdded,
  onClose,
}: {
  onAdded: () => Promise<unknown>;
  onClose: () => void;
}): ReactNode {
  const [body, bind] = useValues({ name: '', username: '', password: '', roles: [] as Role[] });
  async function create(): Promise<void> {
    await ask(api.POST('/users', { body })).catch((error: unknown) => {
      throw error instanceof Problem && error.code === 'username-taken'
        ? fieldProblem('username', error.message)
        : error;
    });
    await onAdded();
    toast(t({ hu: 'A fiók elkészült.', en: 'The account is ready.' }));
    onClose();
  }
  return (
    <Dialog title={t(add)} onClose={onClose}>
      <Form onSubmit={create}>
        <TextField
          {...bind('name')}
          label={t(words.name)}
          hint={t({ hu: 'Ez áll a jelentéseken.', en: 'Reports carry it.' })}
        />
        <TextField {...bind('username')} label={t(accountWords.username)} autoCapitalize="none" />
        <PasswordField {...bind('password')} />
        <Choices {...bind('roles')} label={t(accountWords.roles)} options={optionsOf(roleLabels)} />
        <DialogButtons submit={{ hu: 'Létrehozás', en: 'Create' }} onClose={onClose} />
      </Form>
    </Dialog>
  );
}
