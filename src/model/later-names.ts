// A site may have given a name a meaning before p98x did. Then the site's meaning stands.

/** The names that no site can have taken, because the first release kept them for itself. */
const reserved = new Set(
  `P0005 P0013 P00031 P0092 P0092K P0092R P01051 P9801 P9801L P98016 P98016B P98X00 P98X01 P98X02
  P98X03 P98X04 P98X06 P98X06B P98X08 P98X09 P98X11 P98X12 P98XCK P98XEX P98XLB P98XMS P98XPV
  P98XRL P98XSO P98XST P98XWB open init demo keys list enable disable register compile build-parms
  inspect fire explain call check export import play backup restore ssh-key authorized-keys
  ssh-session completion help`.split(/\s+/),
);

/** Whether a workbench program or a command comes before anything of the site's with its name. */
export const isReserved = (name: string) => reserved.has(name);

/** The options that lists have gained since. A site's browse link on one takes its place. */
export const laterOptions: Readonly<Record<string, readonly string[]>> = {
  P9801: ["12"],
  P98X12: ["2", "5"],
  P98XWB: ["9", "22"],
};
