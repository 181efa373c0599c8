/** The hooks by which JavaScript notebook kernels ask a value for its picture. */

const JUPYTER_DISPLAY = Symbol.for('Jupyter.display');

/** Adds Deno's hook to a class that has IJavascript's, which is `_toHtml`. */
export function displayInDeno(kind: { readonly prototype: object }): void {
  Object.defineProperty(kind.prototype, JUPYTER_DISPLAY, {
    value(this: { _toHtml(): string }): Record<string, string> {
      return { 'text/plain': this.toString(), 'text/html': this._toHtml() };
    },
  });
}
