import type { ReactNode } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { t } from '../state/language.js';
import { Tabs } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import { AccountScreen } from './account-screen.js';
import { AccountsScreen } from './accounts-screen.js';
import { KeysScreen } from './keys-screen.js';
import { NotificationsScreen } from './notifications-screen.js';
import texts from './texts.json' with { type: 'json' };
import '../desk/desk.css';

export default function Admin(): ReactNode {
  const tabs = [
    { href: '/admin/accounts', label: t(texts.accounts) },
    { href: '/admin/keys', label: t(texts.apiKeys) },
    { href: '/admin/notifications', label: t(texts.notifications) },
  ];
  return (
    <>
      <Tabs label={t(texts.admin)} tabs={tabs} />
      <Switch>
        <Route path="/admin">
          <Redirect to="/admin/accounts" replace />
        </Route>
        <Route path="/admin/accounts" component={AccountsScreen} />
        <Route path="/admin/accounts/:id">{({ id }) => <AccountScreen key={id} id={id} />}</Route>
        <Route path="/admin/keys" component={KeysScreen} />
        <Route path="/admin/notifications" component={NotificationsScreen} />
        <NotFound />
      </Switch>
    </>
  );
}
