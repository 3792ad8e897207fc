import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

const here = (relative) => path.resolve(import.meta.dirname, relative);

/** Tells the service worker which files a driver needs with no signal. Their names change with their content. */
const offlineFiles = {
  name: 'offline-files',
  enforce: 'post',
  generateBundle(_, bundle) {
    const files = new Set(['', ...readdirSync(here('public'))]);
    const add = ({ fileName, imports, viteMetadata }) => {
      if (files.has(fileName)) return;
      for (const file of [fileName, ...viteMetadata.importedCss]) files.add(file);
      for (const name of imports) add(bundle[name]);
    };
    Object.values(bundle)
      .filter((chunk) => chunk.isEntry || chunk.facadeModuleId?.endsWith('/cab/cab.tsx'))
      .forEach(add);
    const paths = [...files].map((file) => `/${file}`);
    const version = createHash('sha256').update(`${paths}${bundle['index.html'].source}`).digest('hex');
    const source = `const build = ${JSON.stringify({ version, paths })};\n${readFileSync(here('service-worker.js'), 'utf8')}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
};

/** Every zod schema can describe itself as JSON Schema. Only the server asks, and it costs a driver 5 kB. */
const noJsonSchema = {
  name: 'no-json-schema',
  transform(code, id) {
    if (!/zod\/v4\/core\/(to-json-schema|json-schema-processors)\.js$/.test(id)) return null;
    // `aggregateChecks` also serves a schema's own `minValue` and the like.
    const exported = /^export ((?:const|function) (?!aggregateChecks)(\w+))/gm;
    const names = [...code.matchAll(exported)].map((found) => `absent as ${found[2]}`);
    const absent = `const absent = () => () => { throw new Error('JSON Schema is not bundled'); };`;
    return `${code.replace(exported, '$1')}\n${absent}\nexport { ${names} };`;
  },
};

const catalogueAt = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** A texts.json would be bundled whole. As a module of its own, each text goes only where it is used. */
const textsApart = {
  name: 'texts-apart',
  transform(code, id) {
    const imported = /^import texts from ["'](.*texts\.json)["']/m.exec(code)?.[1];
    if (!imported) return null;
    const file = path.resolve(path.dirname(id), imported);
    const [catalogue, imports] = [catalogueAt(file), new Set()];
    this.addWatchFile(file);
    const apart = code.replace(/(?<![\w$]|[^.]\.)texts\.(\w+)/g, (use, key) => {
      if (!Object.hasOwn(catalogue, key)) return use;
      imports.add(`import text$${key} from ${JSON.stringify(`\0text:${file}:${key}`)};`);
      return `text$${key}`;
    });
    return [apart, ...imports].join('\n');
  },
  resolveId: (id) => (id.startsWith('\0text:') ? id : null),
  load(id) {
    const [, file, key] = /^\0text:(.*):(\w+)$/.exec(id) ?? [];
    return file ? `export default ${JSON.stringify(catalogueAt(file)[key])};` : null;
  },
};

const gzipped = {
  name: 'gzipped',
  writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((file) => /\.(js|css)$/.test(file))) {
      const file = path.join(dir, name);
      writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
    }
  },
};

export default {
  root: here('.'),
  cacheDir: here('../../node_modules/.cache/vite'),
  logLevel: 'warn',
  // Preact stands in for React, in the libraries too: React would be a quarter of a driver's download.
  resolve: { alias: { '#rulebook': here('../../libs/rulebook/src'), react: 'preact/compat' } },
  plugins: [noJsonSchema, textsApart, offlineFiles, gzipped],
  build: {
    outDir: here('../../dist/web'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    license: { fileName: 'licences.txt' },
    // "use client" means nothing to an app that is all client.
    rolldownOptions: {
      onLog: (level, log, show) => log.code === 'MODULE_LEVEL_DIRECTIVE' || show(level, log),
    },
  },
};
