import { buildSync } from 'esbuild'

/** What a browser build of `program` holds once tree-shaken: its code, and the files that gave any of it. */
export function bundle(program, external = []) {
  const { outputFiles, metafile, warnings } = buildSync({
    stdin: { contents: program, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    external,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return {
    warnings,
    code: outputFiles[0].text,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  }
}
