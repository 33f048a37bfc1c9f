// The consoles of the Kaypro computers.
import { Model } from '../../ids';
import { Family } from '../family';
import { Kaypro84 } from './kaypro-84';
import { KayproIi } from './kaypro-ii';

export function create(model: Model): Family {
  if (model == Model.Kaypro84) return new Kaypro84();
  return new KayproIi();
}
