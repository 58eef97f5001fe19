export { englishRecurrence } from '../repeats.js'
