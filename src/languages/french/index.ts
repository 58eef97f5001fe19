export { french, frenchInterval } from './dialect.js'
export { frenchDuration } from './duration.js'
