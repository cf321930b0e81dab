import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs a site's dev server during `work`, which gets a function that waits until a page is served with some text. */
export async function withServer(kind, { root, command }, work) {
  const port = await freePort();
  const server = spawn(command[0], [...command.slice(1), ...kind.serve(String(port))], { cwd: root });
  const ended = once(server, "exit");
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));

  async function until(isDone, failure) {
    const began = performance.now();
    while (!(await isDone())) {
      if (server.exitCode !== null || performance.now() - began > 90_000)
        throw new Error(`${failure}:\n${log.slice(-500)}`);
      await pause(20);
    }
  }

  function served(route, text) {
    const url = `http://127.0.0.1:${port}/${kind.served(route, root)}`;
    const page = async () => (await fetch(url, { headers: { connection: "close" } })).text();
    return until(async () => (await page()).includes(text), `${url} lacks ${text}`);
  }

  try {
    await until(() => kind.ready.test(log), "The dev server did not start");
    return await work(served);
  } finally {
    server.kill();
    await ended;
  }
}
