import { certain, choice, flag, measure, optionalFlag } from '../vocabulary/fact.js';
import { type Chapter, type Outcome, rule } from '../vocabulary/rule.js';
import type { Wording } from '../wording.js';
import { mustNotMove, outOfService, standsUntil, staysInDepot } from './recurring.js';

function restartAfter(trainType: string, minutes: number, text: Wording): Outcome<{ trainType: string }> {
  return {
    id: `restart-${trainType}`,
    clause: 'E.1 I 4.6',
    when: (facts) => facts.trainType === trainType,
    details: { restartWaitMinutes: minutes },
    text,
  };
}

const pantographStuckUp = rule({
  type: 'pantograph-stuck-up',
  title: { hu: 'Az áramszedő nem ereszkedik le', en: 'The pantograph will not come down' },
  outcomes: [
    {
      id: 'stop',
      clause: 'E.1 I 4.8',
      ...standsUntil('lower-pantograph'),
      text: {
        hu: 'Ha a feszültségmentes szakasz előtti próbánál az áramszedő fent marad, álljon meg. Addig ne menjen tovább, amíg a leereszkedése nem biztos.',
        en: 'If it stays up when tried before a dead section, stop. Do not go on until it is sure to be down.',
      },
    },
    staysInDepot,
  ],
});

export const overheadFaults: Chapter = {
  rules: [
    rule({
      type: 'line-damage',
      title: { hu: 'Sérült felsővezeték', en: 'Damaged overhead line' },
      facts: {
        endangersTraffic: flag({ hu: 'Veszélyezteti az elhaladást', en: 'It endangers passing vehicles' }),
      },
      outcomes: [
        {
          id: 'endangers',
          clause: 'E.1 I 4.6',
          when: ({ endangersTraffic }) => endangersTraffic,
          trainLimits: { trainTo: 'nowhere' },
          until: 'obtain-authority',
          owes: [{ code: 'obtain-authority', ownReading: true }, 'notify-power-control'],
          text: {
            hu: 'Ha a hiba veszélyezteti az elhaladást, eressze le az áramszedőt, álljon meg a legrövidebb fékúton, és a forgalmi szolgálaton keresztül értesítse a villamos üzemirányítót.',
            en: 'If it endangers passing vehicles, lower the pantograph, stop in the shortest distance, and tell power control through traffic control.',
          },
        },
        {
          id: 'passable',
          clause: 'E.1 I 4.5, 4.6',
          when: ({ endangersTraffic }) => !endangersTraffic,
          text: {
            hu: 'Ha az elhaladást nem veszélyezteti, továbbmehet; a hibát jelentse.',
            en: 'If it does not endanger passing vehicles, go on, and report it.',
          },
        },
      ],
    }),
    rule({
      type: 'voltage',
      title: { hu: 'Rendellenes felsővezetéki feszültség', en: 'Abnormal line voltage' },
      facts: { voltageKv: certain(measure({ hu: 'Feszültség', en: 'Voltage' }, 'kV', 0, 100)) },
      outcomes: [
        {
          id: 'over-29',
          clause: 'E.1 I 4.6',
          when: ({ voltageKv }) => voltageKv > 29,
          text: {
            hu: '29 kV felett kapcsolja ki a főmegszakítót.',
            en: 'Over 29 kV, open the main breaker.',
          },
        },
        {
          id: 'in-range',
          clause: 'E.1 I 4.6',
          when: ({ voltageKv }) => voltageKv >= 25 && voltageKv <= 29,
          text: {
            hu: '25 és 29 kV között nincs külön teendő; figyelje tovább a feszültséget.',
            en: 'From 25 to 29 kV nothing need be done; keep watching the voltage.',
          },
        },
        {
          id: 'under-25',
          clause: 'E.1 I 4.6',
          when: ({ voltageKv }) => voltageKv < 25,
          text: {
            hu: '25 kV alatt csak akkora teljesítménnyel gyorsítson, hogy a feszültség ne essen 20 kV alá.',
            en: 'Under 25 kV, draw only so much power that the voltage stays at 20 kV or more.',
          },
        },
      ],
    }),
    rule({
      type: 'power-loss',
      everyday: true,
      title: { hu: 'Feszültségkimaradás', en: 'Loss of line voltage' },
      facts: {
        trainType: certain(
          choice(
            { hu: 'A vonat fajtája', en: 'Kind of train' },
            {
              'hauled-passenger': { hu: 'Mozdonyos személyszállító vonat', en: 'Hauled passenger train' },
              'multiple-unit': { hu: 'Motorkocsi, motorvonat', en: 'Railcar or multiple unit' },
              other: { hu: 'Egyéb vonat', en: 'Any other train' },
            },
          ),
        ),
        vehicleRuledOut: flag({
          hu: 'A diagnosztika és az áramszedő alapján biztosan nem a jármű okozta',
          en: 'Diagnostics and a look at the pantograph rule the vehicle out',
        }),
      },
      outcomes: [
        {
          id: 'vehicle-in-doubt',
          clause: 'E.1 I 4.6',
          when: ({ vehicleRuledOut }) => !vehicleRuledOut,
          trainLimits: { trainTo: 'nowhere' },
          until: 'obtain-authority',
          owes: [{ code: 'obtain-authority', ownReading: true }],
          text: {
            hu: 'Nézze meg a diagnosztikát és az áramszedőt. Csak akkor menjen tovább, ha biztos, hogy nem a jármű okozta a kimaradást.',
            en: 'Check the diagnostics and the pantograph. Go on only when you are sure that the vehicle did not cause it.',
          },
        },
        restartAfter('hauled-passenger', 0, {
          hu: 'Mozdonyos személyszállító vonat a feszültség visszatérésekor várakozás nélkül indulhat, ha a forgalmi szolgálat mást nem rendel.',
          en: 'A hauled passenger train may start as soon as power returns, unless traffic control orders otherwise.',
        }),
        restartAfter('multiple-unit', 1, {
          hu: 'Motorvonat a feszültség visszatérése után 1 perccel indulhat, ha a forgalmi szolgálat mást nem rendel.',
          en: 'A multiple unit may start 1 minute after power returns, unless traffic control orders otherwise.',
        }),
        restartAfter('other', 2, {
          hu: 'Egyéb vonat a feszültség visszatérése után 2 perccel indulhat, ha a forgalmi szolgálat mást nem rendel.',
          en: 'Any other train may start 2 minutes after power returns, unless traffic control orders otherwise.',
        }),
      ],
    }),
    rule({
      type: 'weather',
      title: {
        hu: 'A felsővezetéket veszélyeztető időjárás',
        en: 'Weather that endangers the overhead line',
      },
      outcomes: [
        {
          id: 'report',
          clause: 'E.1 I 4.6, 4.9',
          text: {
            hu: 'Jelentse, ha a vezetéket hó, jég vagy zúzmara terheli, vagy ha a szél a vezetéket vagy az áramszedőt veszélyezteti.',
            en: 'Report a line laden with snow, ice or rime, and wind that endangers the line or the pantograph.',
          },
        },
      ],
    }),
    rule({
      type: 'pantograph-damage',
      title: { hu: 'Áramszedő-sérülés', en: 'Damaged pantograph' },
      reportItems: ['lineFault', 'damageExtent'],
      facts: {
        lowered: flag({ hu: 'Az áramszedő le van eresztve', en: 'The pantograph is lowered' }),
        stillEndangers: flag({
          hu: 'Továbbra is veszélyezteti a vezetéket vagy a környezetét',
          en: 'It still endangers the line or its surroundings',
        }),
      },
      outcomes: [
        {
          id: 'stop',
          clause: 'E.1 I 6.3.5.6',
          text: {
            hu: 'Azonnal álljon meg, akkor is, ha csak az áramszedő-felügyelet jelzett, és eressze le az áramszedőt. Jelentse a vezetékhiba helyét, jellegét és a sérülés mértékét; ha nincs összeköttetés, a legközelebbi állomáson.',
            en: 'Stop at once, even if only the monitor has tripped, and lower the pantograph. Report the place and nature of the line fault and the extent of the damage; with no means of calling, at the nearest station.',
          },
        },
        {
          id: 'endangers',
          clause: 'E.1 I 6.3.5.6',
          when: ({ lowered, stillEndangers }) => !lowered || stillEndangers,
          owes: ['notify-power-control'],
          text: {
            hu: 'Ha nem ereszthető le, vagy így is veszélyes, a vonalirányítón keresztül kérje a felsővezeték üzemeltetőjének segítségét.',
            en: 'If it will not come down or is still a danger, ask for the overhead line staff through the line controller.',
          },
        },
        {
          id: 'unfit',
          clause: 'E.1 I 6.3.5.6',
          ownReading: true,
          when: ({ lowered, stillEndangers }) => !lowered || stillEndangers,
          limits: outOfService,
          text: {
            hu: 'Amíg az áramszedő veszélyt jelent, tekintse a járművet szolgálatképtelennek.',
            en: 'While the pantograph is a danger, treat the vehicle as unfit.',
          },
        },
        { ...staysInDepot, when: ({ lowered, stillEndangers }) => lowered && !stillEndangers },
      ],
    }),
    pantographStuckUp,
    rule({
      type: 'short-circuit',
      title: { hu: 'A jármű okozta felsővezetéki zárlat', en: 'Short circuit caused by the vehicle' },
      reportItems: ['cause'],
      facts: {
        faultCleared: flag({ hu: 'A hibát elhárította', en: 'The fault is cleared' }),
        repeated: optionalFlag({ hu: 'Ismételt zárlat', en: 'It has happened again' }),
      },
      outcomes: [
        {
          id: 'report',
          clause: 'E.1 I 6.3.5.6',
          owes: ['repair'],
          text: {
            hu: 'Jelentse, hogy a kimaradást a jármű okozta, és azt is, hogy miért. Első zárlat után, ha a hibát elhárította, továbbmehet.',
            en: 'Report that the vehicle cut the power, and why. After a first short circuit you may go on once the fault is cleared.',
          },
        },
        {
          id: 'not-cleared',
          clause: 'E.1 I 6.3.5.6',
          when: ({ faultCleared, repeated }) => !faultCleared && !repeated,
          limits: mustNotMove,
          text: {
            hu: 'Amíg a hiba fennáll, nem mehet tovább.',
            en: 'While the fault remains, go no further.',
          },
        },
        {
          id: 'repeated',
          clause: 'E.1 I 6.3.5.6',
          when: ({ repeated }) => repeated,
          limits: outOfService,
          text: {
            hu: 'Ismételt zárlat után eressze le az áramszedőket: a mozdony szolgálatképtelen.',
            en: 'After a repeated short circuit lower the pantographs: the locomotive is unfit.',
          },
        },
      ],
    }),
  ],
};
