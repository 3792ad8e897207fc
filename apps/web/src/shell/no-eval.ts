// zod would try `new Function`, which the Content-Security-Policy forbids. Set this way, zod itself loads later.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
