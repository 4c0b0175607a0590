// These run in Chromium, on a page that is the SVG. A cell is 9 by 20 pixels, inside a margin of 16.
/* global document, getComputedStyle, ImageDecoder, OffscreenCanvas, Image, XMLSerializer */

/** The text that can be seen at a moment, each word in the column where it stands. */
export function svgRows(time) {
  const svg = document.documentElement;
  svg.pauseAnimations();
  svg.setCurrentTime(time / 1000);
  const rows = Array.from({ length: (svg.height.baseVal.value - 32) / 20 }, () => ({
    text: "",
    end: 0,
  }));
  for (const group of svg.querySelectorAll("g")) {
    if (getComputedStyle(group).visibility !== "visible") continue;
    for (const { x, y, textLength, textContent } of group.querySelectorAll("text")) {
      const row = rows[Math.floor((y.baseVal[0].value - 16) / 20)];
      const column = (x.baseVal[0].value - 16) / 9;
      // Two rows that overlap make this throw.
      row.text += " ".repeat(column - row.end) + textContent;
      row.end = column + textLength.baseVal.value / 9;
    }
  }
  return rows.map(({ text }) => text);
}

/** For each moment, a hash of the pixels of each cell. */
export async function gifCells(times) {
  const decoder = new ImageDecoder({
    type: "image/gif",
    data: await (await fetch("a.gif")).arrayBuffer(),
  });
  const found = [];
  for (let frameIndex = 0; found.length < times.length; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const { displayWidth: width, displayHeight: height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const pixels = new Uint32Array(canvas.getImageData(0, 0, width, height).data.buffer);
    const hash = (row, column) => {
      let sum = 0;
      for (let y = 16 + row * 20; y < 36 + row * 20; y++) {
        for (let x = 16 + column * 9; x < 25 + column * 9; x++)
          sum = (Math.imul(sum, 16_777_619) + (sum >>> 15) + pixels[y * width + x]) | 0;
      }
      return sum;
    };
    while (times[found.length] * 1000 < image.timestamp + image.duration) {
      found.push(
        Array.from({ length: (height - 32) / 20 }, (_, row) =>
          Array.from({ length: (width - 32) / 9 }, (_, column) => hash(row, column)),
        ),
      );
    }
    image.close();
  }
  return found;
}

/** Of all the GIF's frames, the cell whose mean colour is furthest from the SVG's at that moment. */
export async function gifAgainstSvg() {
  const svg = document.documentElement;
  const decoder = new ImageDecoder({
    type: "image/gif",
    data: await (await fetch("a.gif")).arrayBuffer(),
  });
  await decoder.tracks.ready;
  await decoder.completed;
  const [width, height] = [svg.width.baseVal.value, svg.height.baseVal.value];
  const canvas = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  const pixelsOf = (image) => (
    canvas.drawImage(image, 0, 0),
    canvas.getImageData(0, 0, width, height).data
  );
  const count = decoder.tracks.selectedTrack.frameCount;
  let worst = { difference: 0 };
  svg.pauseAnimations();
  for (let frameIndex = 0; frameIndex < count; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    svg.setCurrentTime((image.timestamp + image.duration / 2) / 1e6);
    const still = svg.cloneNode(false);
    for (const child of svg.children) {
      if (getComputedStyle(child).visibility !== "visible") continue;
      const copy = still.appendChild(child.cloneNode(true));
      copy.removeAttribute("visibility");
      copy.querySelector("animate")?.remove();
    }
    const picture = new Image();
    picture.src = URL.createObjectURL(
      new Blob([new XMLSerializer().serializeToString(still)], { type: "image/svg+xml" }),
    );
    await picture.decode();
    const [ours, theirs] = [pixelsOf(image), pixelsOf(picture)];
    image.close();
    for (let top = 16; top < height - 16; top += 20) {
      for (let left = 16; left < width - 16; left += 9) {
        const sums = [0, 0, 0];
        for (let pixel = 0; pixel < 180; pixel++) {
          const at = ((top + Math.floor(pixel / 9)) * width + left + (pixel % 9)) * 4;
          for (let channel = 0; channel < 3; channel++)
            sums[channel] += ours[at + channel] - theirs[at + channel];
        }
        const difference = Math.max(...sums.map(Math.abs)) / 180;
        if (difference > worst.difference) worst = { difference, frameIndex, top, left };
      }
    }
  }
  return { count, worst };
}
