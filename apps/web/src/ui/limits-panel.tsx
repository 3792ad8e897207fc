import type { ReactNode } from 'react';
import { describeLimits, describeTrainLimits } from '#rulebook/describe';
import { type Limits, mergeLimits, type TrainLimits } from '#rulebook/vocabulary/limits';
import { t, type Words } from '../state/language.js';
import { lookOf } from './badges.js';
import texts from './texts.json' with { type: 'json' };

export interface LimitsPanelProps {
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
export function LimitsPanel({ limits: given, trainLimits, headline, children }: LimitsPanelProps): ReactNode {
  const limits = mergeLimits(given);
  const lines = limitLines(limits, trainLimits);
  const trainOnly = limits.fitness === 'fit' && lines.length > 0;
  const { tone, Icon, label } = lookOf(trainOnly ? 'restricted' : limits.fitness);
  // A figure alone would promise too much where the vehicle is unfit, or F.2 may set a lower one.
  const sign =
    limits.fitness === 'unfit' || limits.speedSetElsewhere || trainLimits?.speedSetElsewhere
      ? null
      : mergeLimits(limits, trainLimits ?? {}).maxSpeedKmh;
  return (
    <div className={`limits tone-${tone}`}>
      <p className="limits-verdict">
        <Icon />
        <strong>{headline ?? (trainOnly ? t(texts.trainLimited) : label)}</strong>
        {sign !== null && <SpeedSign kmh={sign} />}
      </p>
      <LimitLines lines={lines} />
      {children}
    </div>
  );
}

type Cited = { clause: string; ownReading?: boolean };

export function Clause({ clause, ownReading }: Cited): ReactNode {
  return (
    <span className="clause">
      {clause}
      {ownReading && ` · ${t(texts.ourOwnCautiousReading)}`}
    </span>
  );
}

/** What the rules say, each with its clause. */
export function Rules({ rules }: { rules: (Cited & { text: Words })[] }): ReactNode {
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

export function SpeedSign({ kmh }: { kmh: number }): ReactNode {
  return (
    <span className="speed-sign" aria-hidden>
      {kmh}
    </span>
  );
}

export function LimitLines({ lines }: { lines: string[] }): ReactNode {
  return (
    lines.length > 0 && (
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    )
  );
}
