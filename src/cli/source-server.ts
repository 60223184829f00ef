// Serves the files of `waybill play --pak` to the workshop, and tells it when they change.

import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { watch } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import { messageOf } from '../base/errors.ts';
import type { PakFile } from '../pak/files.ts';
import { findPakset } from '../pak/folder.ts';
import { sourceFiles } from './pak-files.ts';

export const SOURCE_PREFIX = '/source/';

/** Some file systems send no events, so the folder is also looked at this often. */
const LOOK_EVERY_MS = 2000;
const LOOKS_PER_REQUEST = 10;
/** Lets a program finish writing. */
const SETTLE_MS = 25;

export class SourceServer {
  private readonly location: string;
  /** Only these are served: the pakset's files, as last listed. */
  private files = new Map<string, PakFile>();

  constructor(location: string) {
    this.location = location;
  }

  /** `/source/?since=STATE` lists the files once they differ from STATE; `/source/PATH` is one of them. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('Cache-Control', 'no-store').setHeader('X-Content-Type-Options', 'nosniff');
    // A page of another site must not reach them by pointing its own name at this computer.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? ''))
      return void response.writeHead(403).end();
    try {
      const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
      const path = decodeURIComponent(pathname.slice(SOURCE_PREFIX.length));
      if (path === '') return await this.listOnChange(searchParams.get('since') ?? '', response);
      const bytes = await this.files.get(path)?.read();
      response.writeHead(bytes ? 200 : 404, { 'Content-Type': 'application/octet-stream' }).end(bytes);
    } catch (error) {
      response.writeHead(500, { 'Content-Type': 'text/plain; charset=utf-8' }).end(messageOf(error));
    }
  }

  private async listOnChange(known: string, response: ServerResponse): Promise<void> {
    for (let look = 1; !response.closed; look++) {
      const watching = new AbortController();
      try {
        // Watching starts first, so that nothing slips in between the listing and the wait.
        const stirred = this.nextEvent(watching.signal);
        const found = findPakset(await sourceFiles(this.location)).files;
        this.files = new Map(found.map((file) => [file.path, file]));
        const files = found.map(({ path, size, modifiedMs }) => ({ path, size, modifiedMs }));
        const state = createHash('sha256').update(JSON.stringify(files)).digest('hex');
        if (state !== known || look === LOOKS_PER_REQUEST) {
          return void response
            .writeHead(200, { 'Content-Type': 'application/json' })
            .end(JSON.stringify({ state, files }));
        }
        await stirred;
      } finally {
        watching.abort();
      }
    }
  }

  private nextEvent(signal: AbortSignal): Promise<void> {
    const folders = [...this.files.keys()].map((path) => dirname(join(this.location, path)));
    setMaxListeners(0, signal);
    return new Promise((resolve) => {
      setTimeout(resolve, LOOK_EVERY_MS);
      for (const folder of new Set([this.location, ...folders])) {
        try {
          watch(folder, { signal }, () => setTimeout(resolve, SETTLE_MS)).on('error', () => {});
        } catch {
          // What cannot be watched is still looked at.
        }
      }
    });
  }
}
