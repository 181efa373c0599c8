/** XPath 1.0 queries on a column of XML text. The path is a constant. */
import { ofColumns } from '../parameters.js';

/** The values of the text nodes or attributes that match; null for each element. */
export const xpath = ofColumns('xpath', 'xml', 'path');
/** The text of the first match, or an empty string. */
export const xpath_string = ofColumns('xpath_string', 'xml', 'path');
/** Whether anything matches, or the condition holds. */
export const xpath_boolean = ofColumns('xpath_boolean', 'xml', 'path');
/** The result as a double; NaN if it is no number. */
export const xpath_double = ofColumns('xpath_double', 'xml', 'path');
/** The same as `xpath_double`. */
export const xpath_number = ofColumns('xpath_number', 'xml', 'path');
/** The result as a float; NaN if it is no number. */
export const xpath_float = ofColumns('xpath_float', 'xml', 'path');
/** The result as a long; 0 if it is no number. */
export const xpath_long = ofColumns('xpath_long', 'xml', 'path');
/** The result as an integer; 0 if it is no number. */
export const xpath_int = ofColumns('xpath_int', 'xml', 'path');
/** The result as a short; 0 if it is no number. */
export const xpath_short = ofColumns('xpath_short', 'xml', 'path');
