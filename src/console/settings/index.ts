import { defineElement } from '../../base/register.js';
import { SETTINGS_DIALOG } from '../../hass/open-settings.js';
import { SettingsDialog } from './dialog.js';
import { FORM_TAG, SettingsForm } from './form.js';
import { FrameOffer, OFFER_TAG, offerFrames } from './frame-offer.js';

export function registerSettings(): void {
  defineElement(FORM_TAG, SettingsForm);
  defineElement(SETTINGS_DIALOG, SettingsDialog);
  defineElement(OFFER_TAG, FrameOffer);
  offerFrames();
}
