/** `flintframe/python`: what ported code imports where JavaScript differs from Python. */
export { repr, str } from '../../core/python-repr.js';
