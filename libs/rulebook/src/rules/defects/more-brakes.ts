import { askedWhen, certain, choice, flag, measure } from '../../vocabulary/fact.js';
import { type Rule, rule } from '../../vocabulary/rule.js';
import {
  beforeService,
  mustNotMove,
  noServiceOnFaultyBrake,
  recalculateBrakes,
  standsUntil,
} from '../recurring.js';

export const moreBrakeDefects: Rule[] = [
  rule({
    type: 'extra-brake-failed',
    title: {
      hu: 'Az elektrodinamikus fék, a sínfék vagy az ep-fék hibája',
      en: 'The dynamic, Mg or ep brake has failed',
    },
    facts: {
      brake: certain(
        choice(
          { hu: 'Fék', en: 'Brake' },
          {
            dynamic: { hu: 'Elektrodinamikus', en: 'Electrodynamic' },
            mg: { hu: 'Mágneses sínfék (Mg)', en: 'Magnetic track (Mg)' },
            ep: { hu: 'Elektropneumatikus (ep)', en: 'Electro-pneumatic (ep)' },
          },
        ),
      ),
      magnetsStuckDown: askedWhen(
        [{ fact: 'brake', is: ['mg'] }],
        flag({ hu: 'A mágnesek a sínen maradtak', en: 'The magnets are stuck on the rail' }),
      ),
      beforeService: askedWhen([{ fact: 'brake', is: ['ep'] }], beforeService),
    },
    outcomes: [
      {
        id: 'recalculate',
        clause: 'E.2 4.1.2.3, 3.11.2, 3.6.3',
        owes: [recalculateBrakes],
        workedOut: ({ brake }) => ({ ownReading: brake === 'ep' }),
        text: {
          hu: 'Kapcsolja ki a hibás féket (sínféknél válasszon kisebb fékhatású vonatnemet), és nélküle számítsa újra a megfékezettséget. A vonat az így megállapított sebességgel mehet.',
          en: 'Switch the faulty brake off (for Mg, choose a weaker brake position), and work out the brake percentage without it. The train runs at the speed that this gives.',
        },
      },
      {
        id: 'may-begin-service',
        clause: 'E.2 1.3.1',
        when: ({ brake, magnetsStuckDown }) => brake !== 'ep' && !magnetsStuckDown,
        waives: ['leave-depot'],
        text: {
          hu: 'Hibás elektrodinamikus fékkel vagy sínfékkel a szolgálat megkezdhető, ha a jármű így is megfékezett.',
          en: 'With a failed electrodynamic or Mg brake, service may begin if the vehicle is braked well enough without it.',
        },
      },
      { ...noServiceOnFaultyBrake, when: (facts) => facts.brake === 'ep' && facts.beforeService === true },
      {
        id: 'magnets-stuck',
        clause: 'E.2 3.11.2',
        when: ({ magnetsStuckDown }) => magnetsStuckDown === true,
        limits: mustNotMove,
        text: {
          hu: 'Ha a mágnesek az áramkörük megszakítása után is a sínen maradnak, a jármű nem közlekedhet.',
          en: 'If the magnets stay on the rail even with their circuit broken, the vehicle must not run.',
        },
      },
    ],
  }),
  rule({
    type: 'main-reservoir-low',
    title: { hu: 'Alacsony főlégtartály-nyomás', en: 'Low main reservoir pressure' },
    facts: {
      pressureBar: measure({ hu: 'A főlégtartály nyomása', en: 'Main reservoir pressure' }, 'bar', 0, 12),
    },
    outcomes: [
      {
        id: 'stop',
        clause: 'E.2 5.2',
        when: ({ pressureBar }) => pressureBar <= 5,
        ...standsUntil('restore-reservoir-pressure', { code: 'notify-traffic-control', clause: 'E.1 I 4.5' }),
        text: {
          hu: '5 bar vagy kisebb nyomásnál álljon meg. Csak akkor induljon el, ha a nyomás legalább 6 bar.',
          en: 'At 5 bar or less, stop. Start again only at 6 bar or more.',
        },
      },
      {
        id: 'watch',
        clause: 'E.2 5.2',
        when: ({ pressureBar }) => pressureBar > 5,
        text: {
          hu: '5 bar fölött mehet tovább, de ha emiatt már megállt, csak 6 bartól induljon el. Nézze meg a nyomásmérőket legalább 5 percenként és minden fékezés előtt.',
          en: 'Over 5 bar go on; but if you have stopped for this, start only at 6 bar. Look at the gauges at least every 5 minutes, and before each braking.',
        },
      },
    ],
  }),
];
