import { limits } from "../model/limits.ts";

/** Each line, or undefined for one that is over the limit, which is never whole in memory. */
export async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer | undefined> {
  let [parts, size]: [Buffer[], number] = [[], 0];
  const gather = (part: Buffer) => (size += part.length) <= limits.replyBytes && parts.push(part);
  const take = () => {
    const line = size > limits.replyBytes ? undefined : Buffer.concat(parts);
    [parts, size] = [[], 0];
    return line;
  };
  for await (let chunk of input) {
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10)) {
      gather(chunk.subarray(0, end));
      chunk = chunk.subarray(end + 1);
      yield take();
    }
    gather(chunk);
  }
  if (size > 0) yield take();
}
