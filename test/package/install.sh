#!/usr/bin/env bash
# Installs the package elsewhere, from a tarball and from the last commit's git URL, and uses it in every way.
set -euo pipefail
project=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

npm pack --silent --pack-destination "$scratch" >/dev/null
tarball=$(echo "$scratch"/*.tgz)
npx publint run --strict "$tarball"
npx attw --profile esm-only --quiet "$tarball"

expect() {
  [[ $2 == "$1" ]] || { echo "expected $1, got $2" >&2; exit 1; }
}

for source in "$tarball" "git+file://$project"; do
  cd "$(mktemp -d -p "$scratch")"
  echo '{ "private": true }' >package.json
  npm install --silent "$source"
  call='.evaluate({ now: new Date(0) })("tomorrow").right.epochSeconds'
  expect 86400 "$(node --input-type=module -e "import { php } from 'datelect/php'; console.log(php$call)")"
  expect 86400 "$(node -p "require('datelect/codecs'), require('datelect').php$call")"
  expect 86400 "$(node_modules/.bin/datelect php tomorrow --now @0 --zone UTC --epoch)"
  cat >use.mts <<'TS'
import { php, toDate } from 'datelect'
import { dateFromString } from 'datelect/codecs'
const result = php.evaluate({ now: new Date() })('now')
export const date: Date | string = result._tag === 'Right' ? toDate(result.right) : result.left.message
export const codec = dateFromString(php, { now: new Date() })
// @ts-expect-error: Parsimmon's types came along, so this is not `any`
php.parser.noSuchMethod()
TS
  "$project/node_modules/.bin/tsc" --noEmit --strict --module node20 use.mts
  echo "installs and works from ${source%%:*}" | sed "s|$scratch/||"
done
