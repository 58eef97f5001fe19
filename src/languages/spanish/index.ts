export { spanish, spanishInterval } from './dialect.js'
