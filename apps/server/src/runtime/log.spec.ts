import { createLog } from './log.js';

function logged(fields: object, message = 'x') {
  let line = '';
  createLog('info', { write: (text) => (line += text) }).info(fields, message);
  expect(JSON.parse(line)).toHaveProperty('msg');
  return line;
}

describe('the log', () => {
  it.each([
    ['a password field', { body: { password: 'titok' } }],
    ['a header', { request: { headers: { authorization: 'Bearer titok' } } }],
    ['a URL in an error', { err: new Error('no route to postgres://me:titok@db/x') }],
    ['a URL in a cause', { err: new Error('away', { cause: new Error('esdb://me:p@titok@db:2113') }) }],
    ["a failed query's values", { err: Object.assign(new Error('failed'), { parameters: ['titok'] }) }],
  ])('leaves out %s', (_, fields) => {
    expect(logged(fields)).not.toContain('titok');
  });

  it("keeps an error's message, code and cause", () => {
    const cause = Object.assign(new Error('refused'), { code: 'ECONNREFUSED' });
    expect(JSON.parse(logged({ err: new Error('away', { cause }) })).err).toMatchObject({
      message: 'away',
      cause: { message: 'refused', code: 'ECONNREFUSED' },
    });
  });
});
