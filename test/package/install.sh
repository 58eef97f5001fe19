#!/usr/bin/env bash
# Installs the package elsewhere, from a tarball and from the last commit's git URL, and uses it in every way.
set -euo pipefail
project=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

expect() {
  [[ $2 == "$1" ]] || { echo "expected $1, got $2" >&2; exit 1; }
}

# Runs a command, and shows its output only if it fails.
check() {
  local title=$1 output
  shift
  output=$("$@" 2>&1) || { printf 'FAILED: %s\n%s\n' "$title" "$output" >&2; exit 1; }
  echo "ok: $title"
}

works_in_node() {
  local call='.evaluate({ now: new Date(0) })("tomorrow").right.epochSeconds'
  # With this flag Node cannot require an ES module, so the files must really be CommonJS.
  local node=(node --no-experimental-require-module)
  expect 86400 "$("${node[@]}" --input-type=module -e "import { php } from 'datelect/php'; console.log(php$call)")"
  expect 86400 "$("${node[@]}" -p "require('datelect/codecs'), require('datelect').php$call")"
  expect true "$("${node[@]}" -e "import('datelect').then(({ php }) => console.log(php === require('datelect/php').php))")"
  expect 86400 "$(node_modules/.bin/datelect php tomorrow --now @0 --zone UTC --epoch)"
}

npm pack --silent --pack-destination "$scratch" >/dev/null
tarball=$(echo "$scratch"/*.tgz)
check publint npx publint run --strict "$tarball"
check 'types under each resolution' npx attw "$tarball"

cp -r test/package/consumer "$scratch"
cd "$scratch/consumer"
npm install --silent "$tarball"
check 'Node, from the tarball' works_in_node

node -p "
  Object.keys(require('datelect/package.json').exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => \`export * as \${subpath.slice(2) || 'root'} from 'datelect\${subpath.slice(1)}'\`)
    .join('\n')" >subpaths.ts

check 'Jest with ts-jest' npx jest
check 'mocha with ts-node' npx mocha --require ts-node/register use.spec.ts

# An ES module under node16 must name fp-ts's files in full.
sed -E "s|'fp-ts/(\w+)'|'fp-ts/lib/\1.js'|" use.ts >use-esm.mts
cp subpaths.ts subpaths-esm.mts
rm use.spec.ts
echo '{ "compilerOptions": { "strict": true, "target": "es2020", "types": [], "noEmit": true } }' >tsconfig.json
compiles() {
  local compiler=$1 module=$2 resolution=$3
  check "$compiler, moduleResolution $resolution" \
    node "node_modules/$compiler/bin/tsc" --module "$module" --moduleResolution "$resolution"
}
for compiler in typescript-5.0 typescript typescript-6 typescript-7; do
  # TypeScript 6 deprecates this resolution.
  [[ $compiler == typescript-[67] ]] || compiles "$compiler" commonjs node
  compiles "$compiler" node16 node16
  compiles "$compiler" esnext bundler
done

cd "$(mktemp -d -p "$scratch")"
echo '{ "private": true }' >package.json
npm install --silent "git+file://$project"
check 'Node, from the git URL' works_in_node
