import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const files = ['apps', 'libs'].flatMap((top) =>
  readdirSync(top, { recursive: true }).map((file) => path.join(top, file)),
);
const catalogues = files.filter((file) => path.basename(file) === 'texts.json');
const read = (file) => readFileSync(file, 'utf8');
const placesIn = (text) => [...new Set(text.match(/(?<=\{)\w+(?=\})/g))].sort();

/** Every text with its dotted key. A group holds texts and nothing else. */
const textsOf = (group, prefix = '') =>
  Object.entries(group).flatMap(([key, value]) =>
    Object.values(value).every((member) => typeof member === 'object')
      ? textsOf(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );

const usersOf = (catalogue) =>
  files.filter(
    (file) => file.startsWith(path.dirname(catalogue) + path.sep) && /(?<!\.spec)\.tsx?$/.test(file),
  );

function nodesOf(file, wanted) {
  const found = [];
  const visit = (node) => {
    if (wanted(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  return found;
}

describe.each(catalogues)('%s', (catalogue) => {
  const groups = JSON.parse(read(catalogue));
  const texts = new Map(textsOf(groups));

  test('has every text in both languages, with the same places', () => {
    for (const [key, text] of texts) {
      expect({ key, ...text }).toEqual({
        key,
        hu: expect.stringMatching(/\S/),
        en: expect.stringMatching(/\S/),
      });
      expect([key, placesIn(text.hu)]).toEqual([key, placesIn(text.en)]);
    }
  });

  test('holds nothing that the code does not use', () => {
    const code = usersOf(catalogue).map(read).join();
    expect(Object.keys(groups).filter((key) => !new RegExp(`texts\\.${key}\\b`).test(code))).toEqual([]);
  });

  test('has each of its places filled', () => {
    const isText = (node) =>
      ts.isPropertyAccessExpression(node) &&
      texts.has(node.getText().replace(/^texts\./, '')) &&
      node.getText().startsWith('texts.');
    for (const use of usersOf(catalogue).flatMap((file) => nodesOf(file, isText))) {
      let call = use.parent;
      while (ts.isConditionalExpression(call)) call = call.parent;
      const values =
        ts.isCallExpression(call) && call.expression.getText() === 'fill' ? call.arguments[1] : undefined;
      if (values && !ts.isObjectLiteralExpression(values)) continue;
      const given = values?.properties.map(({ name }) => name.text) ?? [];
      const unfilled = placesIn(texts.get(use.getText().slice('texts.'.length)).en).filter(
        (place) => !given.includes(place),
      );
      expect([use.getText(), unfilled]).toEqual([use.getText(), []]);
    }
  });
});
