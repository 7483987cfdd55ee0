// Brings a page of the course to life. Its figures and their companions are all declared in its HTML.
import './teaching.js';
import { startPlots } from './lessons/plots.js';
import { startChrome } from './site/chrome.js';

startChrome();
startPlots();
