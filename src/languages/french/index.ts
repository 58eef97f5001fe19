export { french, frenchInterval } from './dialect.js'
