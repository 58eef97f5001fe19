import ts from 'typescript'

const OPTIONS = {
  strict: true,
  noEmit: true,
  declaration: true,
  skipLibCheck: true,
  module: ts.ModuleKind.Node20,
  target: ts.ScriptTarget.ES2023,
  types: ['node'],
  jsx: ts.JsxEmit.ReactJSX,
}

/** What a user's strict compiler would say of these files. */
export const typeErrorsIn = (files) =>
  ts.formatDiagnostics(
    ts.getPreEmitDiagnostics(ts.createProgram(files, OPTIONS)),
    ts.createCompilerHost(OPTIONS),
  )
