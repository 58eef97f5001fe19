/** What a language's dialects read. All but "Date" end the dialect's name, as in `germanInterval`. */
export const KINDS = ['Date', 'Interval', 'Duration', 'Recurrence', 'Task'] as const

export type DialectKind = (typeof KINDS)[number]

/** What is known of a language before its code is loaded. */
export interface LanguageListing {
  /** Its subpath, and the name of its dialect of dates. */
  readonly name: string
  /** What its speakers call it. */
  readonly nativeName: string
  /** Its BCP 47 tag. */
  readonly tag: string
  readonly load: () => Promise<Readonly<Record<string, unknown>>>
  /** Everyday texts that each dialect reads on any day, for the command's help and the playground. */
  readonly samples: Partial<Readonly<Record<DialectKind, readonly [string, ...string[]]>>>
  /** A paragraph for `find`, with three dates and one impossible date. */
  readonly prose: string
}
