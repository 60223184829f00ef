// The Vite plugin that compiles a pakset into one file of the site.

import type { Plugin } from 'vite';
import { messageOf } from '../base/errors.ts';
import { openPaksetBundle } from './pak-files.ts';

/** The page fetches it from beside index.html. */
export const SITE_PAKSET_FILE = 'pakset.bundle';

/** Without a path, the bundled pakset. The development server compiles it anew when its files have changed. */
export function paksetPlugin(path?: string): Plugin {
  return {
    name: 'waybill-pakset',
    async generateBundle(): Promise<void> {
      this.emitFile({ type: 'asset', fileName: SITE_PAKSET_FILE, source: await openPaksetBundle(path) });
    },
    configureServer(server): void {
      server.middlewares.use(`/${SITE_PAKSET_FILE}`, (_request, response) => {
        openPaksetBundle(path).then(
          (bundle) => response.writeHead(200, { 'Content-Length': bundle.length }).end(bundle),
          (error: unknown) => {
            server.config.logger.error(messageOf(error));
            response.writeHead(500).end();
          },
        );
      });
    },
  };
}
