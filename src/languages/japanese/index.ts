export { japanese, japaneseInterval } from './language.js'
export { japaneseDuration } from './duration.js'
export { japaneseRecurrence } from './repeats/index.js'
export { japaneseTask } from './task.js'
