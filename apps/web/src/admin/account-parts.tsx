import type { ReactNode } from 'react';
import { words } from '../desk/words.js';
import { roleLabels } from '../session/role-labels.js';
import type { Account, Role } from '../session/session.js';
import { t } from '../shell/language.js';
import { Badge } from '../ui/badges.js';
import { TextField } from '../ui/fields.js';
import { Details } from '../ui/page.js';
import { Time } from '../ui/time.js';

export const accountWords = {
  username: { hu: 'Felhasználónév', en: 'Username' },
  roles: { hu: 'Szerepkörök', en: 'Roles' },
  signIn: { hu: 'Bejelentkezés', en: 'Sign-in' },
  created: { hu: 'Létrehozva', en: 'Created' },
  enabled: { hu: 'Aktív', en: 'Active' },
  disabled: { hu: 'Letiltva', en: 'Disabled' },
};

export const rolesText = (roles: Role[]): string =>
  roles.map((role) => t(roleLabels[role] ?? role)).join(', ');

export const signInText = ({ signIn }: Account): string =>
  t(signIn === 'oidc' ? { hu: 'Vállalati', en: 'Company' } : { hu: 'Jelszóval', en: 'Password' });

export function AccountBadge({ disabled }: Account): ReactNode {
  return (
    <Badge tone={disabled ? 'danger' : 'success'}>{t(accountWords[disabled ? 'disabled' : 'enabled'])}</Badge>
  );
}

export function AccountDetails({ account }: { account: Account }): ReactNode {
  return (
    <Details
      rows={[
        [t(words.name), account.name],
        [t(accountWords.username), account.username],
        [t(accountWords.roles), rolesText(account.roles)],
        [t(accountWords.signIn), signInText(account)],
        [t(words.state), <AccountBadge {...account} />],
        [t(accountWords.created), <Time at={account.createdAt} />],
      ]}
    />
  );
}

export function PasswordField(props: {
  name: string;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  return (
    <TextField
      {...props}
      type="password"
      autoComplete="new-password"
      label={t({ hu: 'Jelszó', en: 'Password' })}
      hint={t({
        hu: 'Legalább 8 karakter. A fiók tulajdonosa belépés után megváltoztathatja.',
        en: 'At least 8 characters. Its owner can change it after signing in.',
      })}
    />
  );
}
