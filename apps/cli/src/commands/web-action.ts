import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@conrbds/core";
import send from "send";
import { note } from "../input/report";
import { printLines } from "../shared/terminal";
import type { WebFlags } from "./web";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 8377;
/** From the bundle's directory: the site as packed with the command, and as built in the repository. */
const SITES = ["../site", "../../web/dist"];

const HEADERS = new Map([
  // The browser itself then keeps the promise that nothing is sent to, or loaded from, another host.
  [
    "Content-Security-Policy",
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  ],
  ["X-Content-Type-Options", "nosniff"],
  ["Cache-Control", "no-cache"],
]);

function findSite(): string {
  const site = SITES.map((path) => fileURLToPath(new URL(path, import.meta.url))).find((path) =>
    existsSync(join(path, "index.html")),
  );
  if (site) return site;
  throw new InputError('The web app has not been built. In the repository, run "npm start -- web".');
}

function serve(root: string, request: IncomingMessage, response: ServerResponse): void {
  const [path] = (request.url ?? "/").split("?");
  send(request, path, { root, extensions: ["html"] })
    // Without a listener, a file that fails halfway would end the process.
    .on("error", ({ status = 500, headers }) => {
      if (response.headersSent) response.destroy();
      else response.writeHead(status, { ...headers, "Content-Length": 0 }).end();
    })
    .pipe(response.setHeaders(HEADERS));
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const cause = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new InputError(`Port ${port} ${cause}. Give another, or --port 0 for any free one.`);
  }
}

export async function runWeb({ port }: WebFlags): Promise<void> {
  const site = findSite();
  const server = createServer((request, response) => serve(site, request, response));
  await listen(server, port);
  printLines([`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`]);
  note("Open this address in a browser. Ctrl-C stops the server.");
}
