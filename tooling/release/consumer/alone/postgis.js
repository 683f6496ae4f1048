import { once } from "node:events";
import { createServer } from "node:net";
import { readFeatures } from "@geo/postgis";

// The package's own tests have a real server. This one hangs up, which shows that the driver loads and connects.
let calls = 0;
const server = createServer((socket) => socket.destroy(void calls++)).listen(0, "127.0.0.1");
await once(server, "listening");
const url = `postgresql://user@127.0.0.1:${server.address().port}/db?table=towns&sslmode=disable`;
const code = await readFeatures(url).catch((error) => error.code);
server.close();

export default { calls, code };
