// For this project's own packages. It may change in any release.
export { scheduleFor } from './journey/follow.js';
export { prepareTrips } from './journey/prepare.js';
export { describeExtent, extentOf } from './local/cities.js';
export { gapsOf } from './local/gaps.js';
export { joinLegs } from './local/join.js';
export { slownessHere } from './local/yardstick.js';
export { requestByFetch } from './remote/download.js';
