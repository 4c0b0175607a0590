// 8000 to 8099: what hosts declare and give.
export {};
