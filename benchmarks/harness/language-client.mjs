// The least of an editor: it starts a language server, and keeps the diagnostics that it publishes.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { pathToFileURL } from "node:url";

export class LanguageClient {
  /** The last publication for each URI. */
  published = new Map();
  busy = false;
  #events = new EventEmitter();
  #responses = new Map();
  #input = Buffer.alloc(0);
  #requests = 0;
  #server;

  /** Starts a command as the server of a folder. */
  static async start([command, ...words], folder) {
    const client = new LanguageClient();
    client.#server = spawn(command, words, { cwd: folder, stdio: ["pipe", "pipe", "inherit"] });
    client.#server.stdout.on("data", (chunk) => client.#read(chunk));
    client.#server.on("close", () => client.#events.emit("change"));
    const capabilities = { window: { workDoneProgress: true } };
    await client.request("initialize", { rootUri: pathToFileURL(folder).href, capabilities });
    client.notify("initialized", {});
    return client;
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  /** Gives the response, which has a result or an error. */
  async request(method, params) {
    const id = ++this.#requests;
    this.#send({ id, method, params });
    await this.until(() => this.#responses.has(id));
    return this.#responses.get(id);
  }

  /** Waits until a condition holds after some message. */
  async until(condition) {
    while (!condition()) {
      if (this.#server.stdout.closed) throw new Error("the language server has ended");
      await once(this.#events, "change");
    }
  }

  async stop() {
    await this.request("shutdown");
    this.notify("exit");
    await once(this.#server, "close");
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.#server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #read(chunk) {
    this.#input = Buffer.concat([this.#input, chunk]);
    for (let gap; (gap = this.#input.indexOf("\r\n\r\n")) >= 0; ) {
      const end = gap + 4 + Number(/Content-Length: (\d+)/.exec(this.#input.subarray(0, gap))[1]);
      if (this.#input.length < end) return;
      this.#take(JSON.parse(this.#input.subarray(gap + 4, end)));
      this.#input = this.#input.subarray(end);
      this.#events.emit("change");
    }
  }

  #take({ id, method, params, ...response }) {
    if (method === undefined) this.#responses.set(id, response);
    else if (id !== undefined) this.#send({ id, result: null });
    else if (method === "textDocument/publishDiagnostics") this.published.set(params.uri, params);
    else if (method === "$/progress") this.busy = params.value.kind !== "end";
    else console.error(params.message);
  }
}
