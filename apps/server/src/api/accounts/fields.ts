import { z } from 'zod';
import { maxNameLength, personRoles } from '#identity/account';
import { passwordLength } from '#identity/passwords';
import { maxUsernameLength } from '#identity/usernames';
import { optionalText, text } from '#rulebook/input/text';

export const username = text(maxUsernameLength);
export const name = text(maxNameLength);
export const roles = z.array(z.enum(personRoles)).min(1).max(20);

export const password = optionalText(passwordLength.max).meta({ format: 'password' });
export const newPassword = password.meta({
  format: 'password',
  minLength: passwordLength.min,
  maxLength: passwordLength.max,
});
