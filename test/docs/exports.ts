import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import ts from 'typescript'

const { exports: subpaths } = JSON.parse(readFileSync('package.json', 'utf8'))

/** The source file of each subpath. */
export const ENTRIES = Object.values(subpaths).flatMap((target) =>
  target.default ? [target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts')] : [],
)

/** Each name that `entries` export, with the comment and the tags that an editor shows for it. */
export function exportsOf(entries) {
  const program = ts.createProgram(entries, { module: ts.ModuleKind.Node20, types: [] })
  const checker = program.getTypeChecker()
  const exported = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  )
  const originalOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  return [...new Set(exported.map(originalOf))].map((symbol) => ({
    name: symbol.name,
    file: relative('.', symbol.declarations[0].getSourceFile().fileName),
    comment: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    hasExample: symbol.getJsDocTags(checker).some(({ name }) => name === 'example'),
    category: symbol.getJsDocTags(checker).find(({ name }) => name === 'category')?.text?.[0].text,
    node: symbol.declarations[0],
  }))
}
