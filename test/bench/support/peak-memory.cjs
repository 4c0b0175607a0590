// Loaded before a command, to print the most kilobytes that it held, as the last line of stderr.
process.on("exit", () => console.error(process.resourceUsage().maxRSS));
