import type { ReactNode } from 'react';
import { describeLimits, describeTrainLimits } from '#rulebook/describe';
import { mergeLimits, type Limits, type TrainLimits } from '#rulebook/limits';
import { t, type Words } from '../shell/language.js';
import { lookOf } from './badges.js';

interface Props {
  limits: Limits;
  trainLimits?: Partial<TrainLimits>;
  /** In place of the fitness's own name. */
  headline?: string;
  children?: ReactNode;
}

/** Each limit in words, without the fitness. */
export function limitLines(
  { fitness, ...limits }: Partial<Limits>,
  trainLimits: Partial<TrainLimits> = {},
): string[] {
  return [...describeLimits(limits), ...describeTrainLimits(trainLimits)].map(t);
}

/** What a vehicle may do, to be read at arm's length. */
export function LimitsPanel({ limits: given, trainLimits, headline, children }: Props): ReactNode {
  const limits = mergeLimits(given);
  const lines = limitLines(limits, trainLimits);
  const trainOnly = limits.fitness === 'fit' && lines.length > 0;
  const { tone, Icon, label } = lookOf(trainOnly ? 'restricted' : limits.fitness);
  // A figure alone would promise too much where the vehicle is unfit, or F.2 may set a lower one.
  const sign =
    limits.fitness === 'unfit' || limits.speedSetElsewhere
      ? null
      : mergeLimits(limits, trainLimits ?? {}).maxSpeedKmh;
  return (
    <div className={`limits tone-${tone}`}>
      <p className="limits-verdict">
        <Icon />
        <strong>
          {headline ?? (trainOnly ? t({ hu: 'A vonat korlátozott', en: 'The train is limited' }) : label)}
        </strong>
        {sign !== null && (
          <span className="speed-sign" aria-hidden>
            {sign}
          </span>
        )}
      </p>
      {lines.length > 0 && (
        <ul>
          {lines.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      {children}
    </div>
  );
}

export function Clause({ clause, ownReading }: { clause: string; ownReading?: boolean }): ReactNode {
  return (
    <span className="clause">
      {clause}
      {ownReading && ` · ${t({ hu: 'saját, óvatos értelmezés', en: 'our own cautious reading' })}`}
    </span>
  );
}

/** What the rules say, each with its clause. */
export function Rules({
  rules,
}: {
  rules: { text: Words; clause: string; ownReading?: boolean }[];
}): ReactNode {
  return (
    <ul className="rules">
      {rules.map((rule, index) => (
        <li key={index}>
          {t(rule.text)} <Clause {...rule} />
        </li>
      ))}
    </ul>
  );
}
