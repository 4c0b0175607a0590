import { decode } from "../model/decode.ts";
import { limits } from "../model/limits.ts";
import { Refusal } from "../model/message.ts";
import { tooLarge } from "../model/messages/files.ts";
import { readUserText } from "../store/user-file.ts";

/** The text of a file that was named on the command line, where `-` is stdin. */
export async function readInputText(file: string, limit: number = limits.fileBytes) {
  if (file !== "-") return readUserText(file, limit).text;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit) throw new Refusal(tooLarge({ file: "stdin", megabytes: limit / 2 ** 20 }));
    chunks.push(chunk);
  }
  return decode(Buffer.concat(chunks), "stdin").text;
}
