// `waybill play`: serves the game to this computer alone and prints its address.

import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, resolve } from 'node:path';
import sirv from 'sirv';
import { InputError, messageOf } from '../base/errors.ts';
import { readBundle } from '../pak/bundle.ts';
import { requirePlayable } from '../pak/load.ts';
import { openPaksetBundle } from './pak-files.ts';
import { SITE_PAKSET_FILE } from './pakset-plugin.ts';
import { ensureSite } from './site.ts';
import { SOURCE_PREFIX, SourceServer } from './source-server.ts';

const HOST = '127.0.0.1';
/** A browser keeps saves per port, so this must never change. */
const DEFAULT_PORT = 8930;
const PORTS_TRIED = 50;

/** Resolves once the server listens; it then runs until the process is stopped. */
export async function play(options: { pak?: string; port?: number }): Promise<void> {
  const bundle = await openPaksetBundle(options.pak);
  requirePlayable(readBundle(options.pak ?? 'the bundled pakset', bundle));
  const serveFile = sirv(await ensureSite(), { dev: true, etag: true });
  const { pak } = options;
  const source = pak === undefined ? null : new SourceServer(pak);
  const server = createServer((request, response) => {
    if (request.url === `/${SITE_PAKSET_FILE}`) {
      if (pak !== undefined) response.setHeader('Waybill-Source', encodeURIComponent(basename(resolve(pak))));
      response.writeHead(200, { 'Content-Length': bundle.length, 'Cache-Control': 'no-store' }).end(bundle);
    } else if (source && request.url?.startsWith(SOURCE_PREFIX)) {
      void source.answer(request, response);
    } else {
      serveFile(request, response);
    }
  });

  if (options.port === undefined) await listenNearDefault(server);
  else if (!(await listen(server, options.port))) throw inUse(`port ${options.port}`);

  console.log(`http://${HOST}:${(server.address() as AddressInfo).port}/`);
  console.error('Open this address in a browser to play. Ctrl+C stops the server.');
}

function inUse(ports: string): InputError {
  return new InputError(ports, 'in use by another program; choose a free one with --port');
}

async function listenNearDefault(server: Server): Promise<void> {
  for (let port = DEFAULT_PORT; port < DEFAULT_PORT + PORTS_TRIED; port++) {
    if (!(await listen(server, port))) continue;
    if (port !== DEFAULT_PORT) {
      console.error(`Port ${DEFAULT_PORT} is in use. Games saved there will not show at this address.`);
    }
    return;
  }
  throw inUse(`ports ${DEFAULT_PORT} to ${DEFAULT_PORT + PORTS_TRIED - 1}`);
}

/** False if the port is taken. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw new InputError(`port ${port}`, `it cannot be used (${messageOf(error)})`);
  }
}
