import texts from '../texts.json' with { type: 'json' };
import type { Wording } from '../wording.js';

/** Stored in every assessment. Raise it whenever a released rule comes to give another answer. */
export const rulebookVersion = '3';

/** The instructions that the rules follow, by the name that their clauses are cited under. */
export const books: { cited: string; title: string; edition: Wording }[] = [
  { cited: 'E.1', title: 'E.1. sz. Utasítás a vontatójármű személyzete részére', edition: texts.partsIIiiIv },
  { cited: 'E.2', title: 'E.2. sz. Fékutasítás', edition: texts.withAmendment },
  { cited: 'F.1', title: 'F.1. sz. Jelzési Utasítás', edition: texts.inForceFromApril },
  { cited: 'ETCS', title: 'A MÁV Zrt. és a GYSEV Zrt. ETCS-utasítása', edition: texts.version },
  {
    cited: 'HB',
    title: 'Végrehajtási Utasítás az Ódinnyés és Székesfehérvár közötti hőnfutásjelző berendezéshez',
    edition: texts.issuedUnderInstruction,
  },
];

export const disclaimer: Wording = texts.disclaimer;

/** The `rulebook` of an imported entry's first assessment. */
export const notAssessed = 'none';
