// Several of Ink's packages make an Intl.Segmenter as they load, which is slow, and which plain text
// never needs. The build gives them this in its place.
class LateSegmenter {
  #options;
  #segmenter;

  constructor(...options) {
    this.#options = options;
  }

  segment(text) {
    return (this.#segmenter ??= new globalThis.Intl.Segmenter(...this.#options)).segment(text);
  }
}

export { LateSegmenter as "Intl.Segmenter" };
