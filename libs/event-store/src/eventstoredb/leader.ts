import { setTimeout as pause } from 'node:timers/promises';
import { convertToCommandError, ErrorType, NotLeaderError, type EndPoint } from '@eventstore/db-client';
import { status } from '@grpc/grpc-js';
import { StoreUnavailable } from '../event-store.js';
import type { ClusterSettings } from './cluster-url.js';
import { isInvalidPosition, NodeConnection } from './client-internals.js';

type Call<T> = (node: NodeConnection) => Promise<T>;

/** The pause before each further try. Short: a caller would rather hear 503 than sit out an election. */
const retryPausesMs = [0, 200];

/** The connection to whichever node leads the cluster. Every call to it must be safe to repeat. */
export class Leader {
  private current: NodeConnection | undefined;
  private finding: Promise<NodeConnection> | undefined;
  private readonly candidates = new Set<NodeConnection>();
  /** The nodes that followers have named, so that a URL with one host outlives that host. */
  private readonly named = new Map<string, EndPoint>();
  private closed = false;

  constructor(private readonly settings: ClusterSettings) {}

  /** Rejects with `StoreUnavailable` unless the leader answers within the deadline, all tries included. */
  ask<T>(call: Call<T>): Promise<T> {
    return this.withRetries((node, giveUpAt) => within(giveUpAt, call(node)));
  }

  /** For a read that may have far to look. It can take any time, so long as the node answers otherwise. */
  search<T>(call: Call<T>): Promise<T> {
    return this.withRetries(async (node) => {
      const answer = call(node);
      const { deadlineMs } = this.settings;
      while (!(await settlesWithin(deadlineMs / 4, answer))) {
        await within(performance.now() + deadlineMs * 0.75, Promise.race([answer, node.lastRecord()]));
      }
      return answer;
    });
  }

  close(): void {
    this.closed = true;
    this.current?.close();
    for (const candidate of this.candidates) candidate.close();
  }

  private async withRetries<T>(attempt: (node: NodeConnection, giveUpAt: number) => Promise<T>): Promise<T> {
    const giveUpAt = performance.now() + this.settings.deadlineMs;
    for (let tries = 0; ; tries++) {
      if (this.closed) throw new StoreUnavailable(new Error('it has been closed'));
      let node: NodeConnection | undefined;
      try {
        node = this.current ?? (await within(giveUpAt, this.find()));
        return await attempt(node, giveUpAt);
      } catch (thrown) {
        const error = convertToCommandError(thrown as Error);
        if (isRefusal(error)) throw error;
        if (node) this.giveUpOn(node, error);
        const pauseMs = retryPausesMs[tries];
        const hopeless = 'type' in error && error.type === ErrorType.ACCESS_DENIED;
        if (hopeless || pauseMs === undefined || performance.now() + pauseMs + 10 >= giveUpAt) {
          throw new StoreUnavailable(error);
        }
        await pause(pauseMs);
      }
    }
  }

  private giveUpOn(node: NodeConnection, error: Error): void {
    if (error instanceof NotLeaderError) this.remember(error.leader);
    if (this.current === node) this.current = undefined;
    node.close();
  }

  private remember(leader: EndPoint): void {
    this.named.set(nameOf(leader), leader);
  }

  private find(): Promise<NodeConnection> {
    return (this.finding ??= this.askEveryNode().finally(() => (this.finding = undefined)));
  }

  /** Asks all nodes at once, so that a silent one delays nothing. A follower answers with the leader's address. */
  private async askEveryNode(): Promise<NodeConnection> {
    const asked = new Set<string>();
    const ask = async (endpoint: EndPoint): Promise<NodeConnection> => {
      asked.add(nameOf(endpoint));
      const node = new NodeConnection(endpoint, this.settings);
      this.candidates.add(node);
      try {
        await node.lastRecord();
        return node;
      } catch (thrown) {
        const error = convertToCommandError(thrown as Error);
        if (!(error instanceof NotLeaderError)) throw error;
        this.remember(error.leader);
        if (asked.has(nameOf(error.leader)) || !this.candidates.has(node)) throw error;
        return ask(error.leader);
      }
    };

    const known = new Map([...this.settings.hosts, ...this.named.values()].map((at) => [nameOf(at), at]));
    try {
      const first = Promise.any([...known.values()].map(ask));
      const node = await within(performance.now() + this.settings.deadlineMs, first);
      this.candidates.delete(node);
      if (this.closed) node.close();
      return (this.current = node);
    } catch (error) {
      throw error instanceof AggregateError ? mostTelling(error.errors) : error;
    } finally {
      for (const candidate of this.candidates) candidate.close();
      this.candidates.clear();
    }
  }
}

const nameOf = ({ address, port }: EndPoint): string => `${address}:${port}`;

/** A node that refuses the password says more than one that is down, and that more than a follower. */
const mostTelling = (errors: (Error & { type?: ErrorType })[]): Error | undefined =>
  errors.find(({ type }) => type === ErrorType.ACCESS_DENIED) ??
  errors.find(({ type }) => type !== ErrorType.NOT_LEADER) ??
  errors[0];

/** Whether the leader understood the call and said no, as it would again. */
function isRefusal(error: Error & { type?: ErrorType; code?: status }): boolean {
  return (
    error.type === ErrorType.WRONG_EXPECTED_VERSION ||
    isInvalidPosition(error) ||
    error.code === status.INVALID_ARGUMENT ||
    error.code === status.FAILED_PRECONDITION
  );
}

async function within<T>(giveUpAt: number, answer: Promise<T>): Promise<T> {
  if (await settlesWithin(giveUpAt - performance.now(), answer)) return answer;
  throw new Error('no leader answered in time');
}

function settlesWithin(ms: number, answer: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    // An answer that came while this process was busy is read before the verdict.
    const timer = setTimeout(() => setImmediate(resolve, false), Math.max(ms, 0));
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    answer.then(settled, settled);
  });
}
