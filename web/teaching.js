// Defines <empty-circle>, and the elements that go beside it: sliders, steppers, terms, numbers, predictions and challenges.
import './element.js';
import { defineCompanions } from './teaching/define.js';

defineCompanions();
