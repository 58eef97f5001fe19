import { agreement } from './agreement.js'
import { php } from './php.js'

export const checks = { php: agreement({ dialect: 'php', engine: php }) }
