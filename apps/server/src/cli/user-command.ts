import { type Command, InvalidArgumentError } from 'commander';
import { type Account, maxNameLength, type PersonRole, personRoles } from '#identity/account';
import { Accounts } from '#identity/accounts';
import { generatePassword } from '#identity/passwords';
import { text } from '#rulebook/input/text';
import { readPassword } from './read-password.js';

interface PasswordOptions {
  generate?: boolean;
}

const generateHelp = 'make up a password and print it once';
const passwordHelp = '\nThe password is asked for on a terminal, and read from standard input otherwise.';

export function define(user: Command): void {
  user.description('Manage accounts. It works beside a running server.');

  user
    .command('list')
    .description('list the accounts')
    .action(async () => print(await withAccounts('read', (accounts) => accounts.list())));

  user
    .command('add <username>')
    .description('add an account')
    .requiredOption('--roles <roles>', `separated by commas: ${personRoles.join(', ')}`, readRoles)
    .option('--name <name>', 'the name on reports (default: the username)', readName)
    .option('--generate', generateHelp)
    .addHelpText('after', passwordHelp)
    .action((username: string, options: PasswordOptions & { roles: PersonRole[]; name?: string }) =>
      withPassword(options, (password) => {
        const account = { username, password, name: options.name ?? username, roles: options.roles };
        return withAccounts('change', (accounts) => accounts.create(account, null));
      }),
    );

  user
    .command('password <username>')
    .description('set a new password, end its sessions and lift a lock-out')
    .option('--generate', generateHelp)
    .addHelpText('after', passwordHelp)
    .action((username: string, options: PasswordOptions) =>
      withPassword(options, (password) => change(username, { password })),
    );

  user
    .command('roles <username>')
    .description("replace an account's roles")
    .argument('<roles>', `separated by commas: ${personRoles.join(', ')}`, readRoles)
    .action(async (username: string, roles: PersonRole[]) => print([await change(username, { roles })]));

  user
    .command('rename <username>')
    .description("change an account's name")
    .argument('<name>', 'the name on reports', readName)
    .action(async (username: string, name: string) => print([await change(username, { name })]));

  user
    .command('disable <username>')
    .description('disable an account and end its sessions')
    .action(async (username: string) => print([await change(username, { disabled: true })]));

  user
    .command('enable <username>')
    .description('enable an account again')
    .action(async (username: string) => print([await change(username, { disabled: false })]));
}

async function withAccounts<T>(
  purpose: 'read' | 'change',
  work: (accounts: Accounts) => Promise<T>,
): Promise<T> {
  const { withRuntime } = await import('./with-runtime.js');
  return withRuntime(purpose, (get) => work(get(Accounts)));
}

const change = (username: string, wanted: Parameters<Accounts['change']>[1]): Promise<Account> =>
  withAccounts('read', (accounts) => accounts.change(username, wanted, null));

/** A password is never an argument, which other users could read in the process list and the history. */
async function withPassword(
  options: PasswordOptions,
  set: (password: string) => Promise<Account>,
): Promise<void> {
  const password = options.generate ? generatePassword() : await readPassword();
  print([await set(password)]);
  if (options.generate) console.log(`Its password is ${password} (shown only this once).`);
}

function readRoles(typed: string): PersonRole[] {
  return typed.split(',').map((word) => {
    const role = personRoles.find((known) => known === word.trim().toLowerCase());
    if (!role) throw new InvalidArgumentError(`The roles are ${personRoles.join(', ')}.`);
    return role;
  });
}

function readName(typed: string): string {
  const name = text(maxNameLength).safeParse(typed);
  if (!name.success) throw new InvalidArgumentError(name.error.issues[0]!.message);
  return name.data;
}

function print(accounts: Account[]): void {
  const rows = accounts.map(({ username, roles, disabled, signIn, name }) => [
    username,
    roles.join(',') || '-',
    disabled ? 'disabled' : 'enabled',
    signIn,
    // A terminal would obey control characters.
    name.replace(/\p{Cc}/gu, ' '),
  ]);
  const table = [['USERNAME', 'ROLES', 'STATE', 'SIGN-IN', 'NAME'], ...rows];
  const widths = table[0]!.map((_, at) => table.reduce((most, row) => Math.max(most, row[at]!.length), 0));
  const line = (row: string[]): string => row.map((cell, at) => cell.padEnd(widths[at]!)).join('  ');
  for (const row of table) console.log(line(row).trimEnd());
}
