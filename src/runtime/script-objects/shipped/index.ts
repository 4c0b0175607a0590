// The assembly that fixtures/plugins/p98x declares. It is part of the build, so it has no file.
export { IntegerMap } from "./map.ts";
export { IntegerMap2D } from "./map-2d.ts";
export { NumberUtil } from "./number-util.ts";
