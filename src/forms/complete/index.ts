export { complete } from '../../phrases/completion/index.js'
