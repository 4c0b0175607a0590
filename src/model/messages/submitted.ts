// 8300 to 8399: submitted calls.
export {};
