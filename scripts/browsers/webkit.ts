import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { onPath } from "../browser.ts";
import { type Driver, until } from "./driver.ts";

const HOST = "127.0.0.1";
/** WebDriver's code for the key. */
const ENTER = "\ue007";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK, which has Safari's engine, on a screen of its own and over classic WebDriver. */
export async function webkit(): Promise<Driver> {
  if (!onPath("WebKitWebDriver") || !onPath("xvfb-run"))
    throw new Error(
      "WebKitWebDriver or xvfb-run is not on the PATH. On Debian, install webkit2gtk-driver, xvfb, xauth and dbus-x11.",
    );
  const port = await freePort();
  // In a process group of its own, so that the screen and the browser end with it.
  const server = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", `--host=${HOST}`, `--port=${port}`],
    {
      detached: true,
      stdio: "ignore",
    },
  );
  const stop = (): void => void (server.exitCode === null && process.kill(-(server.pid as number)));
  process.once("exit", stop);

  async function send<Value>(method: string, path: string, body?: object): Promise<Value> {
    const response = await fetch(`http://${HOST}:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await until("WebKitWebDriver to start", () => send("GET", "/status"));
  const { sessionId, capabilities } = await send<{ sessionId: string; capabilities: { browserVersion: string } }>(
    "POST",
    "/session",
    { capabilities: {} },
  );
  const post = <Value = void>(path: string, body: object = {}): Promise<Value> =>
    send("POST", `/session/${sessionId}${path}`, body);
  await post("/window/rect", { width: 1360, height: 900 });
  return {
    name: `WebKitGTK/${capabilities.browserVersion}`,
    async open(url) {
      await post("/url", { url: "about:blank" });
      await post("/url", { url });
    },
    evaluate: (expression) => post("/execute/sync", { script: `return ${expression}`, args: [] }),
    async click(selector) {
      const [element] = Object.values(await post<object>("/element", { using: "css selector", value: selector }));
      await post(`/element/${element}/click`);
    },
    type(text) {
      const keys = [...text.replaceAll("\n", ENTER)];
      const actions = keys.flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      return post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    reload: () => post("/refresh"),
    async close() {
      await send("DELETE", `/session/${sessionId}`).finally(stop);
      process.off("exit", stop);
    },
  };
}
