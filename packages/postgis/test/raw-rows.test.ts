import { EventEmitter } from "node:events";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RowTap } from "../src/connection/raw-rows.js";

const message = fc
  .tuple(fc.constantFrom("D", "N"), fc.uint8Array({ maxLength: 12 }))
  .map(([kind, body]) => Buffer.concat([Buffer.from(kind), Buffer.from([0, 0, 0, body.length + 4]), body]));

test("the tap parts rows from other messages wherever the network cuts them", () => {
  fc.assert(
    fc.property(fc.array(message), fc.infiniteStream(fc.integer({ min: 1, max: 30 })), (messages, sizes) => {
      const [socket, others] = [new EventEmitter(), []];
      const connection = { attachListeners: (stream) => stream.on("data", (bytes) => others.push(bytes)) };
      const tap = new RowTap({ connection });
      tap.rows = [];
      connection.attachListeners(socket);
      const all = Buffer.concat(messages);
      for (let at = 0; at < all.length; ) {
        const start = at;
        at += sizes.next().value;
        socket.emit("data", all.subarray(start, at));
      }
      const ofKind = (kind) => Buffer.concat(messages.filter((one) => one[0] === kind.charCodeAt(0)));
      expect([Buffer.concat(tap.rows), Buffer.concat(others)]).toEqual([ofKind("D"), ofKind("N")]);
    }),
  );
});
