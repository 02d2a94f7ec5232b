import { createServer, request } from 'node:http';

/** Serves the backend under /portal and nowhere else, as an ingress does. Returns what stops it. */
export default function startProxy(): () => void {
  const proxy = createServer((incoming, outgoing) => {
    const { url = '', method, headers } = incoming;
    if (!url.startsWith('/portal/')) {
      outgoing.writeHead(404).end();
      return;
    }
    const forwarded = request(
      {
        host: '127.0.0.1',
        port: 7207,
        path: url.slice('/portal'.length),
        method,
        headers,
      },
      answer =>
        answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(forwarded).on('error', () => outgoing.destroy());
  }).listen(7307, '127.0.0.1');
  return () => proxy.close().closeAllConnections();
}
