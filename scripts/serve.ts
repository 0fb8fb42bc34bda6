import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { projectPath } from './paths.ts';

export interface LocalServer {
  origin: string;
  close(): void;
}

/** Serves on loopback only, on a free port. */
export async function serve(listener: RequestListener): Promise<LocalServer> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

export function serveDemo(): Promise<LocalServer> {
  return serve(sirv(projectPath('demo'), { dev: true }));
}
