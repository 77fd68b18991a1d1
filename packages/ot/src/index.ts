export { dealOts } from './extension/dealer.js';
export { correlatedOtSizes, extendedOtSizes } from './extension/online.js';
export {
  acceptExtension,
  announceExtension,
  type ExtensionAnnouncement,
  type ExtensionChallenge,
  type ExtensionMatrix,
  type ExtensionOffer,
  type ExtensionProof,
  extensionSizes,
  offerExtension,
} from './extension/setup.js';
export { hazayLindellReceiver, hazayLindellSender, hazayLindellSizes } from './hazay-lindell.js';
export { chooseKey, keySizes, keyTransfers, offerKeys } from './keys.js';
export type {
  CorrelatedOtReceiver,
  CorrelatedOtSender,
  OtChoice,
  OtOptions,
  OtReceiver,
  OtSender,
  OtSizes,
} from './transfer.js';
