// ADDS Regent 20, 25, 40, 60 and 200, and Viewpoint.
import { Model } from '../../ids';
import { Family } from '../family';
import { Regent } from './hardware';
import { traitsOf } from './modes';
import { Viewpoint } from './viewpoint';

export function create(model: Model): Family {
  if (model == Model.AddsViewpoint) return new Viewpoint();
  return new Regent(traitsOf(model));
}
