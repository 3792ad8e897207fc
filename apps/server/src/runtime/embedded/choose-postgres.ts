import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { causeOf, OperatorError } from '#database/errors';
import { findBinaries } from './binaries.js';
import { runProgram, type SystemUser } from './run-program.js';

export const oldestMajor = 15;

/** A PostgreSQL that can be run here. */
export interface Programs {
  /** Holds `initdb`, `pg_ctl` and `postgres`. */
  bin: string;
  major: number;
}

export interface Wanted {
  dataDir: string;
  runAs: SystemUser | undefined;
  /** That of the files in the data folder, if there are any. No other can open them. */
  major: number | undefined;
  /** FOOTPLATE_POSTGRES_BIN: a folder, or `npm`. */
  named: string | undefined;
}

/** The one that the setting names; else the newest installed one that will do; else the npm package's. */
export async function choosePostgres(wanted: Wanted, installed = installedFolders()): Promise<Programs> {
  const { dataDir, runAs, major, named } = wanted;
  const fits = (found: Programs): boolean =>
    major === undefined ? found.major >= oldestMajor : found.major === major;
  const need = major === undefined ? `PostgreSQL ${oldestMajor} or newer` : `PostgreSQL ${major}`;

  if (named === undefined) {
    const probes = await Promise.all(installed.map((bin) => probe(bin, runAs).catch(() => [])));
    const [newest] = probes
      .flat()
      .filter(fits)
      .sort((one, other) => other.major - one.major);
    if (newest) return newest;
  }
  try {
    const fromNpm = named === undefined || named === 'npm';
    const bin = fromNpm ? path.join(await findBinaries(dataDir, !!runAs), 'bin') : path.resolve(named);
    const found = await probe(bin, runAs);
    if (fits(found)) return found;
    throw new Error(`it is PostgreSQL ${found.major}`);
  } catch (error) {
    const remedy = 'Install it, name its bin folder in FOOTPLATE_POSTGRES_BIN, or set DATABASE_URL.';
    throw new OperatorError(
      named === undefined
        ? `${dataDir} needs ${need}. None is installed, and the npm build will not do: ${causeOf(error)}. ${remedy}`
        : `${dataDir} needs ${need}. FOOTPLATE_POSTGRES_BIN will not do: ${causeOf(error)}.`,
    );
  }
}

const programIn = (bin: string, name: string): string =>
  path.join(bin, process.platform === 'win32' ? `${name}.exe` : name);

/** Running it shows what no file does: that this user may, and that it was built for this C library. */
async function probe(bin: string, runAs: SystemUser | undefined): Promise<Programs> {
  const missing = ['postgres', 'pg_ctl', 'initdb'].find((name) => !existsSync(programIn(bin, name)));
  if (missing) throw new Error(`${bin} holds no ${missing}`);
  const { output } = await runProgram(programIn(bin, 'postgres'), ['--version'], { runAs }).catch(
    (error: NodeJS.ErrnoException) => {
      const why = error.code === 'EACCES' ? 'by the user who is to run it' : 'on this system, as on musl';
      throw new Error(`${bin} cannot be run ${why}`);
    },
  );
  const major = /\(PostgreSQL\) (\d+)/.exec(output)?.[1];
  if (major === undefined) throw new Error(`${bin} cannot be run: ${output}`);
  return { bin, major: Number(major) };
}

/** Where distributions keep a folder for each version, and how they name it. */
const versionFolders: [parent: string, name: RegExp, bin: string][] = [
  ['/usr/lib/postgresql', /^\d+$/, 'bin'],
  ['/usr', /^pgsql-\d+$/, 'bin'],
  ['/usr/libexec', /^postgresql\d+$/, ''],
  ['/opt/homebrew/opt', /^postgresql@\d+$/, 'bin'],
  ['C:\\Program Files\\PostgreSQL', /^\d+$/, 'bin'],
];

/** Those on the PATH, as in an active conda environment, come first. */
function installedFolders(): string[] {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const ofDistributions = versionFolders.flatMap(([parent, name, bin]) =>
    (path.isAbsolute(parent) && existsSync(parent) ? readdirSync(parent) : [])
      .filter((entry) => name.test(entry))
      .map((entry) => path.join(parent, entry, bin)),
  );
  const programs = [...onPath, ...ofDistributions]
    .map((bin) => programIn(bin, 'postgres'))
    .filter(existsSync);
  return [...new Set(programs.map((program) => path.dirname(realpathSync(program))))];
}
