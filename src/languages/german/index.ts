export { german, germanInterval } from './dialect.js'
export { germanDuration } from './duration.js'
