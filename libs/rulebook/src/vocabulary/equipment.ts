import texts from '../texts.json' with { type: 'json' };
import type { Wording } from '../wording.js';

/** The train protection and vigilance equipment that a vehicle may carry. */
export const equipment = ['evm', 'mirel', 'indusi', 'etcs', 'vigilance'] as const;
export type Equipment = (typeof equipment)[number];

export const equipmentLabels: Record<Equipment, Wording> = texts.equipmentLabels;
