import fc from 'fast-check';
import type { Block, Document } from '#reports/layout/document';
import { render } from '#reports/layout/render';
import { layoutFaults, readPdf, withoutSpaces } from './read-pdf.js';

const documentOf = (blocks: Block[], changes: Partial<Document> = {}): Document => ({
  language: 'en',
  title: { hu: 'Próbairat', en: 'Test paper' },
  operatorName: 'Példa Vasút Zrt.',
  reference: 'REF-1',
  date: '2026-03-14T05:42:00.000Z',
  blocks,
  ...changes,
});
const print = async (blocks: Block[], changes?: Partial<Document>) =>
  readPdf(await render(documentOf(blocks, changes)));
const inField = (text: string): Block[] => [{ type: 'fields', fields: [['', text]] }];
const columns = [
  { title: 'Number', share: 1 },
  { title: 'Entry', share: 3 },
];

describe('every document', () => {
  it.each([
    ['hu', 'hu-HU', 'Próbairat', (n, m) => `${n}. oldal / ${m}`],
    ['en', 'en-GB', 'Test paper', (n, m) => `Page ${n} of ${m}`],
  ] as const)('has its language, title and page furniture in %s', async (language, tag, title, numbered) => {
    const pdf = await print(inField('sor\n'.repeat(150)), { language, stamp: 'STAMP' });
    expect(pdf.info).toMatchObject({ Language: tag, Title: `${title} REF-1` });
    expect([pdf.metadata.get('pdfaid:part'), pdf.metadata.get('pdfaid:conformance')]).toEqual(['2', 'A']);
    expect(pdf.pages.length).toBeGreaterThan(2);
    pdf.pages.forEach((page, index) => {
      expect([page.width, page.height]).toEqual([595.28, 841.89]);
      for (const text of ['Példa Vasút Zrt.', 'STAMP', 'REF-1', numbered(index + 1, pdf.pages.length)]) {
        expect(page.text).toContain(text);
      }
    });
  });

  it('tags headings and tables', async () => {
    const pdf = await print([
      { type: 'title', content: 'Title' },
      { type: 'heading', text: 'Heading' },
      { type: 'table', columns, rows: [['1', 'one']] },
    ]);
    const roles = (node) => (node.role ? [node.role, ...node.children.flatMap(roles)] : []);
    expect(roles(pdf.pages[0].structure).join(' ')).toBe(
      'Root Document H1 H2 Table TR TH P TH P TR TD P TD P',
    );
  });

  it('gives the same bytes again, whatever was rendered in between', async () => {
    const document = documentOf(inField('Árvíztűrő tükörfúrógép'));
    const first = await render(document);
    await render(documentOf(inField('AOUu ´ ˝ ¨ other letters first')));
    expect((await render(document)).equals(first)).toBe(true);
    expect((await readPdf(first)).info.CreationDate).toBe('D:20260314054200Z');
  });

  it('makes room for the longest operator name', async () => {
    const pdf = await print(inField('text '.repeat(2000)), { operatorName: 'W'.repeat(200), stamp: 'DRAFT' });
    expect(layoutFaults(pdf)).toEqual([]);
  });
});

describe('text', () => {
  it.each([
    'ÁRVÍZTŰRŐ tükörfúrógép – „idézet” 40 °C',
    'office fluid ﬁ ﬂ fi fl ffi',
    '<b>&amp;</b> ) Tj \\ ( %PDF __proto__ constructor',
    'Привет Ελλάδα Ľubochňa Timișoara',
  ])('extracts as typed: %s', async (text) => {
    expect((await print(inField(text))).text).toBe(text);
  });

  it.each([
    ['a character that the font lacks', 'a🚂b漢', 'a[U+1F682]b[U+6F22]'],
    ['control characters', 'a\u0007b\u001bc\u0085d\u000c', 'a[U+0007]b[U+001B]c[U+0085]d[U+000C]'],
    ['bidi controls', '40\u202e04\u2066', '40[U+202E]04[U+2066]'],
    ['invisible characters', 'a\u200bb\u00adc\ufe0f\u2028', 'a[U+200B]b[U+00AD]c[U+FE0F][U+2028]'],
    ['right-to-left letters', 'אب', '[U+05D0][U+0628]'],
    ['a mark with no letter under it', '\u0301a', '[U+0301]a'],
    ['thousands of line breaks', `a${'\r\n'.repeat(9000)}b`, 'a [¶ ×9000] b'],
    ['thousands of tabs', `a${'\t'.repeat(19_998)}b`, 'a [␣ ×19998] b'],
  ])('shows %s', async (_, text, shown) => {
    const pdf = await print(inField(text));
    expect(withoutSpaces(pdf.text)).toBe(withoutSpaces(shown));
    expect(pdf.pages).toHaveLength(1);
  });

  const numbered = (separator: string) =>
    Array.from({ length: 5000 }, (_, index) => `ő${index}`)
      .join(separator)
      .slice(0, 20_000);

  it.each([
    ['words', numbered(' ')],
    ['no spaces', numbered('')],
    ['tabs', numbered('\t')],
    ['a line for each word', numbered('\n')],
  ])('flows over pages whole: 20,000 characters with %s', async (_, text) => {
    const pdf = await print(inField(text));
    expect(withoutSpaces(pdf.text)).toBe(withoutSpaces(text));
    expect(layoutFaults(pdf)).toEqual([]);
  });

  it('keeps words whole and apart at the end of a line', async () => {
    const text = numbered(' ').trim();
    expect((await print(inField(text))).text).toBe(text);
  });
});

describe('blocks', () => {
  it('splits a long row over pages and repeats the header on each', async () => {
    const long = Array.from({ length: 3000 }, (_, index) => `w${index}`).join(' ');
    const rows = [
      ['first', 'short'],
      ['second', long],
      ['third', 'end'],
    ];
    const pdf = await print([{ type: 'table', columns, rows }]);
    expect(pdf.pages.length).toBeGreaterThan(2);
    for (const page of pdf.pages) expect(page.text).toMatch(/^Number Entry /);
    expect(pdf.text).toBe(`Number Entry first short second ${long} third end`);
  });

  it('never leaves a heading or a table header alone at the foot of a page', async () => {
    for (let lines = 50; lines < 60; lines++) {
      const pdf = await print([
        { type: 'paragraph', content: 'x\n'.repeat(lines) },
        { type: 'heading', text: 'Heading' },
        { type: 'table', columns, rows: [['1', 'first row']] },
      ]);
      expect(pdf.pages.at(-1).text).toContain('Heading Number Entry 1 first row');
    }
  });

  it('never leaves a signature or a last row alone on a page', async () => {
    for (let lines = 46; lines < 58; lines++) {
      const fields: Block = { type: 'fields', fields: ['a', 'b', 'c', 'd'].map((name) => [name, '1']) };
      const above: Block[] = [{ type: 'paragraph', content: 'x\n'.repeat(lines) }, fields];
      const signature: Block = { type: 'signature', fields: [['Signed', 'Ödön']], note: 'note' };
      expect((await print(above)).pages.at(-1).text).toContain('c 1 d 1');
      expect((await print([...above, signature])).pages.at(-1).text).toContain('d 1 Signed');
    }
  });

  it('loses nothing and overlaps nothing, whatever follows what', async () => {
    const text = fc
      .array(fc.constantFrom('Ő', 'W'.repeat(70), 'iű ', 'gy '.repeat(60), '\n', '\t'), { maxLength: 25 })
      .map((parts) => parts.map((part) => (part.trim() ? `#${part}` : part)).join(''));
    const block = fc.oneof(
      text.map((content) => ({ type: 'paragraph', content })),
      text.map((content) => ({ type: 'box', content })),
      text.map((heading) => ({ type: 'heading', text: heading })),
      fc.array(fc.tuple(text, text), { maxLength: 3 }).map((fields) => ({ type: 'fields', fields })),
      fc.array(fc.tuple(text, text), { maxLength: 3 }).map((rows) => ({ type: 'table', columns, rows })),
      fc.tuple(text, text).map((field) => ({ type: 'signature', fields: [field, field], note: 'note' })),
    );
    const marks = (value: string) => value.split('#').length;
    await fc.assert(
      fc.asyncProperty(fc.array(block, { maxLength: 10 }), async (blocks) => {
        const pdf = await print(blocks as Block[]);
        expect(layoutFaults(pdf)).toEqual([]);
        expect(marks(pdf.text)).toBe(marks(JSON.stringify(blocks)));
      }),
      { seed: 431, numRuns: 25 },
    );
  });
});
