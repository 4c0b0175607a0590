// 8400 to 8599: set-up folders.
export {};
