import type { Entry, Occurrence } from '#logbook/occurrence/occurrence';
import { joined, type Text } from '#reports/layout/document';
import { describeFacts, describeLimits, describeLocation } from '#rulebook/describe';
import { formatTime } from '#rulebook/input/time';
import type { Wording } from '#rulebook/wording';

interface Step {
  at: string;
  by: string;
  what: Wording;
  text: Text | null;
}

const said = {
  corrected: { hu: 'Helyesbítés', en: 'Corrected' },
  tightened: { hu: 'Szigorítás', en: 'Limits tightened' },
  fit: { hu: 'Vizsgálat: futóképes', en: 'Inspected: fit to run' },
  unfit: { hu: 'Vizsgálat: nem futóképes', en: 'Inspected: not fit to run' },
  deferred: { hu: 'A javítás halasztva', en: 'Repair deferred' },
  permitted: { hu: 'Engedély egyetlen menetre', en: 'One move permitted' },
  repaired: { hu: 'Javítás', en: 'Repaired' },
  restored: { hu: 'Visszakapcsolás', en: 'Equipment restored' },
  released: { hu: 'Üzembe adás', en: 'Released' },
  withdrawn: { hu: 'Visszavonás', en: 'Withdrawn' },
  filed: { hu: 'Írásbeli jelentés leadva', en: 'Written report filed' },
};

const time = (at: string): Wording => ({ hu: formatTime(at, 'hu'), en: formatTime(at, 'en') });
const until = (at: string): Wording => joined([{ hu: 'lejár:', en: 'until' }, time(at)], ' ');

/** What a correction replaced, so that the original stays readable. */
function earlier({ kind }: Occurrence, before: Partial<Entry>): Wording | false {
  const facts = before.facts ? describeFacts(kind, before.facts) : [];
  const was = joined(
    [
      before.occurredAt && time(before.occurredAt),
      before.train && { hu: `${before.train} sz. vonat`, en: `train ${before.train}` },
      before.location && describeLocation(before.location),
      before.description,
      ...facts.map(({ label, value }) => joined([label, value], ': ')),
      ...describeLimits(before.driverLimits ?? {}),
    ],
    '; ',
  );
  return was.en !== '' && { hu: `(előtte: ${was.hu})`, en: `(before: ${was.en})` };
}

/** What was done about an occurrence after it was recorded, in order. */
export function stepsOf(occurrence: Occurrence): Step[] {
  const { alarmFindings, deferral, movePermit, repair, restoration, release, withdrawal, report } =
    occurrence;
  const step = ({ at, by }: { at: string; by: string }, what: Wording, text: Text | null = null): Step => ({
    at,
    by,
    what,
    text,
  });
  return [
    ...occurrence.corrections.map((made) =>
      step(made, said.corrected, joined([made.reason, earlier(occurrence, made.before)], ' ')),
    ),
    ...occurrence.depotLimits.map((set) =>
      step(set, said.tightened, joined([...describeLimits(set.rule.limits ?? {}), set.reason], '; ')),
    ),
    report && step(report, said.filed),
    alarmFindings && step(alarmFindings, alarmFindings.fitToRun ? said.fit : said.unfit, alarmFindings.note),
    deferral && step(deferral, said.deferred, joined([until(deferral.until), deferral.reason], '; ')),
    movePermit &&
      step(
        movePermit,
        said.permitted,
        joined(
          [movePermit.to, `${movePermit.maxSpeedKmh} km/h`, until(movePermit.until), movePermit.reason],
          '; ',
        ),
      ),
    repair && step(repair, said.repaired, repair.work),
    restoration && step(restoration, said.restored, restoration.note),
    release && step(release, said.released, release.note),
    withdrawal && step(withdrawal, said.withdrawn, withdrawal.reason),
  ]
    .filter((made) => made !== null)
    .sort((one, other) => Date.parse(one.at) - Date.parse(other.at));
}
