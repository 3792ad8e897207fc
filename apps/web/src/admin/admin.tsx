import type { ReactNode } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import '../desk/desk.css';
import { t } from '../shell/language.js';
import { Tabs } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import { AccountScreen } from './account-screen.js';
import { AccountsScreen } from './accounts-screen.js';
import { KeysScreen } from './keys-screen.js';
import { NotificationsScreen } from './notifications-screen.js';

export default function Admin(): ReactNode {
  const tabs = [
    { href: '/admin/accounts', label: t({ hu: 'Fiókok', en: 'Accounts' }) },
    { href: '/admin/keys', label: t({ hu: 'API-kulcsok', en: 'API keys' }) },
    { href: '/admin/notifications', label: t({ hu: 'Értesítések', en: 'Notifications' }) },
  ];
  return (
    <>
      <Tabs label={t({ hu: 'Adminisztráció', en: 'Admin' })} tabs={tabs} />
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
