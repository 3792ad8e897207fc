import { runProgram } from './cli/program.js';

// What `nest start` runs: `footplate serve`, with whatever follows `--`.
await runProgram(process.argv.toSpliced(2, 0, 'serve'));
