import { Fragment, type ReactNode, Suspense, useEffect } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { type Role, session } from '../api/session.js';
import { ServerNotices } from '../session/server-notices.js';
import { SignInAgain, SignInScreen } from '../session/sign-in-screen.js';
import { refreshAccount } from '../session/sign-in.js';
import { language, t } from '../state/language.js';
import { useStore } from '../state/store.js';
import { Page } from '../ui/page.js';
import { Empty, Loading, NotFound } from '../ui/states.js';
import { Toasts } from '../ui/toast.js';
import { AccountScreen } from './account-screen.js';
import { type Area, areas } from './areas.js';
import { CrashGuard } from './crash-guard.js';
import texts from './texts.json' with { type: 'json' };
import { TopBar } from './top-bar.js';

export function App(): ReactNode {
  const signedIn = useStore(session);
  const lang = useStore(language);
  useEffect(() => void (document.documentElement.lang = lang), [lang]);
  useEffect(() => void refreshAccount(), []);
  if (!signedIn) return <SignInScreen />;

  const { id, roles } = signedIn.account;
  // The key sees to it that nothing of one account is left for the next.
  return (
    <Fragment key={id}>
      <TopBar />
      {signedIn.expired && <SignInAgain />}
      <Screens roles={roles} />
      <Toasts />
    </Fragment>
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
            <Route path="/account" component={AccountScreen} />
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
    <Page title={t(texts.notOpenToYou)} narrow>
      <Empty>{t(texts.thisScreenNeedsAnother)}</Empty>
    </Page>
  );
}
