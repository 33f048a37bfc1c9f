import { Model } from '../../ids';
import { Family } from '../family';
import { Decscope } from './decscope';

export function create(_model: Model): Family {
  return new Decscope();
}
