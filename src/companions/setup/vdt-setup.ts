import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  attributeName,
  badAttribute,
  parseAttribute,
} from '../../element/attributes/attribute-text.js';
import { Companion } from '../companion.js';
import { settingGroups, settingLabel, toCaretNotation } from '../../models/descriptions.js';
import type { SettingInfo, SettingName } from '../../models/types.js';
import { styles } from './styles.js';

/**
 * A terminal's switches, as a form. A change sets the terminal's attribute.
 *
 * @tagname vdt-setup
 * @csspart group - A group of settings.
 * @csspart legend - Its heading.
 * @csspart setting - One setting.
 * @csspart control - Its checkbox, list or field.
 * @csspart description - What it does.
 */
export class VdtSetup extends Companion {
  static override styles = styles;

  protected override render(): unknown {
    const settings = this.model?.settings;
    if (!settings) return nothing;
    return Object.entries(settingGroups(this.model)).map(([title, descriptions]) => {
      const entries = Object.entries(descriptions) as [SettingName, string][];
      return html`<fieldset part="group">
        <legend part="legend">${title}</legend>
        ${entries.map(([name, text]) => settings[name] && this.#renderSetting(name, settings[name], text))}
      </fieldset>`;
    });
  }

  /** Rendering has put the terminal's value back in any field that held a bad one. */
  protected override updated(): void {
    for (const field of this.renderRoot.querySelectorAll('input')) field.setCustomValidity('');
  }

  #renderSetting(name: SettingName, info: SettingInfo, description: string): TemplateResult {
    return html`<div
      class="setting"
      part="setting"
      @change=${(event: Event) => this.#change(name, info, event.target as HTMLInputElement)}
    >
      <label for=${name}>${settingLabel(name)}</label>
      ${this.#renderControl(name, info)}
      <small id="${name}-about" part="description">${description}</small>
    </div>`;
  }

  #renderControl(name: SettingName, info: SettingInfo): TemplateResult {
    const value = this.target!.terminal.settings[name];
    const about = `${name}-about`;
    if (typeof value === 'boolean') {
      return html`<input
        id=${name}
        part="control"
        type="checkbox"
        aria-describedby=${about}
        .checked=${live(value)}
      />`;
    }
    if ('values' in info) {
      return html`<select id=${name} part="control" aria-describedby=${about}>
        ${info.values.map((option) => html`<option .selected=${live(option === value)}>${option}</option>`)}
      </select>`;
    }
    const range = 'max' in info ? info : undefined;
    return html`<input
      id=${name}
      part="control"
      type=${range ? 'number' : 'text'}
      min=${range?.min ?? nothing}
      max=${range?.max ?? nothing}
      aria-describedby=${about}
      .value=${live(toCaretNotation(`${value}`))}
    />`;
  }

  #change(name: SettingName, info: SettingInfo, control: HTMLInputElement): void {
    const attribute = attributeName(name);
    const text = control.type === 'checkbox' ? (control.checked ? 'on' : 'off') : control.value;
    const isValid = parseAttribute(attribute, info, text) !== undefined;
    control.setCustomValidity(isValid ? '' : badAttribute(attribute, info, text).message);
    if (isValid) this.target!.setAttribute(attribute, text);
    else control.reportValidity();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'vdt-setup': VdtSetup;
  }
}
