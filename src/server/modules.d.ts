declare module 'virtual:server/html-worker' {
  const code: string;
  export default code;
}

declare module 'virtual:server/flight-worker' {
  const code: string;
  export default code;
}

declare module 'virtual:server/flight-client' {
  export type CallServer = (id: string, args: unknown[]) => Promise<unknown>;
  export interface FlightClient {
    createFromReadableStream<T>(
      stream: ReadableStream<Uint8Array>,
      options: { callServer: CallServer },
    ): PromiseLike<T>;
    createServerReference(id: string, callServer: CallServer): unknown;
    encodeReply(args: unknown[]): Promise<string | FormData>;
  }
  export default function evaluate(
    exports: object,
    require: (name: string) => unknown,
    loadModule: (id: string) => unknown,
  ): void;
}

declare module 'react-server-dom-webpack/server.edge' {
  export type Manifest = Record<string, { id: string; chunks: string[]; name: string }>;
  export function createClientModuleProxy(id: string): Record<string, unknown>;
  export function registerServerReference(action: unknown, id: string, name: string): void;
  export function decodeReply(body: string | FormData, manifest: Manifest): PromiseLike<unknown[]>;
  export function renderToReadableStream(
    model: unknown,
    manifest: Manifest,
    options: { onError: (error: unknown) => string },
  ): ReadableStream<Uint8Array>;
}

declare module 'server-only' {}
