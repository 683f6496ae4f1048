import { shownDatabaseURL } from "../files/database-url.js";

/** As in GDAL's `PG:host=… password=…`, which is no input of ours but may well be tried. */
const NAMED_PASSWORD = /\bpassword\s*=\s*(?:'(?:\\.|[^'\\])*'?|[^\s&]+)/gi;

/** A text in which each URL of the command line has lost its password and its query, which may be a signature. */
export function withoutSecrets(text: string): string {
  const urls = process.argv.flatMap((word) => /\b(?:https?|postgres[\w+]*):\/\/.*/is.exec(word)?.[0] ?? []);
  return urls
    .sort((a, b) => b.length - a.length)
    .reduce(hide, text)
    .replace(NAMED_PASSWORD, (found) =>
      process.argv.some((word) => word.includes(found.slice(0, 10))) ? "password=…" : found,
    );
}

function hide(text: string, url: string): string {
  const shown = /^http/i.test(url) ? url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/s, "") : shownDatabaseURL(url);
  let hidden = text.split(url).join(shown);
  // A message may quote only the start of a long value.
  const secret = url.indexOf(":", url.indexOf("//")) + 1;
  for (let end = secret > 0 ? url.lastIndexOf("@") : 0; end > secret; end--)
    if (!shown.startsWith(url.slice(0, end))) hidden = hidden.split(url.slice(0, end)).join(url.slice(0, secret));
  return hidden;
}
