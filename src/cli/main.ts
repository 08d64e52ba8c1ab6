import module from "node:module";

// From Node 22.1 on, this saves compiling the rest on every start. It covers only what is imported afterwards.
module.enableCompileCache?.();

const { runCli } = await import("./cli.ts");
// Exit outright: an abandoned load must not go on to commit, nor a driver's timer keep the process alive.
process.exit(await runCli(process.argv.slice(2)));
