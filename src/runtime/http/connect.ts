import dns, { type LookupAddress } from "node:dns";
import { once } from "node:events";
import net, { type Socket } from "node:net";

/** How long one address has to itself before the next is tried beside it, as in RFC 8305. */
const headStartMilliseconds = 250;

/**
 * Connects to whichever of a name's addresses answers first. Node's own way gives up on an address
 * when it starts the next, which fails a service that is only slow to accept.
 */
export async function connect(host: string, port: number, signal: AbortSignal): Promise<Socket> {
  const addresses = alternating(await lookUp(host));
  signal.throwIfAborted();
  const sockets: Socket[] = [];
  const attempts: Promise<Socket>[] = [];
  let winner: Socket | undefined;
  try {
    for (const { address } of addresses) {
      const socket = net.connect({ host: address, port, noDelay: true });
      sockets.push(socket);
      attempts.push(once(socket, "connect", { signal }).then(() => socket));
      winner = await firstWithin(attempts, headStartMilliseconds);
      if (winner || signal.aborted) break;
    }
    return (winner ??= await Promise.any(attempts));
  } catch (thrown) {
    throw thrown instanceof AggregateError ? (thrown.errors[0] as Error) : thrown;
  } finally {
    for (const socket of sockets) if (socket !== winner) socket.destroy();
  }
}

/** Nothing if the time passes, or if every attempt fails before that. */
function firstWithin(attempts: Promise<Socket>[], milliseconds: number) {
  return new Promise<Socket | undefined>((resolve) => {
    const timer = setTimeout(() => resolve(undefined), milliseconds);
    void Promise.any(attempts)
      .then(resolve, () => resolve(undefined))
      .finally(() => clearTimeout(timer));
  });
}

function lookUp(host: string): Promise<LookupAddress[]> {
  return new Promise((resolve, reject) => {
    dns.lookup(host, { all: true }, (fault, found) => (fault ? reject(fault) : resolve(found)));
  });
}

/** IPv6 and IPv4 by turns, so that a family with no route costs one head start. */
function alternating(addresses: readonly LookupAddress[]): LookupAddress[] {
  const turnOf = (each: LookupAddress) =>
    addresses.filter(({ family }) => family === each.family).indexOf(each);
  return addresses.toSorted((a, b) => turnOf(a) - turnOf(b));
}
