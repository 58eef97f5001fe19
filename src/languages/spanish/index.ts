export { spanish, spanishInterval } from './dialect.js'
export { spanishDuration } from './duration.js'
