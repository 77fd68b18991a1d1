// Node takes as long to load the 400 modules of `route` as a trip takes, so the build also puts them in one file. That
// leaves out Paillier PIR, which loads a library from beside its own package.
const [command, ...rest] = process.argv.slice(2);
const isBundled = command === 'route' && !rest.some((argument) => argument.endsWith('paillier'));

const entry: { run(): Promise<void> } = await import(isBundled ? './bundle/route.js' : './commands/all.js');
await entry.run();

export {};
