// TeleVideo 912, 920 and 950.
import { Model } from '../../ids';
import { Family } from '../family';
import { Model920 } from './model-920';
import { Model950 } from './model-950';

export function create(model: Model): Family {
  if (model == Model.Televideo950) return new Model950();
  return new Model920();
}
