// `npm start`
import { parseArgs } from 'node:util';
import { servePlayground } from './server.js';

const { values } = parseArgs({
  options: { port: { type: 'string', default: '8000' }, bundle: { type: 'string' } },
});
const { url } = await servePlayground({ port: Number(values.port), bundle: values.bundle });
console.log(
  `The playground is at ${url}\nAfter a change in src/, reload the page. Ctrl-C stops it.`,
);
