import { Model } from '../../ids';
import { Family } from '../family';
import { Decscope } from './decscope';
import { H19 } from './h19';

export function create(model: Model): Family {
  if (model == Model.HeathH19) return new H19();
  return new Decscope();
}
