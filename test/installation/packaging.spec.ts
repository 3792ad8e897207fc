import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { satisfies } from 'semver';
import { parse } from 'yaml';
import { scratchFolder } from '../support/command.js';

const compose = [['docker', 'compose'], ['docker-compose']].find(
  ([program, ...args]) => spawnSync(program, [...args, 'version', '--short']).status === 0,
);

(compose ? test : test.skip)('a secret in .env reaches the server’s container', () => {
  const cwd = scratchFolder();
  copyFileSync('docker-compose.yml', path.join(cwd, 'docker-compose.yml'));
  writeFileSync(
    path.join(cwd, '.env'),
    'POSTGRES_PASSWORD=one\nEVENTSTORE_PASSWORD=two\nSMTP_PASSWORD=three\n',
  );
  const [program, ...args] = compose!;
  const { services } = parse(spawnSync(program, [...args, 'config'], { cwd, encoding: 'utf8' }).stdout);
  expect(services.footplate.environment).toMatchObject({
    SMTP_PASSWORD: 'three',
    DATABASE_URL: expect.stringContaining(':one@'),
  });
});

test('the manual names each dependency that asks for a newer Node than Footplate does', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const oldest = `${packages[''].engines.node.replace('>=', '')}.0`;
  const choosier = Object.entries(packages)
    .filter(([, { engines }]) => !satisfies(oldest, engines?.node ?? '*'))
    .map(([folder]) => folder.split('node_modules/').at(-1));
  const [, named] = /^(?:- )?Eight dependencies \(([^)]+)\)/m.exec(
    readFileSync('docs/operations.md', 'utf8'),
  )!;
  expect(named.match(/(?<=`)[@\w/-]+(?=`)/g)!.sort()).toEqual(choosier.sort());
});
