import { readDateText } from './date-text.js';

test.each([
  '2026-03-14',
  '2026.03.14',
  '2026. 03. 14.',
  '2026.3.14.',
  '2026/03/14',
  '20260314',
  '2026. márc. 14.',
  '2026. MÁRCIUS 14.',
  '2026. III. 14.',
  '2026.\u00a003.\u00a014.',
  '14.03.2026',
  '14 Mar 2026',
  '14-Mar-2026',
  'March 14, 2026',
])('%s is 14 March', (typed) => expect(readDateText(typed)).toEqual({ day: '2026-03-14' }));

test.each([
  ['2026. 03. 14. 6:42', '06:42:00', undefined],
  ['2026.03.14., 06:42:07', '06:42:07', undefined],
  ['2026.03.14.6:42', '06:42:00', undefined],
  ['2026-03-14T06:42:07.5Z', '06:42:07.5', 'Z'],
  ['2026-03-14 06:42 +0100', '06:42:00', '+01:00'],
  ['2026. 03. 14. 06:42 (UTC+2)', '06:42:00', '+02:00'],
  ['14 Mar 2026 12:05 AM', '00:05:00', undefined],
  ['2026. 03. 14. du. 6:42', '18:42:00', undefined],
])('%s has a time of day', (typed, clock, offset) =>
  expect(readDateText(typed)).toEqual({ day: '2026-03-14', clock, offset }),
);

test('a date with slashes is given in each order in which it can be one', () => {
  expect(readDateText('03/04/2026')).toEqual({ byOrder: { dmy: '2026-04-03', mdy: '2026-03-04' } });
  expect(readDateText('3/14/2026')).toEqual({ byOrder: { mdy: '2026-03-14' } });
});

test.each(['26.03.14', '03/04/26', '46095', '2026. 03.', '2026.13.01', '13/13/2026', 'tegnap', '13:00 PM'])(
  '%s is no date',
  (typed) => expect(readDateText(typed)).toBeNull(),
);
