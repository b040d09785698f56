import type { HassEntity } from '../types.js';

/** Each action of a media player, with its value in HA's MediaPlayerEntityFeature. */
const TRANSPORT = { media_previous_track: 16, media_play_pause: 1, media_next_track: 32 };
export type TransportAction = keyof typeof TRANSPORT;

/** The ways in which a player can be moved along, in the order of their keys on a remote. */
export const transportActions = ({ attributes }: HassEntity): TransportAction[] =>
  (Object.keys(TRANSPORT) as TransportAction[]).filter(
    (action) => Number(attributes.supported_features) & TRANSPORT[action],
  );
