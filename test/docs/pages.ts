import { readdirSync } from 'node:fs'
import { join } from 'node:path'

const isPage = (file) => file.endsWith('.md')

export const PAGES = [
  ...readdirSync('.'),
  ...readdirSync('docs', { recursive: true }).map((file) => join('docs', file)),
].filter(isPage)

/** The fenced blocks of one language in a Markdown text. */
export const blocksOf = (page, language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block)
