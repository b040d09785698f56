import { didYouMean } from '../config/suggest.js';
import { getPath, hasOwn, own } from '../core/objects.js';
import { formatReading } from '../data/format.js';
import { readDataSource, type DataSources } from '../data/index.js';
import { displayAttribute, displayState } from '../hass/display.js';
import { entityName } from '../hass/entity.js';
import type { Reads } from '../hass/reads.js';
import { t } from '../i18n/index.js';
import { themeTokens } from '../theme/tokens.js';
import { printed, type Context } from './context.js';

export interface TokenValue {
  value: unknown;
  /** The value as HA would show it, if HA formats it. */
  display?: () => string;
}

const ENTITY_KEYS = ['state', 'attributes', 'name', 'entity_id', 'last_changed', 'last_updated'];

const IS_DOWN = /^un(available|known)$/;

export function themeToken(path: string): string | number {
  const value = own(themeTokens(), path);
  if (value !== undefined) return value;
  throw new Error(
    t('templates.no_theme_token', { name: path }) + didYouMean(path, Object.keys(themeTokens())),
  );
}

function entityToken(reads: Reads, entityId: string | undefined, path: string[]): TokenValue {
  if (!entityId) throw new Error(t('templates.needs_entity', { token: '{entity.…}' }));
  const entity = reads.state(entityId);
  if (!entity) throw new Error(t('templates.no_entity', { entityId }));
  const [key = 'state', attribute, ...deeper] = path;
  if (key === 'state') return { value: entity.state, display: () => displayState(reads, entity) };
  if (key === 'name') return { value: entityName(entity) };
  if (!hasOwn(entity, key)) {
    throw new Error(t('templates.no_entity_key', { key }) + didYouMean(key, ENTITY_KEYS));
  }
  const value = getPath(entity, path);
  const isAttribute = key === 'attributes' && attribute && !deeper.length && value != null;
  return isAttribute
    ? { value, display: () => displayAttribute(reads, entity, attribute) }
    : { value };
}

function rootOf(name: string, { reads, scope, variables }: Context): unknown {
  if (name === 'variables') return variables;
  if (name === 'user') return reads.get('user');
  return name === 'config' ? scope.config : own(scope.locals, name);
}

function lookUp([head, ...path]: string[], context: Context): TokenValue {
  const { reads, variables } = context;
  if (head === 'entity') return entityToken(reads, context.entityId, path);
  if (head === 'states') return entityToken(reads, path.slice(0, 2).join('.'), path.slice(2));
  if (head === 'variables' && !hasOwn(variables, path[0] ?? '')) {
    const hint = didYouMean(path[0] ?? '', Object.keys(variables));
    throw new Error(t('templates.no_variable', { name: String(path[0]) }) + hint);
  }
  const root = rootOf(head ?? '', context);
  return { value: getPath(root, path) };
}

/** The value of the token `{reference}`. Throws an error that says what is wrong with it. */
export function readToken(reference: string, context: Context): TokenValue {
  const [path = '', ...rest] = reference.split(':');
  const afterColon = rest.join(':').trim();
  if (path === 'theme') return { value: themeToken(afterColon) };
  const declared = context.scope.config.data_sources as DataSources | undefined;
  const token =
    path.includes('.') &&
    lookUp(
      path
        .trim()
        .replace(/\[(\d+)\]/g, '.$1')
        .split('.'),
      context,
    );
  if (token && (!afterColon || token.value == null)) return token;
  const { value, text } = token
    ? formatReading(context.reads, token.value, afterColon)
    : readDataSource(afterColon, declared, context.reads);
  // As on a data source, a format leaves an entity that is down to say so in HA's words.
  if (token && afterColon !== 'str' && IS_DOWN.test(text)) return token;
  return { value, display: () => text };
}

const NUMBER_THEN_UNIT = /^([-+−]?\d[\d.,\s]*?)\s*([^\d.,\s].*)$/;

/** A token as people read it. The unit is left out where the text that follows gives it. */
export function displayToken(
  token: TokenValue,
  format: string | undefined,
  following = '',
): string {
  if (!token.display || format === 'raw') return format === 'unit' ? '' : printed(token.value);
  const text = token.display();
  const [, amount = text, unit = ''] = NUMBER_THEN_UNIT.exec(text) ?? [];
  if (format === 'unit') return unit;
  const isRepeated = unit && following.trimStart().startsWith(unit.startsWith('°') ? '°' : unit);
  return isRepeated ? amount : text;
}
