#!/usr/bin/env bash
# A throw-away PostGIS for tests and the benchmark. It starts a cluster of its own on a free local port, prints its URL,
# the folder of its programs and its own folder, and removes it when standard input ends. With --check, it only tells if it could.
set -euo pipefail
unset "${!PG@}"

bin=
for config in /usr/lib/postgresql/*/bin/pg_config $(command -v pg_config || true); do
  [[ -x $config && -f $("$config" --sharedir)/extension/postgis.control ]] && bin=$("$config" --bindir)
done
[[ -x $bin/initdb ]] || { echo "PostGIS is not installed. Debian has it as postgresql-15-postgis-3." >&2; exit 1; }
[[ ${1:-} == --check ]] && exit

# PostgreSQL refuses to run as root, whose own temporary folder may be closed to others.
as_owner=(env)
if ((EUID == 0)); then
  as_owner=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
  TMPDIR=/tmp
fi
home=$("${as_owner[@]}" mktemp -d "${TMPDIR:-/tmp}/geo-postgis-XXXXXX")
cd "$home"
trap '"${as_owner[@]}" "$bin/pg_ctl" stop -D data -m immediate >/dev/null 2>&1 || true; rm -rf "$home"' EXIT
trap exit INT TERM HUP PIPE

password=$(node -p 'crypto.randomUUID()')
"${as_owner[@]}" tee password >/dev/null <<<"$password"
"${as_owner[@]}" "$bin/initdb" -D data -U geo --pwfile password -A scram-sha-256 -E UTF8 --locale C --no-sync >/dev/null
# For the tests that turn TLS on.
"${as_owner[@]}" openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost \
  -keyout data/server.key -out data/server.crt 2>/dev/null

# Another program may take the port between our finding it and the server's start.
for attempt in 1 2 3; do
  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
  "${as_owner[@]}" "$bin/pg_ctl" start -D data -l log -o "-h 127.0.0.1 -p $port -k $home -F" >/dev/null && break
  ((attempt < 3)) || { cat log >&2; exit 1; }
done
url=postgresql://geo:$password@127.0.0.1:$port/postgres
"$bin/psql" -Xq "$url" -c "CREATE EXTENSION postgis"
printf '%s\t%s\t%s\n' "$url" "$bin" "$home"
while read -r _; do :; done
