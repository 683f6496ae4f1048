/** Whether an input or an output is in PostGIS. */
export function isDatabaseURL(path: string): boolean {
  return /^postgres(ql)?:\/\//i.test(path);
}

/** A database's URL with nothing but its server, its name and its table, even if the password is not escaped. */
export function shownDatabaseURL(url: string): string {
  const [, scheme, place, query = ""] = /^(.*?\/\/)(?:(?:(?!\?\w+=).)*@)?([^?]*)(?:\?(.*))?$/s.exec(url) ?? [];
  // An @ among the parameters may be the end of a password that only seemed to begin them.
  const isDoubtful = query.includes("@") && !/^[^?]*@/.test(url) && place.includes(":");
  const table = query.split("&").find((pair) => pair.startsWith("table="));
  return `${scheme}${isDoubtful ? place.replace(/:[^/]*/, "") : place}${table ? `?${table}` : ""}`;
}
