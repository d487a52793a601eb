// As it loads, zod tries whether it may turn text into code. The page's policy refuses that, and Firefox reports it.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
