import { askedWhen, certain, choice, flag, measure, optionalFlag } from '../../vocabulary/fact.js';
import { rule } from '../../vocabulary/rule.js';

const reasons = {
  'newly-formed': { hu: 'A szerelvényt újonnan állították össze', en: 'The train is newly formed' },
  'operator-changed': {
    hu: 'Más vasúti társaság viszi tovább, nem a műszaki bizalmi elv alapján',
    en: 'Another operator takes it on, and not on technical trust',
  },
  'day-since-full-test': {
    hu: '24 óra telt el az utolsó T fékpróba óta',
    en: '24 hours have passed since the last T test',
  },
  doubt: { hu: 'Kétség merült fel a fék működése felől', en: 'There is doubt about the brake' },
  'without-air': { hu: 'A fővezeték utántáplálás nélkül maradt', en: 'The brake pipe was left without air' },
  'valve-changed': {
    hu: 'Másik fékezőszelep vezérli a vonatot',
    en: 'Another brake valve controls the train',
  },
  'vehicles-added': { hu: 'Járműveket soroztak be', en: 'Vehicles were added' },
  'brake-cut-in': { hu: 'Kiiktatott féket iktattak be', en: 'An isolated brake was cut in again' },
  'pipe-opened': {
    hu: 'A fővezeték megszakadt, majd helyreállt',
    en: 'The brake pipe was opened and closed again',
  },
  'released-by-hand': { hu: 'Kényszeroldás történt', en: 'A brake was released by hand' },
  'shunting-on-air': {
    hu: 'Tolatás a szerelvény légfékjével, nem az érkezett vonat mozdonyával',
    en: 'Shunting on the train’s air brake, by another locomotive than it arrived with',
  },
  'brake-isolated': { hu: 'Féket iktattak ki', en: 'A brake was isolated' },
  'setting-changed': {
    hu: 'Vonatnem- vagy raksúlyváltót állítottak át',
    en: 'A brake position or load setting was changed',
  },
  'detached-at-rear': {
    hu: 'A vonat végéről járműveket kapcsoltak le',
    en: 'Vehicles were detached from the rear',
  },
  'emergency-braking': {
    hu: 'Vész- vagy kényszerfékezés, a fővezeték megbontása nélkül',
    en: 'Emergency or forced braking, with the pipe unopened',
  },
};
type Reason = keyof typeof reasons;
type Happened = { reason: Reason; hoursWithoutAir?: number; feedReversed?: boolean };

const isOneOf =
  (...some: Reason[]) =>
  ({ reason }: Happened): boolean =>
    some.includes(reason);

/** After these, the direction of feed decides between E and K. */
const byFeed: Reason[] = ['without-air', 'valve-changed', 'vehicles-added', 'brake-cut-in'];

const longWithoutAir = ({ reason, hoursWithoutAir = 0 }: Happened): boolean =>
  reason === 'without-air' && hoursWithoutAir > 3;
const goesByFeed = (facts: Happened): boolean => byFeed.includes(facts.reason) && !longWithoutAir(facts);

export const feedReversed = flag({
  hu: 'A fővezetéket a másik irányból töltik',
  en: 'The brake pipe is now fed from the other end',
});

export const brakeTestDue = rule({
  type: 'brake-test-due',
  title: { hu: 'Melyik fékpróba esedékes?', en: 'Which brake test is due?' },
  everyday: true,
  facts: {
    reason: certain(choice({ hu: 'Ami a vonattal történt', en: 'What happened to the train' }, reasons)),
    hoursWithoutAir: askedWhen(
      [{ fact: 'reason', is: ['without-air'] }],
      measure({ hu: 'Utántáplálás nélkül töltött idő', en: 'Time without air' }, 'h', 0, 1000),
    ),
    feedReversed: askedWhen([{ fact: 'reason', is: byFeed }], feedReversed),
    epBrake: optionalFlag({ hu: 'A vonat ep-fékkel közlekedik', en: 'The train has an ep brake' }),
  },
  outcomes: [
    {
      id: 'full',
      clause: 'E.2 3.2.2',
      when: (facts) =>
        isOneOf('newly-formed', 'operator-changed', 'day-since-full-test')(facts) || longWithoutAir(facts),
      owes: ['brake-test-t'],
      text: {
        hu: 'T fékpróba kell új szerelvénynél, más társaságnak való átadáskor, 3 óránál hosszabb levegőhiány után és legalább 24 óránként.',
        en: 'A T test is due for a new train, on a change of operator, after over 3 hours without air, and at least every 24 hours.',
      },
    },
    {
      id: 'doubt',
      clause: 'E.2 3.2.2, 3.5.2',
      when: isOneOf('doubt'),
      owes: [{ code: 'brake-test-t', forDoubt: true }],
      text: {
        hu: 'Kétség esetén T fékpróba kell, a diagnosztika nélkül.',
        en: 'In doubt, a T test is due, without the diagnostics.',
      },
    },
    {
      id: 'simplified',
      clause: 'E.2 3.3.2',
      when: (facts) =>
        isOneOf('released-by-hand', 'shunting-on-air')(facts) ||
        (goesByFeed(facts) && facts.feedReversed === true),
      owes: ['brake-test-e'],
      text: {
        hu: 'E fékpróba kell kényszeroldás után, légfékes tolatás előtt, és ha a változással a feltöltés iránya is megfordult.',
        en: 'An E test is due after a release by hand, before shunting on air, and where the change has also reversed the feed.',
      },
    },
    {
      id: 'continuity',
      clause: 'E.2 3.4.2',
      when: (facts) => facts.reason === 'pipe-opened' || (goesByFeed(facts) && !facts.feedReversed),
      owes: ['brake-test-k'],
      text: {
        hu: 'K fékpróba kell a fővezeték helyreállítása után, és ha a változással a feltöltés iránya ugyanaz maradt.',
        en: 'A K test is due once the pipe is whole again, and where the change has left the feed as it was.',
      },
    },
    {
      id: 'none',
      clause: 'E.2 3.8',
      when: isOneOf('brake-isolated', 'setting-changed', 'detached-at-rear', 'emergency-braking'),
      text: {
        hu: 'Kiiktatás, átállítás, a vonat végéről való lekapcsolás és a fővezeték megbontása nélküli vészfékezés miatt nem kell fékpróba.',
        en: 'Isolating, changing a setting, detaching from the rear and emergency braking with the pipe unopened call for no test.',
      },
    },
    {
      id: 'ep',
      clause: 'E.2 3.6.2',
      when: (facts) =>
        facts.epBrake &&
        isOneOf(
          'newly-formed',
          'doubt',
          'valve-changed',
          'vehicles-added',
          'brake-cut-in',
          'pipe-opened',
        )(facts),
      owes: ['brake-test-ep'],
      // The clause names the cable and the cab, which usually go with the pipe and the valve.
      workedOut: (facts) => ({ ownReading: isOneOf('pipe-opened', 'valve-changed')(facts) }),
      text: {
        hu: 'Ep-fékes vonatnál a légfék sikeres próbája után Ep fékpróba is kell, ha a szerelvény, a vezetőállás vagy a kábelkapcsolat változott, vagy kétség merült fel.',
        en: 'With an ep brake, an Ep test follows the air brake’s if the formation, the cab or the cable has changed, or in doubt.',
      },
    },
    {
      id: 'recalculate',
      clause: 'E.2 4.11.4.1',
      when: isOneOf(
        'vehicles-added',
        'brake-cut-in',
        'brake-isolated',
        'setting-changed',
        'detached-at-rear',
      ),
      owes: ['recalculate-brake-percentage'],
      text: {
        hu: 'Ha a vonat összeállítása vagy fékezése változott, számítsa újra a megfékezettséget.',
        en: 'If the train’s formation or braking has changed, work out the brake percentage again.',
      },
    },
  ],
});
