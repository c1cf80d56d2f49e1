import { parseArgs } from 'node:util';

export const HELP = `Usage: proven-react [options]

Serves the Proven React site from this package. It needs no network.

  --port <number>   The port to listen on, or 0 for any free one (default: 6006)
  --host <address>  The address to listen on (default: 127.0.0.1)
  --open            Open the site in your browser
  --version         Print the version
  --help            Print this help`;

export interface Options {
  port: number;
  host: string;
  open: boolean;
  help: boolean;
  version: boolean;
}

const FLAGS = {
  port: { type: 'string', default: '6006' },
  host: { type: 'string', default: '127.0.0.1' },
  open: { type: 'boolean', default: false },
  help: { type: 'boolean', default: false, short: 'h' },
  version: { type: 'boolean', default: false, short: 'v' },
} as const;

/** Reads the command's arguments. A bad one throws, with a message of one line. */
export function readOptions(args: string[]): Options {
  let values;
  try {
    ({ values } = parseArgs({ args, options: FLAGS }));
  } catch (error) {
    // After its first sentence, Node gives advice that is about other commands.
    const [cause] = (error as Error).message.split(/\.\s|\n/);
    throw new Error(`${cause}. See --help.`, { cause: error });
  }

  const port = values.port.trim();
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`--port must be a number from 0 to 65535, not ${JSON.stringify(port)}.`);
  }
  // Node would take an empty host to mean every address.
  const host = values.host.trim().replace(/^\[(.*)\]$/, '$1');
  if (!/^[\w.:%-]+$/.test(host)) {
    throw new Error(`--host must be an address, such as 127.0.0.1, not ${JSON.stringify(host)}.`);
  }
  return { ...values, port: Number(port), host };
}
