import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import getPort from 'get-port';
import { QUICK_OPTIONS } from '../build/quick.js';
import { readExamples } from '../lib/examples.js';
import { inProject } from '../lib/paths.js';

async function bundled(entry: string): Promise<string> {
  const { outputFiles } = await build({
    ...QUICK_OPTIONS,
    entryPoints: [entry],
    sourcemap: 'inline',
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

async function iconPath(name: string): Promise<string> {
  const icons = (await import('@mdi/js')) as unknown as Record<string, string>;
  return icons[`mdi-${name}`.replace(/-(.)/g, (_, next: string) => next.toUpperCase())] ?? '';
}

async function content(
  url: URL,
  bundle?: string,
): Promise<[type: string, body: string] | undefined> {
  switch (url.pathname) {
    case '/':
      return ['text/html', await readFile(inProject('scripts/playground/page/index.html'), 'utf8')];
    case '/playground.js':
      return ['text/javascript', await bundled('scripts/playground/page/main.ts')];
    case '/lcards.js':
      return [
        'text/javascript',
        await (bundle ? readFile(bundle, 'utf8') : bundled('src/lcards.ts')),
      ];
    case '/examples':
      return [
        'application/json',
        JSON.stringify(readExamples().map(({ name, yaml }) => ({ name, yaml }))),
      ];
    case '/icon':
      return ['text/plain', await iconPath(url.searchParams.get('name') ?? '')];
    default:
      return undefined;
  }
}

/** Serves the playground on loopback. Without a `bundle`, each page load builds `src/` anew. */
export async function servePlayground(options: { port?: number; bundle?: string } = {}) {
  const host = '127.0.0.1';
  const port = await getPort({ host, port: options.port });
  const url = `http://${host}:${port}`;
  const server = createServer(async (request, response) => {
    try {
      const found = await content(new URL(request.url ?? '/', url), options.bundle);
      const [type, body] = found ?? ['text/plain', 'Not found'];
      response.writeHead(found ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'text/plain' }).end(String(error));
    }
  });
  await once(server.listen(port, host), 'listening');
  return { url, close: () => void server.close().closeAllConnections() };
}
