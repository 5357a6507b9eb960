// Places on the globe, as [longitude, latitude] in degrees.

import { steps } from './plane.js';

export const RADIAN = Math.PI / 180;
export const EARTH_RADIUS_KM = 6371.0088;

export const wrapDegrees = (angle) => angle - 360 * Math.round(angle / 360);

export function unitVector([longitude, latitude]) {
  const ring = Math.cos(latitude * RADIAN);
  return [ring * Math.cos(longitude * RADIAN), ring * Math.sin(longitude * RADIAN), Math.sin(latitude * RADIAN)];
}

export const placeOf = ([x, y, z]) => [Math.atan2(y, x) / RADIAN, Math.atan2(z, Math.hypot(x, y)) / RADIAN];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Returns the unit vectors east, north and up at a place. They are sound at the poles too. */
export function frameAt([longitude, latitude]) {
  return [
    [longitude + 90, 0],
    [longitude, latitude + 90],
    [longitude, latitude],
  ].map(unitVector);
}

/** Returns the place at an arc from a frame's centre, in the direction that is turned from east to north. */
export function placeFrom([east, north, up], arc, turn) {
  return placeOf(
    up.map((u, i) => u * Math.cos(arc) + (east[i] * Math.cos(turn) + north[i] * Math.sin(turn)) * Math.sin(arc)),
  );
}

/** Returns the places at a distance from the centre, all the way round. */
export function circleOnGlobe(centre, kilometres) {
  const frame = frameAt(centre);
  const arc = Math.min(Math.PI, kilometres / EARTH_RADIUS_KM);
  return steps(0, 2 * Math.PI, 360).map((turn) => placeFrom(frame, arc, turn));
}
