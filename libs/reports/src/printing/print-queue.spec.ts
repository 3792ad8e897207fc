import { PrintQueue } from './print-queue.js';

function blockedQueue(mayWait: number) {
  const queue = new PrintQueue(mayWait);
  const done: string[] = [];
  let unblock;
  void queue.run(() => new Promise((resolve) => (unblock = resolve)), 'usual');
  const add = (name, priority) => queue.run(async () => void done.push(name), priority);
  return { queue, done, add, unblock };
}

it('refuses with 503 once full, but neither an urgent nor a download', async () => {
  const { done, add, unblock } = blockedQueue(2);
  const waiting = [add('first', 'usual'), add('second', 'usual')];
  await expect(add('third', 'usual')).rejects.toMatchObject({ status: 503, retryAfterSeconds: 5 });
  waiting.push(add('dossier', 'download'), add('cab', 'urgent'));
  expect(done).toEqual([]);
  unblock();
  await Promise.all(waiting);
  expect(done).toEqual(['cab', 'first', 'second', 'dossier']);
});

it('bounds urgent jobs too', async () => {
  const { add } = blockedQueue(1);
  void add('first', 'urgent');
  await expect(add('second', 'urgent')).rejects.toMatchObject({ status: 503 });
});

it('goes on after a job fails', async () => {
  const { queue, done, add, unblock } = blockedQueue(2);
  const failing = queue.run(() => Promise.reject(new Error('no such shift')), 'usual');
  const next = add('next', 'usual');
  unblock();
  await expect(failing).rejects.toThrow('no such shift');
  await next;
  await add('later', 'usual');
  expect(done).toEqual(['next', 'later']);
});
