// The page's address holds the set-up, and no secret: #MODEL&switch=value&switch
import { findModel, models, type Settings } from 'vdt-terminal/headless';
import { element } from './dom.js';
import { attributeOf, changedSwitches, clearSwitches, LOOKS } from './switches.js';

const TOKEN_KEY = 'vdt-terminal token';
const ADDRESS_KEY = 'vdt-terminal serial set-up';

/** Moves the server's token from the address to this tab's storage, where a reload finds it. */
export function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token');
  if (given) history.replaceState(null, '', `index.html${location.hash}`);
  try {
    if (given) sessionStorage.setItem(TOKEN_KEY, given);
    return sessionStorage.getItem(TOKEN_KEY) ?? '';
  } catch {
    // The browser allows no storage.
    return given ?? '';
  }
}

/** An installed app starts at the bare address, and should still be the terminal that the board needs. */
export function rememberAddress(): void {
  try {
    localStorage.setItem(ADDRESS_KEY, location.hash);
  } catch {
    // The browser allows no storage.
  }
}

export function recallAddress(): void {
  try {
    if (!location.hash) history.replaceState(null, '', localStorage.getItem(ADDRESS_KEY));
  } catch {
    // The browser allows no storage.
  }
}

/** It leaves out the switches that the host has flipped, and those that it has by `usual`. */
export function writeAddress(usual: Settings): void {
  const isChosen = ([name]: string[]): boolean =>
    element.hasAttribute(name) || LOOKS.some((look) => look === name);
  const parts = changedSwitches(usual)
    .filter(isChosen)
    .map(([name, text]) => (text ? `${name}=${encodeURIComponent(text)}` : name));
  const hash = `#${[element.model, ...parts].join('&')}`;
  if (hash !== location.hash) history.replaceState(null, '', hash);
}

/** Returns why the switch cannot be set, if it cannot. The element is the judge of values. */
function setSwitch(name: string, text: string): string | undefined {
  const { title, settings } = models[element.model];
  const look = LOOKS.find((one) => one === name);
  if (!look && !Object.keys(settings).map(attributeOf).includes(name))
    return `The ${title} has no switch named "${name}".`;
  let refusal: string | undefined;
  const listening = new AbortController();
  element.addEventListener('error', ({ detail }) => (refusal = detail.message), listening);
  if (look) Object.assign(element, { [look]: text });
  else element.setAttribute(name, text);
  listening.abort();
  if (refusal) element.removeAttribute(name);
  return refusal;
}

/** Sets the terminal up as the address says, as far as that can be done. Returns what could not. */
export function readAddress(fallback: string): string[] {
  const [[name] = [''], ...switches] = new URLSearchParams(location.hash.slice(1));
  const refusals: (string | undefined)[] = [];
  clearSwitches();
  for (const look of LOOKS) element[look] = false;
  try {
    element.model = findModel(name || fallback).id;
  } catch (error) {
    element.model = fallback;
    refusals.push((error as Error).message);
  }
  for (const [attribute, text] of switches) refusals.push(setSwitch(attribute, text));
  return refusals.filter((refusal) => refusal !== undefined);
}
