import type { Wording } from './wording.js';

/** Stored in every assessment. Raise it whenever a released rule comes to give another answer. */
export const rulebookVersion = '1';

/** The instructions that the rules follow, by the name that their clauses are cited under. */
export const books: { cited: string; title: string; edition: Wording }[] = [
  {
    cited: 'E.1',
    title: 'E.1. sz. Utasítás a vontatójármű személyzete részére',
    edition: {
      hu: 'I., III., IV/A. és IV/B. rész; 1. változat, dátum nélküli szöveg',
      en: 'parts I, III, IV/A and IV/B; version 1, an undated text',
    },
  },
  {
    cited: 'E.2',
    title: 'E.2. sz. Fékutasítás',
    edition: { hu: 'az 1. sz. módosítással', en: 'with amendment 1' },
  },
  {
    cited: 'F.1',
    title: 'F.1. sz. Jelzési Utasítás',
    edition: {
      hu: 'hatályos 2008. április 6-tól, az 1. sz. módosítással (34/2011. EVIG)',
      en: 'in force from 6 April 2008, with amendment 1 (34/2011. EVIG)',
    },
  },
  {
    cited: 'ETCS',
    title: 'A MÁV Zrt. és a GYSEV Zrt. ETCS-utasítása',
    edition: { hu: '1. változat', en: 'version 1' },
  },
  {
    cited: 'HB',
    title: 'Végrehajtási Utasítás az Ódinnyés és Székesfehérvár közötti hőnfutásjelző berendezéshez',
    edition: { hu: 'a 2/2017. EVIG sz. utasítás alapján', en: 'issued under instruction 2/2017. EVIG' },
  },
];

export const disclaimer: Wording = {
  hu: 'A Footplate a mozdonyvezető döntését segíti. A hatályos utasításokat nem helyettesíti, és nem tanúsított eszköz.',
  en: 'Footplate supports a driver’s judgement. It does not replace the instructions in force, and it is not certified.',
};
