import { agreement } from './agreement.js'
import { php, php85 } from './php.js'

export const checks = {
  php: agreement({ dialect: 'php', engine: php }),
  php85: agreement({ dialect: 'php', engine: php85 }),
}
