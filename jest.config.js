import { readFileSync } from 'node:fs';

const swc = JSON.parse(readFileSync(new URL('.swcrc', import.meta.url), 'utf8'));

export default {
  testEnvironment: 'node',
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 60_000,
  globalSetup: '<rootDir>/test/support/global-setup.mjs',
  globalTeardown: '<rootDir>/test/support/global-teardown.mjs',
  // Jest cannot require ES modules on Node 20, so dependencies are compiled to CommonJS too.
  transform: {
    '\\.(ts|m?js)$': [
      '@swc/jest',
      { ...swc, swcrc: false, sourceMaps: 'inline', module: { type: 'commonjs' } },
    ],
  },
  // These are CommonJS already, and google-protobuf breaks when it is compiled as strict code.
  transformIgnorePatterns: ['/node_modules/(google-protobuf|@eventstore|@grpc|protobufjs)/'],
  moduleNameMapper: {
    '^#([a-z-]+)/(.*)$': '<rootDir>/libs/$1/src/$2',
    '^(\\.{1,2}/.*)\\.js$': ['$1', '$1.js'],
  },
};
