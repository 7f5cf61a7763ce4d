import { once } from "node:events";
import { existsSync } from "node:fs";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

export const LOOPBACK = "127.0.0.1";
export const DIST = join(__dirname, "..");

/** Serves built folders as one site. Where two have the same file, the first wins. */
export function site(...folders: string[]): RequestListener {
  const layers = folders.map((name) => {
    const folder = join(DIST, name);
    if (!existsSync(folder)) throw new Error(`${folder} is missing. Run "npm run build" first.`);
    // Files are looked up on each request, so that a rebuild shows on reloading.
    return sirv(folder, { dev: true, etag: true });
  });
  return (request, response) => {
    const tryLayer = (index: number): void => {
      if (index < layers.length) layers[index](request, response, () => tryLayer(index + 1));
      else response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    };
    tryLayer(0);
  };
}

export class PortInUseError extends Error {}

/** Listens on this computer alone, and resolves to the port. */
export async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") throw new PortInUseError(`Port ${port} is in use by another program.`);
    throw code === "EACCES" ? new Error(`This account may not use port ${port}. Choose one above 1023.`) : error;
  }
  return (server.address() as AddressInfo).port;
}

/** Ends a command with its message and no stack trace. */
export function fail(error: Error): never {
  console.error(`Error: ${error.message}`);
  process.exit(1);
}
