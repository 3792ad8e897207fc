import { sameTrain } from './train-number.js';

test.each(['0862', 'IC 862', 'IC-862', 'ic862', '862.', '862 IC', '862 sz.', '#862', '8 62'])(
  '%s is train 862',
  (typed) => {
    expect(sameTrain(typed, '862')).toBe(true);
  },
);

test.each([
  ['45 290', '45290'],
  ['45.290', '45290'],
  ['S70 63616', '63616'],
  ['Z 70 2314', '2314'],
  ['45290/1', '45290-1'],
  ['45290 – 1', '45290-1'],
])('%s is train %s', (typed, train) => expect(sameTrain(typed, train)).toBe(true));

test.each(['862-1', '8620', '1862', '86'])('%s is not train 862', (typed) => {
  expect(sameTrain(typed, '862')).toBe(false);
});
