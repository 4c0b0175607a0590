/**
 * 0 to 99. A site's users keep their buckets for as long as a rule lives, on every host, so what
 * this gives must never change. `salt` names the extension.
 */
export function bucket(salt: string, text: string): number {
  return stir(stir(0, salt), text) % 100;
}

function stir(seed: number, text: string): number {
  let hash = mix(seed + text.length + 1);
  for (let index = 0; index < text.length; index++) hash = mix(hash + text.charCodeAt(index));
  return hash;
}

/** Each bit of the input moves about half the bits of the output. The constants are MurmurHash3's. */
function mix(input: number): number {
  const first = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}
