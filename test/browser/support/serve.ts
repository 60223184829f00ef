// Serves a built site under a sub-path and nowhere else: `serve.ts FOLDER ADDRESS`.

import { createServer } from 'node:http';
import sirv from 'sirv';

const [folder, address] = process.argv.slice(2);
const { hostname, port, pathname } = new URL(address);
const serveFile = sirv(folder, { dev: true, etag: true });

createServer((request, response) => {
  if (!request.url?.startsWith(pathname)) return void response.writeHead(404).end();
  request.url = request.url.slice(pathname.length - 1);
  serveFile(request, response);
}).listen(Number(port), hostname);
