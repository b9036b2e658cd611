import { type Command, InvalidArgumentError } from "commander";
import { examples, parseCount } from "../shared/flags";

export interface WebFlags {
  port?: number;
}

function parsePort(text: string): number {
  const port = parseCount(text);
  if (port > 65535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
  return port;
}

export function declareWeb(program: Command): Command {
  return program
    .command("web")
    .description("serve the web app to this computer's browser")
    .option("--port <number>", "the port; 0 for any free one (default: 8377, or a free one)", parsePort)
    .addHelpText("after", examples("web", "web --port 9000"));
}
