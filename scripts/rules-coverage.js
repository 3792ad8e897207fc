// For docs/rules.md: each chapter of the five books, the kinds and types that cover it, and what is left out.

const general = 'Scope and definitions.';

export const coverage = [
  {
    book: 'E.1',
    rows: [
      [
        'I 1 General rules',
        'written-order lookout-briefed unauthorised-person',
        'Definitions and qualifications. The duty to report (1.6.1) is a general rule.',
      ],
      [
        'I 2 The driver’s service',
        'controls-handed-over',
        'Manning, which belongs to rostering. Signing on and off is the shift.',
      ],
      [
        'I 3 Operating the locomotive',
        'depot-exit-item equipment-missing seal-broken frost-protection note',
        'Starting and watching the engine. The takeover (3.2) and the inspection are acts of their own.',
      ],
      [
        'I 4.1–4.5 Running; watching the line',
        'track-defect obstacle flooded-track snowdrift danger-on-other-train incident',
        'Starting, the driver’s place and speed (4.1–4.3): routine work.',
      ],
      [
        'I 4.6–4.9 The overhead line',
        'line-damage voltage power-loss weather pantograph-stuck-up',
        'Which pantograph to use.',
      ],
      [
        'I 4.10–4.16 Other running rules',
        'stuck-in-snow',
        'Economy, sand, lamps and depot shunting: routine work.',
      ],
      [
        'I 5 Safety',
        'driver-unfit fire extinguishers-short cab-left locked unlocked',
        'Personal safety rules, which forbid acts and set no limit.',
      ],
      ['I 6.1–6.2 Hauled vehicles’ faults', 'hauled-vehicle-fault overruled-by-examiner'],
      ['I 6.3 Locomotive faults', 'defect pantograph-damage short-circuit company'],
      ['I 7 Annexes', '', 'They list what each railway must regulate itself; see `company`.'],
      ['II Steam locomotives', '', 'Not in the edition that the rules follow.'],
      ['III Vigilance device', 'failure forced', 'How it works and is checked.'],
      [
        'IV/A EVM and Mirel',
        'failure double-heading banking planned-outage cab-signal-lost speedometer-failed',
        'Cab signal aspects and normal handling (3–5.8).',
      ],
      [
        'IV/B Indusi',
        'failure stoerbetrieb propelling double-heading banking planned-outage',
        'Indications, data entry and normal handling (3–4.6).',
      ],
    ],
  },
  {
    book: 'E.2',
    rows: [
      ['1 General', 'parking-brake-failed extra-brake-failed depot-exit-item', general],
      [
        '2 Preparing the brake',
        'brake-calculation wagon-brake-isolated',
        'Coupling, brake positions and the spread of braked vehicles (2.4), which need the list of wagons. The 600 m limit is only advised, and 700 m is enforced only where weight in position G is given.',
      ],
      [
        '3 Brake tests',
        'brake-test brake-test-due',
        'How each test is made, and the hand brake test. The 24 hours between T tests are not timed. The S test after start-up, and the V tests in frost, for shunting and before a terminus, can be logged but are never owed.',
      ],
      [
        '4 Brake percentage',
        'brake-calculation train-secured',
        'Each vehicle’s brake weight (4.1, 4.7) and the required percentages: they come from its markings and the technical tables (4.5.9). The check on a change of train number (4.11.4.2) is not owed.',
      ],
      [
        '5 Working the brake',
        'emergency-brake main-reservoir-low hauled-dead',
        'Normal braking and shunting.',
      ],
      [
        '6 Securing',
        'train-secured',
        'How many scotches F.2 adds for wagons that are left, and how each kind of hand brake is worked (6.3.2–3).',
      ],
      [
        '7 Unusable brakes',
        'auto-brake-failed brake-valve-failed wagon-brake-isolated hauled-vehicle-fault train-brake-failed passenger-alarm-failed parking-brake-failed',
      ],
      [
        '8 Winter; annexes',
        '',
        'Winter precautions (8.2–8.4), which Footplate does not time; an iced brake is a failed V test. Running on hand brakes needs a permit of its own each time.',
      ],
    ],
  },
  {
    book: 'F.1',
    rows: [
      ['1 General', 'signal-unusable', general],
      [
        '2–4 Main, distant, cab and shunting signals',
        'signal-passed-at-danger',
        'What the aspects mean. Obeying one leaves nothing to log.',
      ],
      [
        '5 Other signals',
        'branch-line-signal crossing-signal-fault sign-missing',
        'The signs’ meanings, and protecting a work site.',
      ],
      ['6 Hand and sound signals', 'crossing-failure depot-exit-item', 'Their meanings.'],
      ['7 Signals on trains', 'depot-exit-item danger-on-other-train', 'Which lamps a train shows.'],
      [
        '8 Cancelled and unusable signals',
        'block-failure signal-cancelled signal-unusable main-signal-dark semaphore-unlit',
        'What the signaller sets up at the signal.',
      ],
      ['9 Warning boards', 'sign-missing', 'Their meanings.'],
    ],
  },
  {
    book: 'ETCS',
    rows: [
      ['1 General', 'double-heading banking', general],
      ['2 Modes', 'forced etcs-event', 'Normal running in each mode.'],
      [
        '3 Running',
        '',
        'Starting, changing level and shutting down. The stop after leaving level 2 in SR mode (3.5) has no type, as nobody reports it.',
      ],
      [
        '4 Special cases',
        'etcs-event forced block-failure',
        'The 15 km/h at nearby crossings after a long stop (4.4), which nobody reports.',
      ],
      ['5 GSM-R', 'emergency-call', 'Logging on and making calls.'],
      ['6 Failures', 'etcs-trackside failure depot-exit-item etcs-recorder-failed'],
      [
        '7 The signaller’s measures',
        'planned-outage etcs-trackside',
        'When the signaller may give authority (7.3).',
      ],
    ],
  },
  {
    book: 'HB',
    rows: [
      ['1–2 Scope and equipment', '', 'They describe the site, which is the built-in detector.'],
      [
        '3–6 Stops, thresholds and alarms',
        'hot-box-alarm',
        'Correction for the air’s temperature, for which the book gives no figure.',
      ],
      ['7 Other provisions', 'detector-removed', 'Station instructions and training.'],
    ],
  },
];
