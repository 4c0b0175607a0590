// 8100 to 8299: publishing and following.
export {};
