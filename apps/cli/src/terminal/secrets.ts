import { shownDatabaseURL } from "../files/database-url.js";

/** As in GDAL's `PG:host=… password=…`, which is no input of ours but may well be tried. */
const NAMED_PASSWORD = /\bpassword=(?:'(?:\\.|[^'\\])*'?|[^\s&]+)/gi;

/** A text in which each URL of the command line has lost its password and its query, which may be a signature. */
export function withoutSecrets(text: string): string {
  const urls = process.argv
    .flatMap((word) => /\b(?:https?|postgres[\w+]*):\/\/.*/is.exec(word)?.[0] ?? [])
    .sort((a, b) => b.length - a.length);
  const plain = urls.reduce((shown, url) => shown.split(url).join(shownURL(url)), text);
  return urls.reduce(withoutStartOf, plain).replace(NAMED_PASSWORD, "password=…");
}

function shownURL(url: string): string {
  return /^http/i.test(url) ? url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/s, "") : shownDatabaseURL(url);
}

/** A message may quote only the start of a long value, which then ends within the password. */
function withoutStartOf(text: string, url: string): string {
  const [shown, start] = [shownURL(url), url.indexOf(":", url.indexOf("//")) + 1];
  let hidden = text;
  for (let end = url.lastIndexOf("@"); start > 0 && end > start; end--)
    if (!shown.startsWith(url.slice(0, end))) hidden = hidden.split(url.slice(0, end)).join(url.slice(0, start));
  return hidden;
}
