import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { fill } from '#rulebook/wording';
import { api, ask } from '../api/client.js';
import { fieldProblem, Problem } from '../api/problem.js';
import type { Account, Role } from '../api/session.js';
import { Filters, SelectFilter, TextFilter, useFilters } from '../desk/filters.js';
import { FormDialog } from '../desk/form-dialog.js';
import { Current } from '../desk/live/current.js';
import { loadPages, pagesOf, useLive } from '../desk/live/use-live.js';
import { type Column, Table } from '../desk/table.js';
import { words } from '../desk/words.js';
import { roleLabels } from '../session/role-labels.js';
import { t } from '../state/language.js';
import { AddButton } from '../ui/button.js';
import { Choices, optionsOf } from '../ui/choices.js';
import { TextField, useValues } from '../ui/fields.js';
import { Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { AccountBadge, accountWords, PasswordField, rolesText, signInText } from './account-parts.js';
import texts from './texts.json' with { type: 'json' };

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
const mostShown = 200;

export function AccountsScreen(): ReactNode {
  const { q = '', role } = useFilters('q', 'role');
  const [adding, setAdding] = useState(false);
  const live = useLive('accounts', { load: () => loadPages(pagesOf('/users', { query: { limit: 1000 } })) });
  const title = t(texts.accounts);
  const actions = <AddButton onClick={() => setAdding(true)}>{t(texts.addingAccount.title)}</AddButton>;
  return (
    <Page title={title} actions={actions}>
      <Filters>
        <TextFilter name="q" type="search" label={words.search} />
        <SelectFilter name="role" label={texts.role} options={roleLabels} />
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
              <Table label={title} columns={columns} rows={found.slice(0, mostShown)} />
              {rest > 0 && <p className="muted">{t(fill(texts.searchToFindOther, { rest }))}</p>}
            </>
          );
        }}
      </Current>
      {adding && <AddAccount onAdded={live.refresh} onClose={() => setAdding(false)} />}
    </Page>
  );
}

function AddAccount({ onAdded, onClose }: { onAdded: () => unknown; onClose: () => void }): ReactNode {
  const [body, bind] = useValues({ name: '', username: '', password: '', roles: [] as Role[] });
  async function create(): Promise<void> {
    await ask(api.POST('/users', { body })).catch((error: unknown) => {
      throw error instanceof Problem && error.code === 'username-taken'
        ? fieldProblem('username', error.message)
        : error;
    });
    await onAdded();
  }
  return (
    <FormDialog {...texts.addingAccount} onSubmit={create} onClose={onClose}>
      <TextField {...bind('name')} label={t(words.name)} hint={t(texts.reportsCarryIt)} />
      <TextField {...bind('username')} label={t(accountWords.username)} autoCapitalize="none" />
      <PasswordField {...bind('password')} />
      <Choices {...bind('roles')} label={t(accountWords.roles)} options={optionsOf(roleLabels)} />
    </FormDialog>
  );
}
