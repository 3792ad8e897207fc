import type { Wording } from './wording.js';

/** The train protection and vigilance equipment that a vehicle may carry. */
export const equipment = ['evm', 'mirel', 'indusi', 'etcs', 'vigilance'] as const;
export type Equipment = (typeof equipment)[number];

export const equipmentLabels: Record<Equipment, Wording> = {
  evm: { hu: 'EVM (EVM-120, négydobozos, STM)', en: 'EVM (EVM-120, four-box, STM)' },
  mirel: { hu: 'Mirel', en: 'Mirel' },
  indusi: { hu: 'Indusi (PZB)', en: 'Indusi (PZB)' },
  etcs: { hu: 'ETCS', en: 'ETCS' },
  vigilance: { hu: 'Éberségi berendezés', en: 'Vigilance device' },
};
