import type { ReactNode } from 'react';
import type { Account, Role } from '../api/session.js';
import { words } from '../desk/words.js';
import { roleLabels } from '../session/role-labels.js';
import { t } from '../state/language.js';
import { Badge } from '../ui/badges.js';
import { type Bound, TextField } from '../ui/fields.js';
import { Details } from '../ui/page.js';
import { Time } from '../ui/time.js';
import texts from './texts.json' with { type: 'json' };

export const accountWords = texts.accountWords;

export const rolesText = (roles: Role[]): string =>
  roles.map((role) => t(roleLabels[role] ?? role)).join(', ');

export const signInText = ({ signIn }: Account): string =>
  t(signIn === 'oidc' ? texts.company : texts.password);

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

export function PasswordField(props: Bound<string>): ReactNode {
  return (
    <TextField
      {...props}
      type="password"
      autoComplete="new-password"
      label={t(texts.newPassword)}
      hint={t(texts.atLeastCharacters)}
    />
  );
}
