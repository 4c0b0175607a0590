// 1500 to 1599: what a session may still see and do.
export {};
