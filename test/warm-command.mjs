// Runs one command line after another in this process, so that Node loads the command's modules only once.
// A run is over when nothing is left for it to wait for, just as the process would otherwise end.
import { pathToFileURL } from 'node:url';

const [node, , main] = process.argv;
let output;
let runs = 0;

for (const name of ['stdout', 'stderr']) {
  process[name].setMaxListeners(0).write = (chunk, ...rest) => {
    output[name] += Buffer.from(chunk).toString();
    if (typeof rest.at(-1) === 'function') process.nextTick(rest.at(-1));
    return true;
  };
}

function report() {
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  process.channel.ref();
  process.send({ status, ...output });
}

process.setMaxListeners(0).on('message', async ({ args, env }) => {
  output = { stdout: '', stderr: '' };
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [node, main, ...args];
  process.channel.unref();
  process.once('beforeExit', report);
  await import(`${pathToFileURL(main)}?run=${runs++}`);
});
