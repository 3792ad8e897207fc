import { ownerLabels } from '#rulebook/vocabulary/labels';
import type { Wording } from '#rulebook/wording';
import type { Role } from '../api/session.js';
import texts from './texts.json' with { type: 'json' };

export const roleLabels: Record<Role, Wording> = { ...ownerLabels, admin: texts.administrator };
