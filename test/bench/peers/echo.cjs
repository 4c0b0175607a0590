// The least that Node can do with a key: write it back.
process.stdin.setRawMode(true).on("data", (bytes) => process.stdout.write(bytes));
process.stdout.write("Ready ");
