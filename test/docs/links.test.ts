import { expect } from 'chai'
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, posix } from 'node:path'
import { PAGES } from './pages.js'

const NOT_COPIED = /^(?:node_modules|dist|coverage|reference|\.git|src|test)$/

/** It packs a copy with no scripts, since `npm pack` would rebuild `dist` under the other tests. */
function packedFiles() {
  const copy = mkdtempSync(join(tmpdir(), 'datelect-'))
  try {
    cpSync('.', copy, { recursive: true, filter: (path) => !NOT_COPIED.test(basename(path)) })
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
    const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json', { cwd: copy, encoding: 'utf8' }))
    return files.map(({ path }) => path)
  } finally {
    rmSync(copy, { recursive: true })
  }
}

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '')

/** As GitHub makes them from headings. */
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )

const linksOf = (page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, path, anchor]) => ({
    page,
    target: path ? posix.join(posix.dirname(page), path).replace(/\/$/, '') : page,
    anchor,
  }))

describe('the links in the docs', () => {
  const links = PAGES.flatMap(linksOf)

  it('lead to files in the tarball', () => {
    const files = packedFiles()
    const isPacked = ({ target }) => files.some((file) => file === target || file.startsWith(`${target}/`))
    expect(files).to.include.members(PAGES)
    expect(links.map(({ target }) => target)).to.include.members(['docs/playground.png', 'examples/form.ts'])
    expect(links.filter((link) => !isPacked(link))).to.deep.equal([])
  })

  it('lead to headings that exist', () => {
    const toHeadings = links.filter(({ anchor }) => anchor !== undefined)
    expect(toHeadings).to.have.length.above(20)
    expect(toHeadings.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).to.deep.equal([])
  })
})
