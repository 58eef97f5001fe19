export { englishNeighbours as NEIGHBOURS } from '../../phrases/index.js'
