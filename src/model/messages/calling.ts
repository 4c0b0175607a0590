// 5800 to 5899: packages, addresses and commands that cannot be reached.
export {};
