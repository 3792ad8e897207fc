import { QueryRunnerAlreadyReleasedError, QueryRunnerProviderAlreadyReleasedError } from 'typeorm';
import { problemOf } from './problem.js';

// TypeORM releases a runner whose connection is lost between two queries; the next query meets one of these.
test.each([new QueryRunnerAlreadyReleasedError(), new QueryRunnerProviderAlreadyReleasedError()])(
  'error %# of a released runner is a 503 with Retry-After',
  (error) => expect(problemOf(error)).toMatchObject({ status: 503, retryAfterSeconds: 2 }),
);
