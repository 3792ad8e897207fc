import { readSettings } from '../../apps/server/src/runtime/settings.js';
import { settingsFile } from '../support/server.js';

const read = (text: string | Buffer) => readSettings(settingsFile(text));

describe('the settings file', () => {
  const text = 'operatorName: Próbavasút Győr\r\nf2SpeedsKmh:\r\n  mirel: 80\r\n';

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['lone carriage returns', text.replaceAll('\n', '')],
    ['a web page', text.replace(/(?<=[:\n] *) /g, '\u00a0')],
    ['JSON', JSON.stringify({ operatorName: 'Próbavasút Győr', f2SpeedsKmh: { mirel: 80 } })],
  ])('is read from %s', async (_, bytes) => {
    expect(await read(bytes)).toMatchObject({ operatorName: 'Próbavasút Győr', f2SpeedsKmh: { mirel: 80 } });
  });

  it.each(['', '# nothing yet\n', 'f2SpeedsKmh:\n  # mirel: 80\n'])(
    'gives the defaults for %j',
    async (empty) => {
      expect(await read(empty)).toEqual(await readSettings(undefined));
    },
  );

  it.each([
    ['a misspelt key', 'operatorNmae: X', /operatorNmae: .*(unknown|no such)/i],
    ['a misspelt inner key', 'f2SpeedsKmh: { mirell: 80 }', /f2SpeedsKmh\.mirell: /],
    ['a speed with its unit', 'f2SpeedsKmh: { mirel: 80 km/h }', /f2SpeedsKmh\.mirel: .*number/],
    ['a speed that was left out', 'f2SpeedsKmh:\n  mirel:\n', /f2SpeedsKmh\.mirel: /],
    ['a deadline out of range', 'deadlines: { immediatelyMinutes: 61 }', /immediatelyMinutes: .*60/],
    ['two mistakes', 'a: 1\nb: 2', /a: .* b: /],
    ['a key given twice', 'operatorName: A\noperatorName: B', /line 2: .*unique/],
    ['a tab', 'deadlines:\n\timmediatelyMinutes: 3', /line 2: .*[Tt]ab/],
    ['a list', '- operatorName: A', /must hold keys/],
    ['Windows-1250', Buffer.from('operatorName: Gy\xf5r', 'latin1'), /save it as UTF-8/i],
  ])('names the place and the cause of %s in one line', async (_, wrong, cause) => {
    const { message } = await read(wrong).catch((error) => error);
    expect(message).toMatch(/^Settings file \S+settings\.yaml: [^\n]+$/);
    expect(message).toMatch(cause);
  });

  it('does not quote a faulty line, which may hold a secret', async () => {
    const { message } = await read('oidc:\n  clientSecret: "titok\n').catch((error) => error);
    expect(message).toMatch(/line \d/);
    expect(message).not.toContain('titok');
  });

  it('says when the file is missing', async () => {
    await expect(readSettings('no-such.yaml')).rejects.toThrow(/no-such\.yaml: .*no such file/);
  });
});
