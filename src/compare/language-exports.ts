/** Every dialect of the listed languages. Unlike the list in languages.ts, this loads them. */
export * from '../languages/english/index.js'
export * from '../languages/german/index.js'
export * from '../languages/french/index.js'
export * from '../languages/spanish/index.js'
export * from '../languages/japanese/index.js'
export * from '../languages/dutch/index.js'
export * from '../languages/portuguese/index.js'
export * from '../languages/italian/index.js'
