import { email } from '#notifications/email';
import { notificationSettingsSchema } from '#notifications/notification-settings';
import { waitSeconds } from '#notifications/outbox';
import { mailListener } from './listeners.js';

let mail: Awaited<ReturnType<typeof mailListener>>;
beforeEach(async () => (mail = await mailListener()));
afterEach(() => mail.close());

const overdue = {
  id: '0e9d1f6a-8c0b-5b7e-a3d4-2f61c7b90a55',
  type: 'obligation.overdue',
  data: {
    reference: '260314-0001',
    vehicle: null,
    train: '8612',
    code: 'stop-train',
    owner: 'dispatcher',
    dueAt: '2026-03-14T05:47:00.000Z',
    clause: 'HB 6.2',
  },
};

function post(overrides = {}, notification: object = overdue) {
  const { smtp, emails } = notificationSettingsSchema.parse({
    smtp: { ...mail.settings, ...overrides },
    emails: [{ name: 'duty', to: ['duty@railway.example', 'gone@railway.example'], language: 'en' }],
  });
  const delivery = {
    serial: '1',
    id: overdue.id,
    body: JSON.stringify(notification),
    attempts: 0,
    reached: [],
  };
  return email(emails[0], smtp!).send(delivery, new AbortController().signal);
}

test('a letter speaks its target’s language, in Budapest time', async () => {
  expect(await post()).toMatchObject({ done: true, error: undefined });
  const [{ mail: letter }] = mail.letters;
  expect(letter.subject).toBe('[Footplate] Overdue: Stop the train, train 8612');
  expect(letter.text).toContain('Owed by: Dispatcher\nDue: 2026-03-14 06:47\n');
});

test('a letter of a loss gives its span', async () => {
  const data = { from: '2026-03-14T22:58:00.000Z', to: '2026-03-14T23:03:00.000Z' };
  await post({}, { id: overdue.id, type: 'log.loss_noticed', timestamp: data.to, data });
  expect(mail.letters[0].mail.subject).toBe('[Footplate] Entries were lost');
  expect(mail.letters[0].mail.text).toContain('between 2026-03-14 23:58 and 2026-03-15 00:03 may be missing');
});

test('an address that is refused for good shows, and holds up nobody else', async () => {
  mail.refusals.set('gone@railway.example', 550);
  expect(await post()).toMatchObject({ done: true, error: expect.stringMatching(/^gone@.*550/) });
  expect(mail.letters).toMatchObject([{ recipients: ['duty@railway.example'] }]);
});

test.each([
  ['a server without STARTTLS, unless the settings allow that', { security: 'starttls' }, /STARTTLS/],
  ['a wrong password', { password: 'another' }, /Wrong password/],
])('nothing is sent with %s', async (_, overrides, cause) => {
  await expect(post(overrides)).rejects.toThrow(cause);
  expect(mail.letters).toEqual([]);
});

test('the wait doubles up to five minutes', () => {
  expect([1, 2, 3, 8, 9, 9000].map((failures) => waitSeconds(failures, 0))).toEqual([2, 4, 8, 256, 300, 300]);
});
