import type {
  Connection,
  HassConfig,
  HassEntities,
  HassEntity,
  HassServices,
  HassServiceTarget,
} from 'home-assistant-js-websocket';

export type { CardConfig } from '../config/field.js';
export type { Connection, HassEntities, HassEntity };

export interface EntityRegistryEntry {
  entity_id: string;
  name?: string;
  icon?: string;
  device_id?: string;
  area_id?: string;
  labels: string[];
  hidden?: boolean;
  entity_category?: 'config' | 'diagnostic';
  platform?: string;
  display_precision?: number;
}

export interface DeviceRegistryEntry {
  id: string;
  name: string | null;
  name_by_user: string | null;
  area_id: string | null;
  labels: string[];
  [key: string]: unknown;
}

export interface AreaRegistryEntry {
  area_id: string;
  name: string;
  icon?: string | null;
  /** The sensors that the user chose for the area as a whole. */
  temperature_entity_id?: string | null;
  humidity_entity_id?: string | null;
  floor_id: string | null;
  labels: string[];
  aliases: string[];
}

export interface FloorRegistryEntry {
  floor_id: string;
  name: string;
  level?: number | null;
  aliases: string[];
}

export interface HassUser {
  id: string;
  name: string;
  is_admin: boolean;
  is_owner: boolean;
}

/** One part of a composed name. */
export interface NamePart {
  type: 'entity' | 'device' | 'area' | 'floor' | 'text';
  text?: string;
}

/** The part of HA's `hass` object that every supported release has. */
export interface HomeAssistant {
  states: HassEntities;
  entities: Record<string, EntityRegistryEntry>;
  devices: Record<string, DeviceRegistryEntry>;
  areas: Record<string, AreaRegistryEntry>;
  floors: Record<string, FloorRegistryEntry>;
  services: HassServices;
  config: HassConfig;
  connection: Connection;
  connected: boolean;
  user?: HassUser;
  language: string;
  locale: {
    language: string;
    number_format: string;
    time_format: string;
    time_zone: string;
    first_weekday?: string;
  };
  themes: { darkMode: boolean; theme: string };
  panels?: Record<string, { config?: unknown }>;
  panelUrl: string;
  dockedSidebar: 'docked' | 'always_hidden' | 'auto';
  localize(key: string, values?: Record<string, unknown>): string;
  formatEntityState(entity: HassEntity, state?: string): string;
  formatEntityAttributeValue(entity: HassEntity, attribute: string, value?: unknown): string;
  /** Missing in the oldest releases. */
  formatEntityName?: (entity: HassEntity, name: NamePart[]) => string;
  /** Resolves with a `localize` that also knows this category of the integrations' words. */
  loadBackendTranslation?(category: string): Promise<HomeAssistant['localize']>;
  callWS<T>(message: { type: string; [key: string]: unknown }): Promise<T>;
  callService(
    domain: string,
    service: string,
    data?: Record<string, unknown>,
    target?: HassServiceTarget,
    notifyOnError?: boolean,
    returnResponse?: boolean,
  ): Promise<{ response?: unknown }>;
}

export interface GridOptions {
  columns?: number | 'full';
  rows?: number | 'auto';
  min_columns?: number;
  max_columns?: number;
  min_rows?: number;
  max_rows?: number;
}

export const domainOf = (entityId: string): string => entityId.slice(0, entityId.indexOf('.'));
