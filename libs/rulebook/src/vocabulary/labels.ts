import texts from '../texts.json' with { type: 'json' };
import type { Wording } from '../wording.js';
import type { Kind } from './assessment.js';
import type { Ban, Fitness, Reach } from './limits.js';
import type { Due, ObligationCode, Owner } from './obligations.js';
import type { Setting } from './occurrence-input.js';
export const kindLabels: Record<Kind, Wording> = texts.kindLabels;
export const obligationLabels: Record<ObligationCode, Wording> = texts.obligationLabels;
export const ownerLabels: Record<Owner, Wording> = texts.ownerLabels;
export const dueLabels: Record<Due, Wording> = texts.dueLabels;
export const fitnessLabels: Record<Fitness, Wording> = texts.fitnessLabels;
export const reachLabels: Record<Reach, Wording> = texts.reachLabels;
export const banLabels: Record<Ban, Wording> = texts.banLabels;
export const settingLabels: Record<Setting, Wording> = texts.settingLabels;

/** The states of an occurrence. */
export const stateLabels = texts.stateLabels;
export const obligationStateLabels = texts.obligationStateLabels;

/** How a finding is classed. */
export const factorLabels = texts.factorLabels;

/** What the details and changes of a timeline's line are called. */
export const fieldLabels = texts.fieldLabels;
export const reportItemLabels = texts.reportItemLabels;

export type ReportItemName = keyof typeof reportItemLabels;
