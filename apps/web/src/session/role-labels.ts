import type { Wording } from '#rulebook/wording';
import { ownerLabels } from '#rulebook/labels';
import type { Role } from './session.js';

export const roleLabels: Record<Role, Wording> = {
  ...ownerLabels,
  admin: { hu: 'Adminisztrátor', en: 'Administrator' },
};
