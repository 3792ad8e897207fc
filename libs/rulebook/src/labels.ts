import type { Kind } from './assessment.js';
import type { Ban, Fitness, Reach } from './limits.js';
import type { Due, ObligationCode, Owner } from './obligations.js';
import type { Setting } from './occurrence-input.js';
import type { Wording } from './wording.js';

export const kindLabels: Record<Kind, Wording> = {
  'log-entry': { hu: 'Naplóbejegyzés', en: 'Log entry' },
  isolation: {
    hu: 'Vonatbefolyásoló vagy éberségi berendezés kiiktatása',
    en: 'Isolation of train protection or vigilance',
  },
  defect: { hu: 'Járműhiba', en: 'Vehicle defect' },
  fire: { hu: 'Tűzeset', en: 'Fire' },
  'overhead-fault': { hu: 'Felsővezetéki vagy áramszedőhiba', en: 'Overhead line or pantograph fault' },
  'hot-box-alarm': { hu: 'Hőnfutásjelző riasztása', en: 'Hot-box alarm' },
  'emergency-brake': { hu: 'Gyors-, vész- vagy kényszerfékezés', en: 'Emergency braking' },
  'lineside-fault': { hu: 'Pálya menti hiba', en: 'Lineside fault' },
  incident: { hu: 'Rendkívüli esemény', en: 'Incident' },
};

export const obligationLabels: Record<ObligationCode, Wording> = {
  'written-report': { hu: 'Írásbeli jelentés (eseménylap)', en: 'File a written report' },
  'notify-traffic-control': { hu: 'A forgalmi szolgálat értesítése', en: 'Notify traffic control' },
  'notify-fleet-control': { hu: 'A mozdonyirányító értesítése', en: 'Notify fleet control' },
  'notify-fire-service': { hu: 'A katasztrófavédelem (tűzoltóság) értesítése', en: 'Call the fire service' },
  'notify-depot-officer': { hu: 'A telephelyi felvigyázó értesítése', en: 'Notify the depot’s duty officer' },
  'notify-power-control': { hu: 'A villamos üzemirányító értesítése', en: 'Notify power control' },
  'state-un-number': {
    hu: 'A veszélyes áru UN-számának közlése',
    en: 'State the UN number of the dangerous goods',
  },
  'request-catenary-isolation': {
    hu: 'A felsővezeték kikapcsolásának és földelésének kérése',
    en: 'Ask for the catenary to be switched off and earthed',
  },
  'request-technical-rescue': { hu: 'Műszaki mentés kérése', en: 'Request technical rescue' },
  'request-assistance': { hu: 'Segélymozdony kérése', en: 'Request an assisting locomotive' },
  'seal-vehicle': { hu: 'A jármű lezárása', en: 'Seal the vehicle' },
  'decide-on-site-repair': {
    hu: 'Döntés a helyszíni hibaelhárításról',
    en: 'Decide whether it can be put right on the spot',
  },
  'fix-or-request-assistance': {
    hu: 'A hiba elhárítása vagy segélykérés',
    en: 'Put it right or request assistance',
  },
  'inspect-train': { hu: 'A vonat átvizsgálása', en: 'Inspect the train' },
  'inspect-wagon': { hu: 'Az érintett kocsi megvizsgálása', en: 'Have the wagon inspected' },
  'reset-alarm-handle': { hu: 'A vészfékfogantyú visszaállítása', en: 'Reset the alarm handle' },
  'brake-test-t': { hu: 'Teljes (T) fékpróba', en: 'Full (T) brake test' },
  'brake-test-e': { hu: 'Egyszerűsített (E) fékpróba', en: 'Simplified (E) brake test' },
  'brake-test-k': { hu: 'K fékpróba (a fővezeték folytonossága)', en: 'Continuity (K) brake test' },
  'brake-test-s': { hu: 'S fékpróba (diagnosztikával)', en: 'Diagnostic (S) brake test' },
  'brake-test-ep': { hu: 'Ep fékpróba', en: 'Ep brake test' },
  'recalculate-brake-percentage': {
    hu: 'A megfékezettség újraszámítása',
    en: 'Recalculate the brake percentage',
  },
  'obtain-authority': { hu: 'Engedély kérése a továbbhaladáshoz', en: 'Obtain authority to proceed' },
  'activate-evm': { hu: 'Az EVM bekapcsolása', en: 'Switch the EVM on' },
  'brake-test-v': { hu: 'V fékpróba (menet közben)', en: 'Running (V) brake test' },
  'restore-equipment': { hu: 'A berendezés visszakapcsolása', en: 'Restore the equipment' },
  repair: { hu: 'Javítás', en: 'Repair' },
  'replace-extinguishers': { hu: 'A tűzoltó készülékek pótlása', en: 'Replace the fire extinguishers' },
  reseal: { hu: 'A plomba pótlása', en: 'Reseal' },
  'review-correction': { hu: 'A helyesbítés felülvizsgálata', en: 'Review the correction' },
  'fire-investigation': { hu: 'Tűzvizsgálat', en: 'Fire investigation' },
  'review-breach': { hu: 'A szabálytalanság kivizsgálása', en: 'Review the breach' },
  'stop-train': { hu: 'A vonat megállítása', en: 'Stop the train' },
  'inform-crew': { hu: 'A vonatszemélyzet tájékoztatása', en: 'Inform the crew' },
  'notify-line-controller': { hu: 'A forgalmi vonalirányító értesítése', en: 'Notify the line controller' },
  'notify-path-owner': { hu: 'A menetvonal-tulajdonos értesítése', en: 'Notify the path owner' },
  'notify-signalling-dispatcher': {
    hu: 'A biztosítóberendezési diszpécser értesítése',
    en: 'Notify the signalling dispatcher',
  },
  'notify-track-dispatcher': { hu: 'A pályás diszpécser értesítése', en: 'Notify the track dispatcher' },
  'record-findings': { hu: 'A vizsgálat eredményének rögzítése', en: 'Record the inspection’s findings' },
  'ready-report': { hu: 'A vonat készre jelentése', en: 'Report the train ready' },
  'replace-sign': { hu: 'A jelző pótlása', en: 'Replace the sign' },
  'refit-detector': { hu: 'A hőnfutásjelző visszaszerelése', en: 'Refit the detector' },
};

export const ownerLabels: Record<Owner, Wording> = {
  driver: { hu: 'Mozdonyvezető', en: 'Driver' },
  depot: { hu: 'Telephely', en: 'Depot' },
  dispatcher: { hu: 'Forgalomirányító', en: 'Dispatcher' },
  investigator: { hu: 'Vizsgáló', en: 'Investigator' },
};

export const dueLabels: Record<Due, Wording> = {
  immediately: { hu: 'Azonnal', en: 'Immediately' },
  deadline: { hu: 'Határidőre', en: 'By a deadline' },
  'before-moving': { hu: 'Továbbhaladás előtt', en: 'Before moving' },
  'after-departure': { hu: 'Elindulás után', en: 'After departure' },
  'sign-off': { hu: 'A szolgálat végéig', en: 'By sign-off' },
  'before-release': { hu: 'Üzembe adás előtt', en: 'Before release' },
  'next-inspection': { hu: 'A következő vizsgálatkor', en: 'At the next inspection' },
  'when-possible': { hu: 'Amint lehetséges', en: 'When possible' },
};

export const fitnessLabels: Record<Fitness, Wording> = {
  fit: { hu: 'Üzemképes', en: 'Fit' },
  unknown: { hu: 'Ismeretlen állapotú', en: 'Unknown' },
  restricted: { hu: 'Korlátozással üzemképes', en: 'Restricted' },
  unfit: { hu: 'Szolgálatképtelen', en: 'Unfit' },
};

export const reachLabels: Record<Reach, Wording> = {
  anywhere: { hu: 'Korlátozás nélkül', en: 'Anywhere' },
  destination: { hu: 'A vonat célállomásáig', en: 'To the train’s destination' },
  depot: { hu: 'A legközelebbi telephelyig', en: 'To the nearest depot' },
  'next-station': { hu: 'A következő állomásig', en: 'To the next station' },
  nowhere: { hu: 'Nem közlekedhet', en: 'Must not move' },
};

export const banLabels: Record<Ban, Wording> = {
  'leave-depot': {
    hu: 'Telephelyről nem járhat ki (hidegen vontatható)',
    en: 'Must not leave a depot (except hauled cold)',
  },
  'passenger-trains': { hu: 'Személyszállító vonatot nem továbbíthat', en: 'Must not work passenger trains' },
  propelling: { hu: 'Tolt menetet nem végezhet', en: 'Must not propel' },
  shunting: { hu: 'Tolatást nem végezhet', en: 'Must not shunt' },
  'etcs-level-1-2': {
    hu: 'ETCS 1-es és 2-es szinten nem közlekedhet',
    en: 'Must not run in ETCS level 1 or 2',
  },
  entry: { hu: 'A járműbe belépni tilos', en: 'Nobody may enter the vehicle' },
  'passengers-in-section': {
    hu: 'Az érintett járműrészben utas nem tartózkodhat',
    en: 'No passengers in the affected section',
  },
};

export const settingLabels: Record<Setting, Wording> = {
  depot: { hu: 'Telephely', en: 'Depot' },
  station: { hu: 'Állomás', en: 'Station' },
  'open-line': { hu: 'Nyílt vonal', en: 'Open line' },
};

/** The states of an occurrence. */
export const stateLabels = {
  open: { hu: 'Nyitott', en: 'Open' },
  deferred: { hu: 'Halasztott', en: 'Deferred' },
  repaired: { hu: 'Javítva, üzembe adásra vár', en: 'Repaired, awaiting release' },
  closed: { hu: 'Lezárt', en: 'Closed' },
  withdrawn: { hu: 'Visszavont', en: 'Withdrawn' },
} satisfies Record<string, Wording>;

export const obligationStateLabels = {
  open: { hu: 'Teljesítendő', en: 'Open' },
  overdue: { hu: 'Késésben', en: 'Overdue' },
  done: { hu: 'Teljesítve', en: 'Done' },
  waived: { hu: 'Elengedve', en: 'Waived' },
  void: { hu: 'Tárgytalan', en: 'Void' },
} satisfies Record<string, Wording>;

/** How a finding is classed. */
export const factorLabels = {
  causal: { hu: 'Ok-okozati tényező', en: 'Causal factor' },
  contributing: { hu: 'Hozzájáruló tényező', en: 'Contributing factor' },
  systemic: { hu: 'Rendszerszintű tényező', en: 'Systemic factor' },
} satisfies Record<string, Wording>;
