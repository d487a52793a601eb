export {
  bestFragments,
  delayImpact,
  dropProbability,
  fragmentation,
  lossImpact,
  type DelayImpactInput,
  type FragmentationInput,
  type FragmentationOutcome,
  type Framing,
  type ImpactInput,
} from './analysis.js';
export { bySize, type BySizeOptions } from './by-size.js';
export { ncq, type NcqOptions } from './ncq.js';
export { sdp, type SdpDiscipline, type SdpOptions, type SdpScaling } from './sdp.js';
