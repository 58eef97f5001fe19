export { german, germanInterval } from './dialect.js'
export { germanDuration } from './duration.js'
export { germanRecurrence } from './repeats.js'
export { germanTask } from './task.js'
