import { Suspense, useEffect, type ReactNode } from 'react';
import { SWRConfig } from 'swr';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { AccountScreen } from '../session/account-screen.js';
import { refreshAccount } from '../session/sign-in.js';
import { SignInAgain, SignInScreen } from '../session/sign-in-screen.js';
import { session, type Role } from '../session/session.js';
import { Page } from '../ui/page.js';
import { Empty, Loading, NotFound } from '../ui/states.js';
import { Toasts } from '../ui/toast.js';
import { areas, type Area } from './areas.js';
import { CrashGuard } from './crash-guard.js';
import { language, t } from './language.js';
import { ServerNotices } from './server-notices.js';
import { useStore } from './store.js';
import { TopBar } from './top-bar.js';

export function App(): ReactNode {
  const signedIn = useStore(session);
  const lang = useStore(language);
  useEffect(() => void (document.documentElement.lang = lang), [lang]);
  useEffect(() => void refreshAccount(), []);
  if (!signedIn) return <SignInScreen />;

  const { id, roles } = signedIn.account;
  // The key and the new cache see to it that nothing of one account is left for the next.
  return (
    <SWRConfig key={id} value={{ provider: () => new Map() }}>
      <TopBar />
      {signedIn.expired && <SignInAgain />}
      <Screens roles={roles} />
      <Toasts />
    </SWRConfig>
  );
}

function Screens({ roles }: { roles: Role[] }): ReactNode {
  const [path] = useLocation();
  const home = areas.find(({ role }) => roles.includes(role))?.path ?? '/account';
  return (
    <main id="main" tabIndex={-1}>
      <ServerNotices />
      <CrashGuard path={path}>
        <Suspense fallback={<Loading />}>
          <Switch>
            <Route path="/">
              <Redirect to={home} replace />
            </Route>
            <Route path="/account">
              <AccountScreen />
            </Route>
            {areas.map((area) => (
              <Route key={area.path} path={`${area.path}/*?`}>
                {admits(area, roles) ? <area.Screens /> : <NotYours />}
              </Route>
            ))}
            <NotFound />
          </Switch>
        </Suspense>
      </CrashGuard>
    </main>
  );
}

const admits = ({ role, guests = [] }: Area, roles: Role[]): boolean =>
  [role, ...guests].some((one) => roles.includes(one));

function NotYours(): ReactNode {
  return (
    <Page title={t({ hu: 'Nincs jogosultsága', en: 'Not open to you' })} narrow>
      <Empty>
        {t({
          hu: 'Ehhez az oldalhoz más szerepkör kell. Ha szüksége van rá, szóljon az adminisztrátornak.',
          en: 'This screen needs another role. If you need it, ask your administrator.',
        })}
      </Empty>
    </Page>
  );
}
