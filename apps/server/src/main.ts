#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './cli/program.js';

// Left alone, V8 lets the garbage of long work grow to several times what is in use.
setFlagsFromString('--heap-growing-percent=40');

await runProgram(process.argv);
