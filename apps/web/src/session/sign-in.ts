import { api, ask, get, send } from '../api/client.js';
import { tabStorage } from '../state/tab-storage.js';
import { session } from '../api/session.js';

const returnKey = 'return-to';

export async function signIn(username: string, password: string): Promise<void> {
  const { token, account } = await ask(
    api.POST('/sessions', { body: { username: username.trim(), password } }),
  );
  session.set({ token, account });
}

export function leaveForCompanySignIn(url: string): void {
  tabStorage.set(returnKey, location.pathname + location.search);
  location.assign(url);
}

/** Takes the provider's outcome out of the address, and puts back the address that was wanted. */
function takeCompanyOutcome(): { code: string | null; error: string | null } {
  const query = new URLSearchParams(location.search);
  const outcome = { code: query.get('sign-in-code'), error: query.get('sign-in-error') };
  if (outcome.code ?? outcome.error) {
    history.replaceState(null, '', location.origin + (tabStorage.get(returnKey) ?? '/'));
    tabStorage.set(returnKey, null);
  }
  return outcome;
}

const outcome = takeCompanyOutcome();

/** Set if this page load is the return from the provider: resolves to why it failed, or null. */
export const companySignIn: Promise<string | null> | null = outcome.code
  ? redeem(outcome.code)
  : outcome.error === null
    ? null
    : Promise.resolve(outcome.error);

async function redeem(code: string): Promise<string | null> {
  try {
    const { token, account } = await ask(api.POST('/sessions/oidc', { body: { code } }));
    session.set({ token, account });
    return null;
  } catch {
    return 'expired';
  }
}

/** Picks up a new name or role. With no signal, what is kept will do. */
export async function refreshAccount(): Promise<void> {
  const token = session.get()?.token;
  if (!token) return;
  const current = await get('/sessions/current').catch(() => null);
  if (current && session.get()?.token === token) session.set({ token, account: current.account });
}

/** Signs out on this device at once, and tells the server if it can be reached. */
export function signOut(): void {
  const token = session.get()?.token;
  session.set(null);
  send('/sessions/current', { method: 'DELETE', token, keepalive: true }).catch(() => undefined);
}
