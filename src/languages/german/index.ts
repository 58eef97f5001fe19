export { german, germanInterval } from './dialect.js'
