import { own } from '../../core/objects.js';
import type {
  AreaRegistryEntry,
  DeviceRegistryEntry,
  FloorRegistryEntry,
  HomeAssistant,
} from '../../hass/types.js';

export const REGISTRIES = ['entities', 'devices', 'areas', 'floors'] as const;

export const deviceOf = (hass: HomeAssistant, entityId: string): DeviceRegistryEntry | undefined =>
  own(hass.devices, own(hass.entities, entityId)?.device_id ?? '');

export const areaOf = (hass: HomeAssistant, entityId: string): AreaRegistryEntry | undefined =>
  own(hass.areas, own(hass.entities, entityId)?.area_id ?? deviceOf(hass, entityId)?.area_id ?? '');

export const floorOf = (hass: HomeAssistant, entityId: string): FloorRegistryEntry | undefined =>
  own(hass.floors, areaOf(hass, entityId)?.floor_id ?? '');

export const labelsOf = (hass: HomeAssistant, entityId: string): string[] => [
  ...(own(hass.entities, entityId)?.labels ?? []),
  ...(deviceOf(hass, entityId)?.labels ?? []),
];

export const deviceName = (device: DeviceRegistryEntry | undefined): string | undefined =>
  device?.name_by_user ?? device?.name ?? undefined;
